import { atomOf, type Literal } from "../../../logic/clause.ts";
import { groupBy } from "../../../logic/group.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import { termsInUse } from "../../combination/overview.ts";
import type { TermClass, TermClasses } from "../../combination/picture/classes.ts";
import { folded } from "../../folding.ts";
import { isSetSort } from "../signature.ts";

export type Membership = "in" | "out" | "both" | "open";

/** The set terms of one sort, with a column for each class of elements. */
export interface Memberships {
  readonly elements: readonly TermClass[];
  readonly rows: readonly { readonly set: Term; readonly cells: readonly Membership[] }[];
  readonly elementCount: number;
  readonly setCount: number;
}

const MAX_SETS = 8;

/** @param focus Terms that folding keeps. Their atoms need not be among the literals yet. */
export function membershipsOf(
  problem: Problem,
  literals: readonly Literal[],
  classes: TermClasses,
  focus: ReadonlySet<Term>,
  maxElements: number,
  openness = 1,
): Memberships[] {
  const terms = [...new Set([...termsInUse(problem, literals), ...focus])].sort((a, b) => a.id - b.id);
  const facts = literals.flatMap((literal) => {
    const atom = problem.atoms.get(atomOf(literal));
    return atom?.op === "set.member" ? [{ args: atom.args, isIn: literal > 0 }] : [];
  });
  const membershipOf = (element: Term, set: Term): Membership => {
    const known = facts.filter(
      ({ args }) => classes.areEqual(args[0], element) && classes.areEqual(args[1], set),
    );
    const [isIn, isOut] = [true, false].map((sign) => known.some((fact) => fact.isIn === sign));
    return isIn && isOut ? "both" : isIn ? "in" : isOut ? "out" : "open";
  };
  const bySort = groupBy(
    terms.filter(({ sort }) => isSetSort(sort)),
    ({ sort }) => sort,
  );
  return [...bySort].map(([sort, sets]) => {
    const asked = terms.filter(({ op, args }) => op === "set.member" && args[1].sort === sort);
    const all = classes.partition(asked.map(({ args }) => args[0]));
    const elements = folded(all, maxElements, (element) => element.some((term) => focus.has(term)));
    const rows = folded(sets, MAX_SETS * openness, (set) => focus.has(set)).map((set) => ({
      set,
      cells: elements.map(([element]) => membershipOf(element, set)),
    }));
    return { elements, rows, elementCount: all.length, setCount: sets.length };
  });
}
