import { negateAll } from "../logic/clause.ts";
import { prove } from "../search/prove.ts";
import { type Entailment, type Inquiry, inquire, type Question } from "../search/question.ts";
import { solve } from "../search/solve.ts";
import { BackjumpError } from "./error.ts";

/** Answers the inquiry's questions in this thread. Throws once the time is up. */
export function pursue<Result>(inquiry: Inquiry<Result>, isTimeUp: (() => boolean) | undefined): Result {
  if (!isTimeUp) return inquire(inquiry, (question) => prove(question.problem, question));
  let next = inquiry.next();
  while (!next.done) {
    if (isTimeUp()) throw timeIsUp();
    next = inquiry.next(next.value && answerInTime(next.value, isTimeUp));
  }
  return next.value;
}

const timeIsUp = (): BackjumpError => new BackjumpError("timeout", "the time ran out");

/** `prove` watches no clock, so it is asked only for what is known to follow. */
function answerInTime(question: Question, shouldStop: () => boolean): Entailment {
  const { problem, premises, goal } = question;
  const clauses = [...negateAll(goal).map((literal) => [literal]), ...premises];
  const answer = solve(problem, { clauses, shouldStop });
  if (answer.verdict === "unknown") throw timeIsUp();
  return answer.verdict === "sat" ? { counterModel: answer.witness } : prove(problem, question);
}
