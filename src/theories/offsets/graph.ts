import type { Atom, Literal } from "../../logic/clause.ts";
import { subtermsOf, type Term } from "../../logic/term.ts";
import { type Base, equationOf, type OffsetEquation, type Shifted, shiftedOf } from "./atoms.ts";

/** Why two nodes were joined: an assumed literal, or else congruence. */
export interface JoinReason {
  readonly literal?: Literal;
  /** How many merges came before. A congruence rests on earlier merges only. */
  readonly time: number;
}

/** A base, and its place in its class: node = root + offset. */
export class OffsetNode {
  root: OffsetNode = this;
  offset = 0n;
  /** Of a root: its class. */
  readonly members: OffsetNode[] = [this];
  /** The applications that have it in an argument. */
  readonly parents: OffsetNode[] = [];
  /** The atoms that have it as a side. */
  readonly atoms: AtomSides[] = [];
  /** The next node on the way to the root of its proof tree. */
  edge: { readonly to: OffsetNode; readonly reason: JoinReason } | undefined;

  constructor(
    readonly id: number,
    readonly base: Base,
    readonly args: readonly { readonly node: OffsetNode; readonly offset: bigint }[],
  ) {}
}

/** left = right + offset. */
export interface Sides {
  readonly left: OffsetNode;
  readonly right: OffsetNode;
  readonly offset: bigint;
}

export interface AtomSides extends Sides {
  readonly atom: Atom;
  readonly isPredicate: boolean;
}

/** The equation holds just if left.root = right.root + gap. */
export const gapOf = ({ left, right, offset }: Sides): bigint => right.offset + offset - left.offset;

/** The nodes of some atoms. t + k is no node of its own, so a successor costs nothing. */
export class OffsetGraph {
  readonly origin = new OffsetNode(0, null, []);
  /** Arguments come before their parents. */
  readonly nodes: OffsetNode[] = [this.origin];
  readonly atoms = new Map<Atom, AtomSides>();

  /** Precondition: the atoms come from a problem that `hasOnlyOffsets`. */
  constructor(atoms: ReadonlyMap<Atom, Term>) {
    const nodes = new Map<Base, OffsetNode>([[null, this.origin]]);
    const nodeOf = (base: Base): OffsetNode => nodes.get(base) as OffsetNode;
    for (const term of subtermsOf(atoms.values())) {
      if (term.op !== "apply") continue;
      const args = term.args
        .map((arg) => shiftedOf(arg) as Shifted)
        .map(({ base, offset }) => ({ node: nodeOf(base), offset }));
      const node = new OffsetNode(this.nodes.length, term, args);
      for (const arg of args) arg.node.parents.push(node);
      nodes.set(term, node);
      this.nodes.push(node);
    }
    for (const [atom, term] of atoms) {
      const { left, right, offset } = equationOf(term) as OffsetEquation;
      const sides = { atom, left: nodeOf(left), right: nodeOf(right), offset, isPredicate: term.op !== "=" };
      for (const side of new Set([sides.left, sides.right])) side.atoms.push(sides);
      this.atoms.set(atom, sides);
    }
  }
}
