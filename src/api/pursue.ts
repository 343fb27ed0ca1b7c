import { prove, proveUnless } from "../search/prove.ts";
import { type Entailment, type Inquiry, inquire, type Question } from "../search/question.ts";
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

function answerInTime(question: Question, isTimeUp: () => boolean): Entailment {
  const answer = proveUnless(isTimeUp, question.problem, question);
  if (!answer) throw timeIsUp();
  return answer;
}
