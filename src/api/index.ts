// The package's API, which docs/api.md describes. Whatever is exported here is kept for ever.

import { follow } from "../course/profiles/follow-link.ts";
import { derivationFrom, NO_COUNT, NO_OPTIMUM } from "../derivation/from-input.ts";
import { readLink as contentsOf, writeLink as fragmentOf } from "../derivation/link.ts";
import { type Opened, readDocument as open } from "../derivation/read-document.ts";
import { replay } from "../derivation/replay.ts";
import { runOn } from "../derivation/run-on.ts";
import { writeDocument as documentOf } from "../derivation/write-document.ts";
import { readInput } from "../input/read.ts";
import { count } from "../logic/print.ts";
import { solve as search } from "../search/solve.ts";
import { hasGoal } from "../systems/systems.ts";
import { checkedStep, checkedText, clockOf, maxStepsOf, problemOptionsOf, reading } from "./arguments.ts";
import { BackjumpError } from "./error.ts";
import { facadeOf, historyBehind } from "./facade.ts";
import { advance, historyOf, wholeOf } from "./history.ts";
import { plainModel, plainRefusal } from "./plain.ts";
import { pursue } from "./pursue.ts";
import type {
  Answer,
  Derivation,
  GoalOptions,
  GoalStep,
  Outcome,
  ProblemOptions,
  Step,
  StepIn,
  StepLimit,
  System,
  SystemOptions,
  SystemStep,
  TimeLimit,
} from "./types.ts";

export type * from "./types.ts";
export { BackjumpError };

/** ∅ ‖ N for a text in textbook notation, DIMACS or SMT-LIB 2. */
export function readProblem(text: string, options: GoalOptions): Derivation<Step | GoalStep>;
export function readProblem<Name extends System>(
  text: string,
  options: SystemOptions<Name>,
): Derivation<StepIn<Name>>;
export function readProblem(text: string, options?: ProblemOptions): Derivation;
export function readProblem(text: string, options?: ProblemOptions): Derivation<SystemStep | GoalStep> {
  checkedText("text", text);
  const chosen = problemOptionsOf(options);
  const { check } = chosen;
  const available = check ? reading(() => readInput(text)).checks.length : 1;
  if (check && check >= available)
    throw new BackjumpError("argument", `options.check: the text has ${count(available, "check")}, from 0`);
  const { derivation, input } = reading(() => derivationFrom(text, chosen));
  const passedOver = (check === undefined ? input.checks.slice(1, 2) : []).map(({ line }) => ({
    message: `Only the first of the script's ${count(input.checks.length, "check")} is used.`,
    line,
    column: 1,
  }));
  const { goal } = chosen;
  if (goal && !hasGoal(derivation.line.calculus))
    throw new BackjumpError("argument", `options.goal: ${goal === "models" ? NO_COUNT : NO_OPTIMUM}`);
  const { objectives, line } = input.checks[check ?? 0];
  const message =
    'The objectives are ignored, so a model need not be optimal. The option goal: "optimum" pursues one.';
  const ignored = objectives && !goal ? [{ message, line, column: 1 }] : [];
  return facadeOf(historyOf(derivation, [...input.warnings, ...passedOver, ...ignored]));
}

/** The derivation with one more step, or the condition that the step fails. Any legal step is accepted. */
export function applyStep<S extends SystemStep | GoalStep = Step>(
  derivation: Derivation<S>,
  step: Derivation<S>["steps"][number],
  options?: TimeLimit,
): Outcome<S> {
  const history = historyBehind(derivation);
  const steps = [checkedStep(history.problem, history.origin.system, step)];
  const clock = clockOf(options);
  const { next, result } = advance(history, ({ problem, line }) =>
    pursue(replay(problem, line, steps), clock),
  );
  if (!result) return { derivation: facadeOf(next) };
  return { refusal: plainRefusal(history.problem, { ...result, number: history.length + 1 }) };
}

/** Lets the derivation's strategy go on, until it has finished or has added `maxSteps` steps. */
export function runStrategy<S extends SystemStep | GoalStep = Step>(
  derivation: Derivation<S>,
  options?: StepLimit,
): Derivation<S> {
  const history = historyBehind(derivation);
  const maxSteps = maxStepsOf(options);
  return facadeOf(advance(history, (draft) => reading(() => runOn(draft, maxSteps))).next);
}

/** The verdict on the derivation's problem, whatever its steps and goal. It uses the tuned settings and records nothing. */
export function solve(derivation: Derivation<SystemStep | GoalStep>, options?: TimeLimit): Answer {
  const { problem } = historyBehind(derivation).origin;
  const answer = search(problem, { shouldStop: clockOf(options) });
  if (answer.verdict !== "sat") return { verdict: answer.verdict };
  return { verdict: "sat", model: plainModel(problem, answer.witness) };
}

/** The derivation of a document, after all steps of its main line, or the first step that is illegal. */
export function readDocument<S extends SystemStep | GoalStep = Step>(
  text: string,
  options?: TimeLimit,
): Outcome<S> {
  checkedText("text", text);
  return outcomeOf(reading(() => pursue(open(text), clockOf(options))));
}

/** The JSON text of a document, version 1. */
export function writeDocument(derivation: Derivation<SystemStep | GoalStep>): string {
  return documentOf(wholeOf(historyBehind(derivation)));
}

/** As `readDocument`, for a link in either form: a whole address, or its fragment. */
export function readLink<S extends SystemStep | GoalStep = Step>(
  link: string,
  options?: TimeLimit,
): Outcome<S> {
  const contents = reading(() => contentsOf(checkedText("link", link)));
  if ("document" in contents) return readDocument(contents.document, options);
  const derivation = reading(() => pursue(follow(contents), clockOf(options)));
  const warnings = contents.doubt ? [{ message: contents.doubt, line: 1, column: 1 }] : [];
  return { derivation: facadeOf(historyOf(derivation, warnings)) };
}

/** The fragment of the share link, from its `#`. It goes after the address of the page. */
export function writeLink(derivation: Derivation<SystemStep | GoalStep>): string {
  return fragmentOf(wholeOf(historyBehind(derivation)));
}

function outcomeOf<S extends SystemStep | GoalStep>({ derivation, illegal, warnings }: Opened): Outcome<S> {
  return illegal
    ? { refusal: plainRefusal(derivation.problem, illegal) }
    : { derivation: facadeOf(historyOf(derivation, warnings)) };
}
