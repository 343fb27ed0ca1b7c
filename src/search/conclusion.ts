import { candidateModel, classifyClauses } from "../analysis/clause-status.ts";
import type { State } from "../kernel/state.ts";
import type { Problem } from "../logic/problem.ts";
import { requireModel, type Witness, witnessFrom } from "../logic/witness.ts";
import { judgeTrail } from "./elaborate.ts";
import type { ProofTask } from "./proof-task.ts";

/** What a state shows. At `inconsistent`, M ⊨ N but the theory objects. `exhausted` is `fail` after steps that excluded models. */
export type Conclusion =
  | { readonly kind: "open" | "inconsistent" | "unsat" | "exhausted" }
  | { readonly kind: "sat"; readonly witness: Witness };

/** `sat` comes with a model that extends M, and that has been evaluated against the problem as it was given. */
export function* conclusionOf(problem: Problem, state: State): ProofTask<Conclusion> {
  if (state.failedOn) return { kind: state.clauses.exclusion ? "exhausted" : "unsat" };
  const literals = candidateModel(state, classifyClauses(state));
  if (!literals) return { kind: "open" };
  const witness = state.calculus.theory
    ? (yield* judgeTrail(problem, state)).counterModel
    : witnessFrom(problem, literals);
  if (!witness) return { kind: "inconsistent" };
  requireModel(problem, witness);
  return { kind: "sat", witness };
}
