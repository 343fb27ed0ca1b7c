import type { Literal } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { termsInUse } from "../combination/overview.ts";
import { closureOf } from "../euf/closure.ts";
import { groupBy } from "./group.ts";
import { isArraySort } from "./signature.ts";

export interface Read {
  readonly term: Term;
  readonly index: Term;
  /** The writes that it sees through, from its own array back, since the literals keep their indexes from its own. */
  readonly passes: readonly Term[];
  /** It ends at a write to its own index, at one that may or may not be, or at the start of the chain. */
  readonly end: { readonly kind: "written" | "open" | "start"; readonly array: Term };
}

/** An array term: the start of a chain, or `store(from, index, value)`. */
export interface Version {
  readonly term: Term;
  readonly write?: { readonly from: Term; readonly index: Term; readonly value: Term };
  /** The number of writes since the start. */
  readonly depth: number;
  readonly reads: readonly Read[];
  /** The other array terms of its congruence class. */
  readonly equals: readonly Term[];
}

/** An array and all that is written on top of it. Two writes may start from one version, so it is a tree, in preorder. */
export type WriteChain = readonly Version[];

/** The arrays of the input and of the literals, as those literals relate them, for showing. */
export function chainsOf(problem: Problem, literals: readonly Literal[]): WriteChain[] {
  const terms = termsInUse(problem, literals);
  const { classes, disequalities } = closureOf(problem, literals);
  const places = new Map(classes.flatMap((members, place) => members.map((ref) => [ref, place] as const)));
  const classOf = ({ op, id }: Term): number | undefined =>
    places.get(op === "true" || op === "false" ? op === "true" : id);
  const apart = new Set(
    disequalities.flatMap(({ left, right }) => [
      `${places.get(left)} ${places.get(right)}`,
      `${places.get(right)} ${places.get(left)}`,
    ]),
  );

  const follow = (term: Term): Read => {
    const [top, index] = term.args;
    const passes: Term[] = [];
    let array = top;
    for (
      ;
      array.op === "store" && apart.has(`${classOf(index)} ${classOf(array.args[1])}`);
      array = array.args[0]
    )
      passes.push(array);
    const kind =
      array.op !== "store" ? "start" : classOf(index) === classOf(array.args[1]) ? "written" : "open";
    return { term, index, passes, end: { kind, array } };
  };

  const arrays = terms.filter(({ sort }) => isArraySort(sort));
  const readsOn = groupBy(
    terms.filter(({ op }) => op === "select"),
    ({ args }) => args[0],
  );
  const writesOn = groupBy(
    terms.filter(({ op }) => op === "store"),
    ({ args }) => args[0],
  );
  const byClass = groupBy(arrays, classOf);
  return arrays
    .filter(({ op }) => op !== "store")
    .map((start) => {
      const chain: Version[] = [];
      const todo = [{ term: start, depth: 0 }];
      for (let next = todo.pop(); next; next = todo.pop()) {
        const { term, depth } = next;
        const [from, index, value] = term.args;
        chain.push({
          term,
          depth,
          ...(depth > 0 && { write: { from, index, value } }),
          reads: readsOn.get(term)?.map(follow) ?? [],
          equals: byClass.get(classOf(term))?.filter((other) => other !== term) ?? [],
        });
        for (const write of writesOn.get(term)?.toReversed() ?? [])
          todo.push({ term: write, depth: depth + 1 });
      }
      return chain;
    });
}
