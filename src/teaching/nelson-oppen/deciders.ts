import type { Model } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { TUNED_SETTINGS } from "../../search/settings.ts";
import { solve } from "../../search/solve.ts";
import { EufSolver } from "../../theories/euf/solver.ts";

/**
 * A decision procedure for conjunctions, which is all that Nelson–Oppen asks of a theory: a model, or undefined
 * if there is none. A literal is an atom or its `not`. `terms` holds every term, by id.
 */
export type Decide = (literals: readonly Term[], terms: readonly Term[]) => Model | undefined;

export const atomIn = (literal: Term): Term => (literal.op === "not" ? literal.args[0] : literal);

/** One atom and one unit clause for each literal. */
function problemOf(literals: readonly Term[], terms: readonly Term[]): Problem {
  return {
    atomCount: literals.length,
    clauses: literals.map(({ op }, i) => [op === "not" ? -(i + 1) : i + 1]),
    terms,
    atoms: new Map(literals.map((literal, i) => [i + 1, atomIn(literal)])),
    definitions: [],
  };
}

/** Branching on unbounded integers need not end. */
export class GaveUp extends Error {}

const MAX_ROUNDS = 100;

/** The full search. Throws GaveUp if it takes too long for the page. */
export function modelBySearch(problem: Problem): Model | undefined {
  let rounds = 0;
  // Named settings keep the solvers that are taught. Their models set the order of the disjunction that is shown.
  const answer = solve(problem, { settings: TUNED_SETTINGS, shouldStop: () => ++rounds > MAX_ROUNDS });
  if (answer.verdict === "unknown") throw new GaveUp();
  return answer.verdict === "sat" ? answer.witness.model : undefined;
}

/** Congruence closure, to which numbers are just another sort. */
export const decideEuf: Decide = (literals, terms) => {
  const { atoms, clauses } = problemOf(literals, terms);
  const solver = new EufSolver(atoms);
  return clauses.every(([literal]) => solver.setTrue(literal)) ? solver.model() : undefined;
};

/** The simplex, with the search to settle its splits on disequalities and integers. */
export const decideArithmetic: Decide = (literals, terms) =>
  modelBySearch({ ...problemOf(literals, terms), solver: "simplex" });
