import type { Evidence } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import type { Witness } from "./solve.ts";
import { stopIfAsked } from "./stop.ts";

/** Does premises ⊨_T goal hold? */
export interface Question {
  readonly problem: Problem;
  readonly premises: readonly Clause[];
  readonly goal: Clause;
  /** Only a counter-model is of use. Without one, the answer's evidence is empty. */
  readonly skipsEvidence?: boolean;
}

export type Entailment =
  /** `lemma` is the part of the goal that the evidence needs. */
  | { readonly evidence: Evidence; readonly lemma: Clause; readonly counterModel?: never }
  | { readonly counterModel: Witness };

/**
 * Work that may need a search. It yields its questions, so the caller chooses the thread that answers.
 * Long work also yields nothing now and then, to let a page paint.
 */
export type ProofTask<Result> = Generator<Question | undefined, Result, Entailment | undefined>;

export function* ask(question: Question): ProofTask<Entailment> {
  return (yield question) as Entailment;
}

export function runTask<Result>(task: ProofTask<Result>, answer: (question: Question) => Entailment): Result {
  let next = task.next();
  while (!next.done) {
    stopIfAsked();
    next = task.next(next.value && answer(next.value));
  }
  return next.value;
}
