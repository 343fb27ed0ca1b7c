import { atomOf } from "../../logic/clause.ts";
import { isEnumeration } from "../../logic/enumeration.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, subtermsOf, type Term } from "../../logic/term.ts";
import { type Component, componentOf } from "../../theories/combination/component.ts";

/** The procedure is run in the page and shown whole, so it is for examples and not for benchmarks. */
const MAX_LITERALS = 60;

export const componentsIn = (formula: Term): Set<Component> =>
  new Set(subtermsOf([formula]).flatMap((term) => componentOf(term) ?? []));

/** Whether the problem is a purified conjunction of literals, of functions and of arithmetic and of nothing else. */
export function suitsNelsonOppen({ clauses, atoms }: Problem): boolean {
  if (clauses.length > MAX_LITERALS || clauses.some((clause) => clause.length !== 1)) return false;
  const terms = clauses.flatMap(([literal]) => atoms.get(atomOf(literal)) ?? []);
  // A Bool argument hides a case split, so the formula is no conjunction at heart.
  if (
    terms.length < clauses.length ||
    subtermsOf(terms).some(({ args }) => args.some(({ sort }) => sort === BOOL))
  )
    return false;
  // The procedure needs stably infinite theories.
  if (subtermsOf(terms).some(({ sort }) => isEnumeration(sort))) return false;
  const components = terms.map((term) => [...componentsIn(term)]);
  const all = new Set(components.flat());
  return (
    components.every(({ length }) => length <= 1) && all.size === 2 && all.has("euf") && all.has("arithmetic")
  );
}
