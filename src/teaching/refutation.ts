import { fromClauses, proofFrom } from "../kernel/evidence.ts";
import type { Proof } from "../kernel/proof.ts";
import { refutationOf } from "../kernel/resolution.ts";
import type { State } from "../kernel/state.ts";
import { propositionalProblem } from "../logic/problem.ts";
import { prove } from "../search/prove.ts";

/**
 * The proof of ⊥ in the state `fail`. A pure literal has no reason, so where a clause that was learned later
 * draws one into the last conflict, the trail leads to no such proof, and a search finds one.
 */
export function wholeRefutationOf(state: State): Proof {
  const proof = refutationOf(state);
  if (proof.clause.length === 0) return proof;
  const premises = state.clauses.members().map(({ clause }) => clause);
  const answer = prove(propositionalProblem(premises), { premises, goal: [] });
  if (answer.counterModel) throw new Error("the clauses of the state fail have a model");
  return proofFrom(answer.evidence, [], fromClauses(state));
}
