import type { Literal } from "../../logic/clause.ts";
import { groupBy } from "../../logic/group.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { termsInUse } from "../combination/overview.ts";
import { closureOf } from "../euf/closure.ts";
import { isArraySort } from "./signature.ts";

/** An array term: the start of a chain, or `store(from, index, value)`. */
export interface Version {
  readonly term: Term;
  readonly write?: { readonly from: Term; readonly index: Term; readonly value: Term };
  readonly reads: readonly Term[];
  /** The other array terms of its congruence class. */
  readonly equals: readonly Term[];
}

/** An array and all that is written on top of it. Two writes may start from one version, so it is a tree, in preorder. */
export type WriteChain = readonly Version[];

/** The arrays of the input and of the literals, as those literals relate them, for showing. */
export function chainsOf(problem: Problem, literals: readonly Literal[]): WriteChain[] {
  const terms = termsInUse(problem, literals);
  const { classes } = closureOf(problem, literals);
  const places = new Map(classes.flatMap((members, place) => members.map((ref) => [ref, place] as const)));
  const classOf = ({ id }: Term): number | undefined => places.get(id);
  const arrays = terms.filter(({ sort }) => isArraySort(sort));
  const appliedTo = (op: Term["op"]): Map<Term, Term[]> =>
    groupBy(
      terms.filter((term) => term.op === op),
      ({ args }) => args[0],
    );
  const [readsOn, writesOn] = [appliedTo("select"), appliedTo("store")];
  const byClass = groupBy(arrays, classOf);
  return arrays
    .filter(({ op }) => op !== "store")
    .map((start) => {
      const chain: Version[] = [];
      const todo = [start];
      for (let term = todo.pop(); term; term = todo.pop()) {
        const [from, index, value] = term.args;
        chain.push({
          term,
          ...(term !== start && { write: { from, index, value } }),
          reads: readsOn.get(term) ?? [],
          equals: byClass.get(classOf(term))?.filter((other) => other !== term) ?? [],
        });
        for (const write of writesOn.get(term)?.toReversed() ?? []) todo.push(write);
      }
      return chain;
    });
}
