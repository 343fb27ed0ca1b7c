import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { type Exercise, takesSteps } from "../../derivation/exercise.ts";
import { MISTAKES } from "../../exercises/feedback.ts";
import { atomOf } from "../../logic/clause.ts";
import { atomsAt } from "../../teaching/splitting.ts";
import { valuesInWords } from "../../teaching/values-in-words.ts";
import { Sentence } from "../notation/Sentence.tsx";
import { SymbolTables } from "../result/SymbolTables.tsx";
import { useScene } from "../session/store.ts";
import { useWork, type Work } from "./work.ts";

interface Props {
  readonly reply: NonNullable<Work["reply"]>;
  readonly exercise: Exercise;
}

function headlineOf({ reply: { verdict, taken, mistake }, exercise: { kind } }: Props): string {
  if (verdict === "correct") return "Correct.";
  if (verdict === "wrong") return takesSteps(kind) ? "Not allowed." : "Not yet.";
  return (takesSteps(kind) && !taken) || mistake === "needless-literal"
    ? "Legal, but not what is asked."
    : "Legal, but not what this strategy does.";
}

/** Whether its place under the task has been above the window so far. It never floats again, or scrolling would jump. */
function useFloating(reply: RefObject<HTMLElement | null>): boolean {
  const [floats, setFloats] = useState(true);
  useLayoutEffect(() => {
    const settle = (): void => {
      if ((reply.current?.parentElement?.getBoundingClientRect().top ?? 0) >= 0) setFloats(false);
    };
    settle();
    addEventListener("scroll", settle);
    return () => removeEventListener("scroll", settle);
  }, [reply]);
  return floats;
}

export function Reply(props: Props): ReactNode {
  const scene = useScene();
  const { verdict, text, mistake, counterModel } = props.reply;
  const known = new Set(atomsAt(scene));
  const element = useRef<HTMLDivElement>(null);
  const floats = useFloating(element);
  return (
    <div ref={element} className="reply" data-verdict={verdict} data-floating={floats || undefined}>
      <p>
        <strong>
          {headlineOf(props)}
          {mistake && props.exercise.hints && verdict !== "correct" && ` ${MISTAKES[mistake]}.`}
        </strong>{" "}
        <Sentence phrase={text} linked />
      </p>
      <button
        type="button"
        className="bare link dismiss"
        onClick={() => useWork.setState({ reply: undefined })}
      >
        Dismiss
      </button>
      {counterModel && (
        <div className="counter-model">
          <p>
            <Sentence
              phrase={valuesInWords(
                counterModel.witness.literals.filter((literal) => known.has(atomOf(literal))),
              )}
            />{" "}
            This model <Sentence phrase={counterModel.shows} />.
          </p>
          {scene.theoryStatus && <SymbolTables problem={scene.problem} model={counterModel.witness.model} />}
        </div>
      )}
    </div>
  );
}
