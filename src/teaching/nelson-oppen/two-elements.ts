import { copyOf, growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import { type Sort, subtermsOf } from "../../logic/term.ts";
import { atomIn, type Decide } from "./deciders.ts";

// The theory with the constants a and b and the one axiom ∀x. x = a ∨ x = b.

/** Two constants, and whether they differ. */
type Edge = readonly [string, string, boolean];

/** Gives each constant 0 or 1. Within a connected part the first choice forces all others. */
function colouring(edges: readonly Edge[]): Map<string, number> | undefined {
  const colours = new Map<string, number>();
  const paint = (name: string, colour: number): boolean => {
    if (colours.has(name)) return colours.get(name) === colour;
    colours.set(name, colour);
    return edges.every(
      ([left, right, differ]) =>
        (left !== name && right !== name) ||
        paint(left === name ? right : left, differ ? 1 - colour : colour),
    );
  };
  return edges.every(([name]) => colours.has(name) || paint(name, 0)) ? colours : undefined;
}

/** For equalities and disequalities between constants. */
export const decideTwoElements: Decide = (literals) => {
  const edges = literals.map((literal): Edge => {
    const [left, right] = atomIn(literal).args;
    return [left.name, right.name, literal.op === "not"];
  });
  // If a = b there is just one element, so nothing may differ.
  const hasDisequality = edges.some(([, , differ]) => differ);
  const colours = colouring([...edges, ["a", "b", hasDisequality]]);
  return colours && new Map([...colours].map(([name, value]) => [name, { rows: [{ args: [], value }] }]));
};

/** The problem with the axiom's instance for each of its terms. A model of that has no need of a third element. */
export function withTwoElements(problem: Problem, sort: Sort): Problem {
  const copy = copyOf(problem);
  const { table, atomFor } = growthOf(copy);
  const elements = ["a", "b"].map((name) => table.apply(name, [], sort));
  const instances = subtermsOf(problem.atoms.values())
    .filter((term) => term.sort === sort && !elements.includes(term))
    .map((term) => elements.map((element) => atomFor(table.build("=", [term, element]))));
  return { ...copy, clauses: [...problem.clauses, ...instances] };
}
