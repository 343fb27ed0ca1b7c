import { type ReactNode, useEffect, useRef } from "react";
import { isHomework, takesSteps } from "../../derivation/exercise.ts";
import { taskText } from "../../exercises/tutor.ts";
import { Sentence } from "../notation/Sentence.tsx";
import { goTo } from "../session/stepping.ts";
import { useScene } from "../session/store.ts";
import { followHint, nextHint, recogniseDone, stopSearching } from "./attempts.ts";
import { Reply } from "./Reply.tsx";
import { usePosed } from "./use-posed.ts";
import { useWork, type Work } from "./work.ts";

function useHints(): Work["hints"] {
  const { state, task } = useScene();
  return useWork(({ hints }) => (task && hints?.about === state ? hints : undefined));
}

export function HintButton(): ReactNode {
  const { task, derivation } = useScene();
  const { posed } = usePosed();
  const shown = useHints()?.shown ?? 0;
  if (!posed || !task?.hints || derivation.position < task.from) return null;
  const what = takesSteps(task.kind) ? "step" : "answer";
  return (
    <button type="button" onClick={shown < 3 ? nextHint : followHint}>
      {["Hint", "Next hint", `Show ${what}`, `Use ${what}`][shown]}
    </button>
  );
}

/** What is asked, the hints so far, and the reply to the last attempt. */
export function Task(): ReactNode {
  const { derivation, state, task } = useScene();
  const { posed, objection } = usePosed();
  const hints = useHints();
  const reply = useWork(({ reply }) => (reply?.about === state ? reply : undefined));
  const detour = useWork(({ detour }) => (detour?.about === state ? detour.step : undefined));
  const searching = useWork((work) => work.searching);
  const problem = posed?.problem;
  // Steps that were taken earlier may lead to the end, so each position is looked at.
  const position = posed && (takesSteps(posed.exercise.kind) ? posed.position : 0);
  useEffect(() => {
    if (problem && position !== undefined) recogniseDone();
  }, [problem, position]);

  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (hints || reply) end.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
  }, [hints, reply]);

  if (objection) return <p className="fault">This exercise cannot be done. {objection}</p>;
  if (!posed) return null;
  return (
    <>
      <p className="task">
        <Sentence phrase={taskText(posed)} linked />
      </p>
      {task && derivation.position < task.from && (
        <p className="hint">
          You are looking at the given steps.{" "}
          <button type="button" className="bare link" onClick={() => goTo(task.from)}>
            Return to the task
          </button>
        </p>
      )}
      {task && detour && (
        <p className="hint">
          Step {detour} leaves the strategy, so this work does not count as finished.{" "}
          <button type="button" className="bare link" onClick={() => goTo(detour - 1)}>
            Go back to before it
          </button>
        </p>
      )}
      <div ref={end} className="replies" aria-live="polite">
        {hints?.all.slice(0, hints.shown).map((hint, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: hints are known by their order
          <p key={index} className="given-hint">
            <strong>Hint {index + 1}.</strong> <Sentence phrase={hint} linked />
          </p>
        ))}
        {reply && <Reply key={reply.count} reply={reply} exercise={posed.exercise} />}
        {!task && !derivation.lesson && !derivation.review && (
          <p className="done">{isHomework(derivation) ? "Solved. You can hand it in." : "Solved."}</p>
        )}
      </div>
      {searching && (
        <p className="hint slow">
          Checking…{" "}
          <button type="button" onClick={stopSearching}>
            Stop
          </button>
        </p>
      )}
    </>
  );
}
