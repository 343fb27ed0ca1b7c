import { displayOf, type Posed, type StoredAnswer, takesSteps } from "../../derivation/exercise.ts";
import { replay } from "../../derivation/replay.ts";
import type { Feedback } from "../../exercises/feedback.ts";
import { kindOf } from "../../exercises/registry.ts";
import {
  checksLeft,
  detourOf,
  hintsFor,
  isDone,
  judgeAnswer,
  judgeStep,
  MAX_REFUSALS,
  solutionOf,
} from "../../exercises/tutor.ts";
import type { Step } from "../../kernel/step.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { command, moveTo } from "../session/moves.ts";
import { notify } from "../session/notices.ts";
import { takeNow } from "../session/stepping.ts";
import { current, currentScene, taskOf, update } from "../session/store.ts";
import { Searcher } from "../workers/search.ts";
import { reportEffort } from "./effort.ts";
import { recordSolved } from "./progress.ts";
import { changeAnswer, setAnswer, useWork } from "./work.ts";

const searcher = new Searcher();

export const stopSearching = (): void => searcher.interrupt();

async function search<Result>(task: ProofTask<Result>): Promise<Result> {
  useWork.setState({ searching: true });
  try {
    return await searcher.runTask(task);
  } finally {
    useWork.setState({ searching: false });
  }
}

/** A command on the open task. One meant for a state that is gone, as by a double click, is dropped. */
function onTask(action: (posed: Posed) => Promise<void>): Promise<void> {
  const { state } = currentScene();
  return command(() =>
    taskOf(current()) && currentScene().state === state ? action(current() as Posed) : undefined,
  );
}

function reply(feedback: Feedback, taken = false): void {
  const count = (useWork.getState().reply?.count ?? 0) + 1;
  useWork.setState({ reply: { ...feedback, about: currentScene().state, taken, count } });
}

/** Shows suggestions again if the exercise is done. Resolves to whether it is. */
async function markIfSolved(): Promise<boolean> {
  const posed = current() as Posed;
  const { problem, exercise, line, view } = posed;
  const { state } = currentScene();
  const detour = await search(detourOf(posed));
  useWork.setState({ detour: detour && { step: detour.step, about: state } });
  if (detour || !(await search(isDone(posed)))) return false;
  // The legal ones of the claimed steps lead to the state in which the other is refused.
  const claimed = kindOf(exercise).claimedSteps?.(exercise);
  const replays = claimed && line.length === exercise.from;
  if (replays) await search(replay(problem, line, claimed));
  update({ solved: exercise });
  moveTo(posed, replays ? line.length : posed.position, { ...view, ...displayOf(exercise).solvedView });
  return true;
}

async function recordIfSolved(): Promise<void> {
  const { kind, origin } = (current() as Posed).exercise;
  if ((await markIfSolved()) && origin && !useWork.getState().peeked) recordSolved(kind, origin.level);
}

/** For an exercise that was done before it was opened. */
export const recogniseDone = (): Promise<void> =>
  onTask(async ({ exercise }) => {
    // Otherwise a reload would be a free check.
    if (checksLeft(exercise) === undefined) await markIfSolved();
  });

async function take(posed: Posed, bare: Step): Promise<void> {
  if (posed.review)
    return notify("info", "This work is kept as it was handed in. Leave it to try other steps.");
  const { step, ...feedback } = await search(judgeStep(posed, bare));
  reportEffort({ type: "try", verdict: feedback.verdict, mistake: feedback.mistake, step: posed.position });
  if (step) {
    takeNow(step);
    await recordIfSolved();
  }
  reply(feedback, !!step);
}

async function give(posed: Posed, answer: StoredAnswer): Promise<void> {
  const left = checksLeft(posed.exercise);
  if (left === 0) return changeAnswer(answer);
  const feedback = await search(judgeAnswer(posed, answer));
  reportEffort({ type: "try", verdict: feedback.verdict, mistake: feedback.mistake, step: posed.position });
  const { kind, from } = posed.exercise;
  const isQuestion = !takesSteps(kind);
  // The reply speaks of the given state.
  if (isQuestion) moveTo(current(), from);
  // A wrong answer to a question is handed in too, but a wrong claim of a model is no part of the work.
  const isCounted = feedback.verdict !== "correct" && !feedback.isAboutInput;
  const refusals = left && { refusals: MAX_REFUSALS - left + Number(isCounted) };
  if (isQuestion || feedback.verdict === "correct") setAnswer({ ...answer, ...refusals });
  if (feedback.verdict === "correct") await recordIfSolved();
  reply(feedback);
}

export const tryStep = (step: Step): Promise<void> => onTask((posed) => take(posed, step));

export const tryAnswer = (answer: StoredAnswer): Promise<void> => onTask((posed) => give(posed, answer));

export const nextHint = (): Promise<void> =>
  onTask(async (posed) => {
    const { state } = currentScene();
    const { hints, peeked } = useWork.getState();
    const known =
      hints?.about === state ? hints : { all: await search(hintsFor(posed)), shown: 0, about: state };
    const shown = Math.min(known.shown + 1, known.all.length);
    if (shown > known.shown) reportEffort({ type: "hint" });
    useWork.setState({
      hints: { ...known, shown },
      peeked: peeked || shown === known.all.length,
      reply: undefined,
    });
  });

/** Does what the last hint says. */
export const followHint = (): Promise<void> =>
  onTask(async (posed) => {
    const solution = await search(solutionOf(posed));
    if ("step" in solution) return take(posed, solution.step);

    return give(posed, solution.answer);
  });
