// Gates to clauses. A gate gets only the direction of its definition that is used (Plaisted and Greenbaum, 1986),
// and one that feeds a single conjunction gets no atom at all.
import type { Literal } from "../../../../logic/clause.ts";
import { HIGH, LOW, type Wire } from "../../gates.ts";
import type { ClauseSolver } from "./clause-solver.ts";
import { AND, INPUT, ITE, type Netlist, XOR } from "./netlist.ts";

export class ClauseWriter {
  /** By gate. 0 if it has none. */
  private atoms = new Int32Array(0);
  private atomCount = 0;
  /** By gate: how many gates and assertions use it. */
  private uses = new Int32Array(0);
  /** By gate: 1 if its atom implies it, plus 2 if it implies its atom. */
  private directions = new Int32Array(0);
  /** Wires whose literal must still be made to imply them. */
  private readonly todo: Wire[] = [];

  constructor(
    private readonly netlist: Netlist,
    private readonly solver: ClauseSolver,
  ) {}

  /** May be called again, after the netlist has grown. */
  assert(wires: readonly Wire[]): void {
    this.countUses(wires);
    for (const wire of wires) {
      if (wire === LOW) this.solver.add([]);
      else if (wire !== HIGH) this.require(0, wire);
    }
    this.definePending();
  }

  /** A literal that implies the wire. Precondition: the wire is not constant. */
  assumptionFor(wire: Wire): Literal {
    this.countUses([wire]);
    const literal = this.literalOf(wire);
    this.definePending();
    return literal;
  }

  /** In the solver's model. An input that is in no clause is false. */
  isTrue(input: number): boolean {
    return this.atoms[input] > 0 && this.solver.isTrue(this.atoms[input]);
  }

  private definePending(): void {
    for (let wire = this.todo.pop(); wire; wire = this.todo.pop()) this.define(-this.literalOf(wire), wire);
  }

  private countUses(roots: readonly Wire[]): void {
    const { gates, size } = this.netlist;
    for (const name of ["atoms", "uses", "directions"] as const) {
      if (this[name].length >= size) continue;
      const wider = new Int32Array(gates.length / 4);
      wider.set(this[name]);
      this[name] = wider;
    }
    const { uses } = this;
    const todo = roots.map(Math.abs);
    for (let gate = todo.pop(); gate; gate = todo.pop()) {
      if (uses[gate]++ > 0) continue;
      for (let at = 4 * gate + 1; at < 4 * gate + 4 && gates[at] !== 0; at++) todo.push(Math.abs(gates[at]));
    }
  }

  /** The wire is defined later, by `definePending`. */
  private literalOf(wire: Wire): Literal {
    const gate = Math.abs(wire);
    const direction = wire > 0 ? 1 : 2;
    if ((this.directions[gate] & direction) === 0) {
      this.directions[gate] |= direction;
      this.atoms[gate] ||= ++this.atomCount;
      if (this.netlist.gates[4 * gate] !== INPUT) this.todo.push(wire);
    }
    return wire > 0 ? this.atoms[gate] : -this.atoms[gate];
  }

  private isPrivate(gate: number): boolean {
    return this.uses[gate] === 1 && this.netlist.gates[4 * gate] !== INPUT;
  }

  /** Clauses for `unless` ∨ `wire`, where `unless` may be 0 for none. */
  private require(unless: Literal, wire: Wire): void {
    if (this.isPrivate(Math.abs(wire))) this.define(unless, wire);
    else this.solver.add(unless ? [unless, this.literalOf(wire)] : [this.literalOf(wire)]);
  }

  /** The same, in terms of the gate's inputs. */
  private define(unless: Literal, wire: Wire): void {
    const { gates } = this.netlist;
    const at = 4 * Math.abs(wire);
    const sign = wire > 0 ? 1 : -1;
    const a = gates[at + 1];
    const b = gates[at + 2];
    const c = gates[at + 3];
    switch (gates[at]) {
      case AND: {
        const conjuncts = this.conjunctsOf(at >> 2);
        if (wire > 0) for (const conjunct of conjuncts) this.require(unless, conjunct);
        else {
          const clause = unless ? [unless] : [];
          for (const conjunct of conjuncts) clause.push(this.literalOf(-conjunct));
          this.solver.add(clause);
        }
        break;
      }
      case XOR:
        this.either(unless, a, sign * b);
        this.either(unless, -a, -sign * b);
        break;
      case ITE:
        this.either(unless, -a, sign * b);
        this.either(unless, a, sign * c);
        break;
      default:
        this.either(unless, sign * a, sign * b);
        this.either(unless, sign * a, sign * c);
        this.either(unless, sign * b, sign * c);
    }
  }

  private either(unless: Literal, a: Wire, b: Wire): void {
    const first = this.literalOf(a);
    const second = this.literalOf(b);
    this.solver.add(unless ? [unless, first, second] : [first, second]);
  }

  /** The inputs of a conjunction, and of those that only it uses. */
  private conjunctsOf(gate: number): Wire[] {
    const { gates } = this.netlist;
    const conjuncts: Wire[] = [];
    const todo = [gates[4 * gate + 1], gates[4 * gate + 2]];
    for (let wire = todo.pop(); wire; wire = todo.pop()) {
      if (wire > 0 && gates[4 * wire] === AND && this.uses[wire] === 1)
        todo.push(gates[4 * wire + 1], gates[4 * wire + 2]);
      else conjuncts.push(wire);
    }
    return conjuncts;
  }
}
