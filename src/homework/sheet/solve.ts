import type { Posed } from "../../derivation/exercise.ts";
import { describeIllegal, replay } from "../../derivation/replay.ts";
import { kindOf } from "../../exercises/registry.ts";
import { situationOf } from "../../exercises/situation.ts";
import { solutionOf } from "../../exercises/tutor.ts";
import { InputError } from "../../input/error.ts";
import { printPhrase } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";

const MOST_STEPS = 1000;

/** The exercise with one correct solution on it. Throws an InputError if that is too long for anyone to write. */
export function* solved(posed: Posed): ProofTask<Posed> {
  const { problem, exercise } = posed;
  const { work } = kindOf(exercise);
  const line = posed.line.fork(exercise.from);
  while (line.length - exercise.from <= MOST_STEPS) {
    const now = { ...posed, line, position: line.length };
    if (work.by === "steps" && work.isDone(situationOf(now))) return now;
    const solution = yield* solutionOf(now);
    if ("answer" in solution) return { ...now, exercise: { ...exercise, answer: solution.answer } };
    const illegal = yield* replay(problem, line, [solution.step]);
    if (illegal) throw new Error(printPhrase(problem, describeIllegal(illegal, false)));
  }
  throw new InputError(`its solution takes more than ${MOST_STEPS.toLocaleString("en")} steps`);
}
