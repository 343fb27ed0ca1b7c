import type { Clause } from "../../logic/clause.ts";
import { enumerationOf, isConstructor } from "../../logic/enumeration.ts";
import { say } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Axiom } from "../combination/axiom.ts";

export const DISTINCT_CONSTRUCTORS: Axiom = {
  name: "distinct-constructors",
  component: "enumerations",
  schema: "c ≠ d",
  literals: [["not", ["=", "c", "d"]]],
  admits: ({ c, d }) => isConstructor(c) && isConstructor(d) && c.name !== d.name,
  explain: ({ c, d }) => say`${c} and ${d} are two constructors, so they are different values.`,
};

/** Its variables are x, and c1 to cn for the constructors in their order. */
export function exhaustiveness(size: number): Axiom {
  const variables = Array.from({ length: size }, (_, i) => `c${i + 1}`);
  return {
    name: "exhaustiveness",
    component: "enumerations",
    schema: "x = c₁ ∨ … ∨ x = cₙ",
    literals: variables.map((variable) => ["=", "x", variable]),
    admits(binding) {
      const names = enumerationOf(binding.x.sort)?.constructors;
      const isListed = (name: string, i: number): boolean => {
        const term = binding[variables[i]];
        return term.name === name && term.sort === binding.x.sort && isConstructor(term);
      };
      return names?.length === size && names.every(isListed);
    },
    explain: ({ x }) => say`An enumeration has no values but its constructors, so ${x} is one of them.`,
  };
}

/** The terms for an instance of `exhaustiveness` that the clause may hold. `check` has the last word. */
export function* exhaustiveTerms({ atoms }: Problem, clause: Clause): Generator<Record<string, number>> {
  const equations = clause.flatMap((literal) => {
    const atom = atoms.get(literal);
    return atom?.op === "=" && enumerationOf(atom.args[0].sort) ? [atom.args] : [];
  });
  for (const x of new Set(equations.flat())) {
    const others = equations.flatMap(([a, b]) => (a === x ? [b] : b === x ? [a] : []));
    const names = enumerationOf(x.sort)?.constructors ?? [];
    if (others.length < names.length) continue;
    const found = names.flatMap((name) => others.find((it) => it.name === name && isConstructor(it)) ?? []);
    if (found.length === names.length)
      yield { x: x.id, ...Object.fromEntries(found.map(({ id }, i) => [`c${i + 1}`, id])) };
  }
}
