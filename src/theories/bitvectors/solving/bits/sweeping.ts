// SAT sweeping (Kuehlmann, ICCAD 2004; Mishchenko and others, 2005). Gates that agree on random inputs are proved
// equal, from the inputs upwards, and merged. Hashing then merges all that two circuits build alike on top of them.
import { scramble } from "../../../../logic/clause.ts";
import { stopIfAsked } from "../../../../logic/stop.ts";
import { HIGH, type Wire } from "../../gates.ts";
import type { ClauseSolver } from "./clause-solver.ts";
import { ClauseWriter } from "./clauses.ts";
import type { Netlist } from "./netlist.ts";
import { type Cone, coneOf, simulate } from "./simulation.ts";

const RANDOM_ROUNDS = 24;

/** A gate is compared with at most so many that had its first signature. */
const MAX_CLASS = 200;

/** Each proof adds this share to the work that is allowed. */
const REWARD = 0.05;
const GATES_PER_PROPAGATION = 16;

export interface SweepingEffort {
  /** In propagations. */
  readonly work: number;
  /** For one proof. */
  readonly conflicts: number;
}

export class Sweeper {
  /** How many gates were proved equal to an older one. */
  private proofs = 0;
  private readonly cone: Cone;
  private readonly writer: ClauseWriter;
  private readonly signals: Int32Array;
  /** By gate: −1 if it is true where all inputs are false, so that a gate and its negation get one signature. */
  private readonly phases: Int32Array;
  /** By gate: a hash of its signals so far. */
  private readonly signatures: Int32Array;
  /** By gate: the wire that replaces it. */
  private readonly images: Int32Array;
  private seed = 0;
  private simulated = 0;

  constructor(
    private readonly netlist: Netlist,
    private readonly wires: readonly Wire[],
    private readonly solver: ClauseSolver,
    private readonly effort: SweepingEffort,
  ) {
    this.cone = coneOf(netlist, wires);
    this.writer = new ClauseWriter(netlist, solver);
    this.signals = new Int32Array(netlist.size);
    this.signatures = new Int32Array(netlist.size);
    this.images = this.signals.map((_, gate) => gate);
    this.phases = new Int32Array(netlist.size);
    simulate(netlist, this.cone.inner, this.phases);
  }

  /** Wires that are equal to the given ones on all inputs. */
  run(): Wire[] {
    const { netlist, cone, images, signatures } = this;
    for (let round = 0; round < RANDOM_ROUNDS; round++) this.observe(() => this.randomSignal(round));
    const firstSignatures = signatures.slice();
    const classes = new Map<number, number[]>([[firstSignatures[HIGH], [HIGH]]]);
    for (const input of cone.inputs) classes.set(firstSignatures[input], [input]);
    for (const gate of cone.inner) {
      images[gate] = netlist.copy(gate, (wire) => this.imageOf(wire));
      if (!this.hasBudget()) continue;
      const members = classes.get(firstSignatures[gate]);
      if (!members) classes.set(firstSignatures[gate], [gate]);
      else if (!this.joins(gate, members) && members.length < MAX_CLASS) members.push(gate);
    }
    return this.wires.map((wire) => this.imageOf(wire));
  }

  private imageOf(wire: Wire): Wire {
    return wire < 0 ? -this.images[-wire] : this.images[wire];
  }

  private hasBudget(): boolean {
    const work = this.solver.statistics.propagations + this.simulated / GATES_PER_PROPAGATION;
    return work < this.effort.work * (1 + REWARD * this.proofs);
  }

  /** Whether the gate needs no place of its own in the class: it equals a member, or that is too hard to tell. */
  private joins(gate: number, members: readonly number[]): boolean {
    const { images, signatures, phases } = this;
    for (const member of members) {
      if (signatures[member] !== signatures[gate]) continue;
      const [own, other] = [images[gate], this.imageOf(phases[member] === phases[gate] ? member : -member)];
      if (own === other) return true;
      let verdict = this.mayBoth(own, -other);
      if (verdict === "unsat") verdict = this.mayBoth(-own, other);
      if (verdict === undefined) return false;
      if (verdict === "unsat") {
        images[gate] = other;
        this.proofs++;
        return true;
      }
      // The counterexample, and 31 rows near it, tell other gates apart too.
      this.observe((input) => -Number(this.writer.isTrue(input)) ^ (this.rareBits(4) & ~1));
    }
    return false;
  }

  private mayBoth(a: Wire, b: Wire): "sat" | "unsat" | undefined {
    stopIfAsked();
    if (a === -HIGH || b === -HIGH) return "unsat";
    const assumed = [a, b].filter((wire) => wire !== HIGH).map((wire) => this.writer.assumptionFor(wire));
    return this.solver.solve(this.effort.conflicts, assumed);
  }

  private observe(signalFor: (input: number) => number): void {
    const { signals, signatures, phases, cone } = this;
    for (const input of cone.inputs) signals[input] = signalFor(input);
    simulate(this.netlist, cone.inner, signals);
    for (let gate = HIGH; gate < signals.length; gate++)
      signatures[gate] = scramble(signatures[gate] ^ signals[gate] ^ phases[gate]);
    this.simulated += signals.length;
  }

  /** Some rounds have mostly zeros or mostly ones, which makes long carries and equal words likely. */
  private randomSignal(round: number): number {
    return this.rareBits(round % 3 === 0 ? 1 : 1 + (round >> 2)) ^ (round % 3 === 1 ? -1 : 0);
  }

  /** Each bit is 1 with probability 2⁻ⁿ. */
  private rareBits(n: number): number {
    let bits = -1;
    for (let i = 0; i < n; i++) bits &= scramble(++this.seed);
    return bits;
  }
}
