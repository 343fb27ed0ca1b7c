import { atomOf, type Literal } from "../../../logic/clause.ts";
import { groupBy } from "../../../logic/group.ts";
import type { Problem } from "../../../logic/problem.ts";
import { BOOL, type Term } from "../../../logic/term.ts";
import { theoryAtomsAmong } from "../atoms.ts";
import type { OffsetNode } from "../graph.ts";
import { OffsetSolver } from "../solver.ts";

/** Equal terms, and their offset from the representative. */
export interface ClassPlace {
  readonly offset: bigint;
  readonly terms: readonly Term[];
}

export interface OffsetClass {
  /** The oldest member, or null where the values themselves are known. */
  readonly representative: Term | null;
  /** From left to right on the number line. */
  readonly places: readonly ClassPlace[];
}

export interface OffsetClasses {
  readonly classes: readonly OffsetClass[];
  /** The terms that nothing is known about. */
  readonly alone: readonly Term[];
  readonly disequalities: readonly Literal[];
}

function classOf(members: readonly OffsetNode[], representative: OffsetNode): OffsetClass {
  const places = groupBy(members, ({ offset }) => offset - representative.offset);
  const inOrder = [...places].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    representative: representative.base,
    places: inOrder.map(([offset, nodes]) => ({ offset, terms: nodes.map(({ base }) => base as Term) })),
  };
}

/** The closure of a trail, up to its first contradiction. */
export function classesOf(problem: Problem, trail: readonly Literal[]): OffsetClasses {
  const solver = new OffsetSolver(theoryAtomsAmong(problem, problem.atoms.keys()));
  const literals = trail.filter((literal) => solver.knows(atomOf(literal)));
  for (const literal of literals) if (!solver.setTrue(literal)) break;

  const { origin, nodes } = solver.graph;
  const classes: OffsetClass[] = [];
  const alone: Term[] = [];
  for (const root of new Set(nodes.map((node) => node.root))) {
    const members = root.members.filter((node) => node !== origin).sort((a, b) => a.id - b.id);
    if (root === origin.root) {
      // Numbers and truth values share the origin, but are no company for each other.
      for (const isBool of [false, true]) {
        const known = members.filter(({ base }) => (base?.sort === BOOL) === isBool);
        if (known.length > 0) classes.push(classOf(known, origin));
      }
    } else if (members.length > 1) classes.push(classOf(members, members[0]));
    else if (root.base && root.base.sort !== BOOL) alone.push(root.base);
  }
  return {
    classes,
    alone,
    disequalities: literals.filter((literal) => problem.atoms.get(-literal)?.op === "="),
  };
}
