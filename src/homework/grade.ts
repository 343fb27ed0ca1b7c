import { type Derivation, sameStep, startDerivation } from "../derivation/derivation.ts";
import { type Posed, permits, pose } from "../derivation/exercise.ts";
import { describeIllegal, replay } from "../derivation/replay.ts";
import type { MistakeAt } from "../exercises/feedback.ts";
import { mistakeIn } from "../exercises/judging/mistakes.ts";
import { hasRule } from "../exercises/judging/roles.ts";
import { MAX_PART, type Marks, mistakesAt } from "../exercises/marks/marks.ts";
import { type ExerciseKindName, kindOf } from "../exercises/registry.ts";
import { situationOf } from "../exercises/situation.ts";
import { objectionToExercise } from "../exercises/tutor.ts";
import { InputError } from "../input/error.ts";
import { printPhrase } from "../logic/phrase.ts";
import { count } from "../logic/print.ts";
import { conclusionOf } from "../search/conclusion.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { ruleTitle } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import { readSubmission, type Submission } from "./read-submission.ts";
import { translate } from "./translation.ts";

export interface Grade {
  /** It is for the exercise's formula, begins with the given steps, and has no illegal step and no wrong answer. */
  readonly legal: boolean;
  /** It is legal, the task is done, and no step leaves what the exercise is to follow. */
  readonly finished: boolean;
  /** On its main line, the given ones included. */
  readonly steps: number;
  /** Empty if nothing is wrong, even where the work stops early. */
  readonly fault: string;
  /** Of the task's points, from 0 to 1. docs/marks.md gives the rule. */
  readonly share: number;
  readonly mistakes: readonly MistakeAt[];
  /** It is no document or link, so nothing is known of the work. */
  readonly unreadable: boolean;
}

type Finding = Omit<Grade, "steps" | "unreadable">;

/** Seconds for one submission. A search over the integers need not end. */
export const TIME_LIMIT = 10;

/** Carries out a proof task, or throws TimeIsUp. */
export type TaskRunner = <Result>(task: ProofTask<Result>) => Promise<Result>;

const illegal = (fault: string): Finding => ({
  legal: false,
  finished: false,
  fault,
  share: 0,
  mistakes: [],
});

const legal = (finished: boolean, fault = ""): Finding => ({
  legal: true,
  finished,
  fault,
  share: finished ? 1 : 0,
  mistakes: [],
});

/** What a derivation without an exercise is taken to ask. */
const DEFAULT_TASK = { kind: "finish" satisfies ExerciseKindName, hints: true };

/**
 * What is graded against: the exercise alone, without any work on it. A derivation that carries none is to be
 * finished from its position, or from the start if it is finished there. Throws an InputError.
 */
export function* assignmentOf(derivation: Derivation): ProofTask<Posed> {
  const { problem, line, position, exercise } = derivation;
  const end = exercise ? undefined : yield* conclusionOf(problem, line.stateAt(position));
  const isSolved =
    end &&
    (!!line.stateAt(position).clauses.exclusion || (end.kind !== "open" && end.kind !== "inconsistent"));
  const posed = pose(
    { ...derivation, position: exercise?.from ?? (isSolved ? 0 : position) },
    { ...DEFAULT_TASK, ...exercise, answer: undefined },
  );
  const objection = exercise && objectionToExercise(posed);
  if (objection) throw new InputError(objection);
  return posed;
}

/** Replays the steps under the exercise's own rules, and judges where they lead. */
function* judge(posed: Posed, submission: Submission): ProofTask<Finding> {
  const translated = translate(posed, submission);
  if ("change" in translated) return illegal(`the formula was changed: ${translated.change}`);
  const { problem, steps, answer, names } = translated;
  const { exercise } = posed;
  const { from } = exercise;
  const departure = posed.line.steps.findIndex((given, i) => !steps[i] || !sameStep(given, steps[i]));
  if (departure >= 0) {
    const how = departure < steps.length ? "differs" : "is missing";
    return illegal(`the exercise gives ${count(from, "step")}, and step ${departure + 1} ${how}`);
  }

  const start = startDerivation({ ...posed, problem });
  const { line } = start;
  const withTheory = theoryOf(problem) !== undefined;

  const forbidden = steps.findIndex(({ rule }, i) => i >= from && !permits(exercise, rule));
  const refused = yield* replay(problem, line, forbidden < 0 ? steps : steps.slice(0, forbidden));
  const kind = kindOf(exercise);
  const { work } = kind;
  const reached = situationOf({ ...start, position: line.length, exercise });
  const found = ({ finished, share, mistakes, fault = [] }: Marks): Finding => ({
    ...legal(finished, printPhrase(names, fault)),
    share: finished ? 1 : Math.min(share, MAX_PART),
    mistakes,
  });

  if (refused || forbidden >= 0) {
    const step = steps[line.length];
    const fault = refused
      ? printPhrase(names, describeIllegal(refused, withTheory))
      : `step ${forbidden + 1} (${ruleTitle(line.calculus, step.rule)}) uses a rule that the exercise does not allow`;
    if (work.by !== "steps" || line.length < from) return illegal(fault);
    // The steps before it keep their marks.
    const { share, mistakes } = yield* work.grade(reached);
    const named = refused && hasRule(reached.state, step.rule) ? mistakeIn(reached.state, step) : undefined;
    return {
      ...illegal(fault),
      share: Math.min(share, MAX_PART),
      mistakes: [...mistakes, ...mistakesAt(line.length + 1, named)],
    };
  }

  if (work.by === "steps") return found(yield* work.grade(reached));
  if (!answer) return legal(false, "it holds no answer");
  const asked = situationOf({ ...start, line: line.fork(from), position: from, exercise });
  const feedback = yield* kind.judge(asked, answer);
  if (feedback.verdict === "correct") return legal(true);
  const share = yield* work.share(asked, answer);
  return {
    ...found({ finished: false, share, mistakes: mistakesAt(from, feedback), fault: feedback.text }),
    legal: feedback.verdict === "legal",
  };
}

function describe(error: unknown): string {
  if (!(error instanceof InputError))
    return `it could not be checked: ${error instanceof Error ? error.message : error}`;
  const { line, column, message } = error;
  return line > 1 || column > 1 ? `line ${line}, column ${column}: ${message}` : message;
}

/** Grades a document or a link against an `assignmentOf`. It never throws: whatever goes wrong is the fault. */
export async function grade(posed: Posed, text: string | Promise<string>, run: TaskRunner): Promise<Grade> {
  let steps = 0;
  let unreadable = true;
  function* readAndJudge(given: string): ProofTask<Finding> {
    const submission = yield* readSubmission(given);
    steps = submission.steps.length;
    unreadable = false;
    const finding = yield* judge(posed, submission);
    const { kind = posed.exercise.kind } = submission;
    if (!finding.legal || finding.finished || kind === posed.exercise.kind) return finding;
    return legal(false, `it was made for another task: ${kindOf({ kind }).title}`);
  }
  try {
    return { ...(await run(readAndJudge(await text))), steps, unreadable };
  } catch (error) {
    return { ...illegal(describe(error)), steps, unreadable };
  }
}
