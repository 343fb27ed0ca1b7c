import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import type { Model } from "../../logic/model.ts";
import type { Term } from "../../logic/term.ts";
import type { TheorySolver } from "../theory.ts";
import { OffsetClosure } from "./closure.ts";
import { type Hop, literalsBehind, pathBetween } from "./forest.ts";
import { type AtomSides, gapOf, OffsetGraph, type OffsetNode } from "./graph.ts";
import { modelOf } from "./model.ts";
import { UndoLog } from "./undo-log.ts";

/** A cycle whose offsets do not sum to 0, or a path that gives just what a disequality denies. */
export interface Contradiction {
  readonly hops: readonly Hop[];
  readonly denied: Literal | null;
}

/** The disequality that an atom is false by, and whether its sides come in the other order. */
interface Witness {
  readonly sides: AtomSides;
  readonly crossed: boolean;
}

/** Equal for equations that say the same about the same two classes. */
function keyOf(sides: AtomSides): string {
  const [left, right, gap] = [sides.left.root.id, sides.right.root.id, gapOf(sides)];
  return left < right ? `${left} ${right} ${gap}` : `${right} ${left} ${-gap}`;
}

/** Once both sides of an atom are in one class, their offsets decide it: true or false. */
export class OffsetSolver implements TheorySolver {
  readonly graph: OffsetGraph;
  /** Present while the stack is T-inconsistent. */
  contradiction: Contradiction | undefined;
  private readonly history = new UndoLog();
  private readonly closure: OffsetClosure;
  /** By stack position: the size of the history before that literal came. */
  private readonly marks: number[] = [];
  private readonly stack = new Map<Atom, Literal>();
  private readonly disequalities = new Map<string, AtomSides>();
  private readonly witnesses = new Map<Atom, Witness | null>();
  private readonly consequences: Literal[] = [];
  private given = 0;

  constructor(atoms: ReadonlyMap<Atom, Term>) {
    this.graph = new OffsetGraph(atoms);
    this.closure = new OffsetClosure(this.graph, this.history);
    this.review([...this.graph.atoms.values()]);
  }

  knows(atom: Atom): boolean {
    return this.graph.atoms.has(atom);
  }

  setTrue(literal: Literal): boolean {
    this.marks.push(this.history.size);
    this.history.enter(this.stack, atomOf(literal), literal);
    const sides = this.sidesOf(literal);
    const { left, right, offset } = sides;
    if (literal < 0 && !sides.isPredicate) {
      this.contradiction = this.separate(sides);
      if (left.root !== right.root) this.review(atomsBetween(left.root, right.root));
    } else {
      const moved: OffsetNode[] = [];
      const cycle = this.closure.close([{ left, right, offset: literal > 0 ? offset : 0n, literal }], moved);
      if (cycle) this.contradiction = { hops: cycle, denied: null };
      else this.review(moved.flatMap(({ atoms }) => atoms));
    }
    return this.finalCheck();
  }

  backtrack(size: number): void {
    if (size >= this.marks.length) return;
    this.history.undoTo(this.marks[size]);
    this.marks.length = size;
    this.given = Math.min(this.given, this.consequences.length);
    this.contradiction = undefined;
  }

  /** Classes can lie as far apart as need be, so disequalities between them never call for a split. */
  finalCheck(): boolean {
    return this.contradiction === undefined;
  }

  conflict(): Literal[] {
    const { hops, denied } = this.contradiction as Contradiction;
    return [...literalsBehind(hops), ...(denied === null ? [] : [denied])];
  }

  nextConsequence(): Literal {
    while (this.given < this.consequences.length) {
      const literal = this.consequences[this.given++];
      if (!this.stack.has(atomOf(literal))) return literal;
    }
    return 0;
  }

  explain(literal: Literal): Literal[] {
    const { left, right } = this.sidesOf(literal);
    const witness = this.witnesses.get(atomOf(literal));
    if (!witness) return literalsBehind(pathBetween(left, right));
    const { sides, crossed } = witness;
    const [first, second] = crossed ? [right, left] : [left, right];
    const hops = [...pathBetween(first, sides.left), ...pathBetween(second, sides.right)];
    return [...literalsBehind(hops), -sides.atom];
  }

  model(): Model {
    return modelOf(this.graph);
  }

  private sidesOf(literal: Literal): AtomSides {
    return this.graph.atoms.get(atomOf(literal)) as AtomSides;
  }

  private separate(sides: AtomSides): Contradiction | undefined {
    const { left, right, atom } = sides;
    if (left.root !== right.root) this.history.enter(this.disequalities, keyOf(sides), sides);
    else if (gapOf(sides) === 0n) return { hops: pathBetween(left, right), denied: -atom };
    return undefined;
  }

  /** Checks the disequalities among these atoms, and then looks for consequences among the open ones. */
  private review(atoms: readonly AtomSides[]): void {
    for (const sides of atoms)
      if (this.stack.get(sides.atom) === -sides.atom) this.contradiction ??= this.separate(sides);
    for (const sides of atoms) {
      const { atom, left, right } = sides;
      if (this.stack.has(atom) || this.witnesses.has(atom)) continue;
      if (left.root === right.root) this.imply(gapOf(sides) === 0n ? atom : -atom, null);
      else {
        const known = this.disequalities.get(keyOf(sides));
        if (known) this.imply(-atom, { sides: known, crossed: known.left.root !== left.root });
      }
    }
  }

  private imply(literal: Literal, witness: Witness | null): void {
    this.history.enter(this.witnesses, atomOf(literal), witness);
    this.consequences.push(literal);
    this.history.record(() => this.consequences.pop());
  }
}

function atomsBetween(a: OffsetNode, b: OffsetNode): AtomSides[] {
  const [smaller, larger] = a.members.length <= b.members.length ? [a, b] : [b, a];
  return smaller.members.flatMap(({ atoms }) =>
    atoms.filter(({ left, right }) => left.root === larger || right.root === larger),
  );
}
