import type { Literal } from "../../../logic/clause.ts";
import type { Wire } from "../gates.ts";
import { ClauseWriter } from "./bits/clauses.ts";
import type { Netlist } from "./bits/netlist.ts";
import { coneOf, searchTruthTable, truthTableCost } from "./bits/simulation.ts";

/** What this folder needs of search/incremental.ts. */
export interface ClauseSolver {
  add(literals: readonly Literal[]): void;
  solve(maxConflicts?: number, assumptions?: readonly Literal[]): "sat" | "unsat" | undefined;
  isTrue(literal: Literal): boolean;
}

/** With `mayEliminate`, no clause comes after the first search. */
export type NewSolver = (mayEliminate: boolean) => ClauseSolver;

/** The value of each input. */
export type InputValues = (input: number) => boolean;

/** About a minute's work, in gates evaluated. */
const MAX_TRUTH_TABLE_COST = 2 ** 33;

/** A conflict takes about as long as evaluating this many gates. */
const GATES_PER_CONFLICT = 10_000;

/** Looks for inputs that make some wires true. */
export class CircuitSearch {
  private readonly solver: ClauseSolver;
  private readonly writer: ClauseWriter;

  /** With `isOnce`, there is only one call of `satisfy`. */
  constructor(
    private readonly netlist: Netlist,
    newSolver: NewSolver,
    private readonly isOnce: boolean,
  ) {
    this.solver = newSolver(isOnce);
    this.writer = new ClauseWriter(netlist, (clause) => this.solver.add(clause));
  }

  /** These wires and those of earlier calls. Undefined if the conflicts ran out. */
  satisfy(wires: readonly Wire[], maxConflicts: number): InputValues | "unsat" | undefined {
    const { netlist } = this;
    const cone = this.isOnce && coneOf(netlist, wires);
    if (!cone || truthTableCost(cone) > MAX_TRUTH_TABLE_COST) return this.byClauses(wires, maxConflicts);
    // The truth table is sure to end, so clause learning gets only a part of its time.
    const conflicts = Math.floor(truthTableCost(cone) / GATES_PER_CONFLICT / 4);
    const early = conflicts > 100 ? this.byClauses(wires, conflicts) : undefined;
    if (early) return early;
    const output = netlist.all(wires);
    const row = searchTruthTable(netlist, coneOf(netlist, [output]), output);
    return row ? (input) => row.has(input) : "unsat";
  }

  private byClauses(wires: readonly Wire[], maxConflicts: number): InputValues | "unsat" | undefined {
    const { solver, writer } = this;
    writer.assert(wires);
    const verdict = solver.solve(maxConflicts);
    return verdict === "sat"
      ? (input) => writer.atoms[input] > 0 && solver.isTrue(writer.atoms[input])
      : verdict;
  }
}
