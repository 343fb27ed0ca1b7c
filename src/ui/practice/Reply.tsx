import type { ReactNode } from "react";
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

export function Reply(props: Props): ReactNode {
  const scene = useScene();
  const { verdict, text, mistake, counterModel } = props.reply;
  const known = new Set(atomsAt(scene));
  return (
    <div className="reply" data-verdict={verdict}>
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
