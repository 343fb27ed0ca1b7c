import { constructorValue, enumerationOf } from "../../logic/enumeration.ts";
import type { Term } from "../../logic/term.ts";
import type { CandidateModel } from "../combination/candidate.ts";
import type { Node } from "../euf/term-graph.ts";
import { DISTINCT_CONSTRUCTORS, exhaustiveness } from "./axioms.ts";

/** Gives each class of an enumeration the value of its constructor. Where it has two, or none, an axiom is asked for. */
export function valueEnumerations(candidate: CandidateModel): void {
  const { classes, elements, table, values } = candidate;
  const constructors = new Map<Node, Term[]>();
  for (const term of classes.terms) {
    const value = constructorValue(term);
    if (value === undefined) continue;
    const node = classes.classOf(term);
    const earlier = constructors.get(node) ?? [];
    for (const c of earlier) candidate.instantiate(DISTINCT_CONSTRUCTORS, { c, d: term });
    constructors.set(node, [...earlier, term]);
    values.set(node, elements.plain(term.sort, value));
  }
  for (const x of classes.terms) {
    const names = enumerationOf(x.sort)?.constructors;
    if (!names || constructors.has(classes.classOf(x))) continue;
    const cases = names.map((name, i) => [`c${i + 1}`, table.apply(name, [], x.sort)]);
    candidate.instantiate(exhaustiveness(names.length), { x, ...Object.fromEntries(cases) });
  }
}
