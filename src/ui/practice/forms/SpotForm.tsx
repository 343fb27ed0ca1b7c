import type { ReactNode } from "react";
import type { ClauseSet } from "../../../kernel/clause-set.ts";
import { nameOf } from "../../../kernel/condition.ts";
import type { Step } from "../../../kernel/step.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { StepText } from "../../derivation/StepText.tsx";
import { Sentence } from "../../notation/Sentence.tsx";
import { changeAnswer, useAnswer } from "../work.ts";
import { type FormProps, Sheet } from "./Sheet.tsx";

/** What the step names, beyond what it adds. */
function groundsOf(clauses: ClauseSet, step: Step): Phrase {
  if (step.rule === "Backjump") return say`to level ${step.level}, by ${{ clause: step.clause }}`;
  if (step.rule === "Fail" || step.rule === "Backtrack") return say`on ${nameOf(clauses, step.clause)}`;
  return "literal" in step && "clause" in step ? say`by ${nameOf(clauses, step.clause)}` : [];
}

export function SpotForm({ posed: { exercise, line } }: FormProps): ReactNode {
  const picked = useAnswer().step;
  const { clauses } = line.stateAt(exercise.from);
  return (
    <Sheet
      answer={picked ? { step: picked } : undefined}
      legend="Someone claims these steps. Choose the first illegal one"
    >
      {exercise.claimed?.map((step, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its number
        <label key={index} className="option claimed">
          <input
            type="radio"
            name="step"
            checked={picked === index + 1}
            onChange={() => changeAnswer({ step: index + 1 })}
          />
          <span className="label">{index + 1}</span>
          <StepText step={step} />
          <span className="grounds">
            <Sentence phrase={groundsOf(clauses, step)} />
          </span>
        </label>
      ))}
    </Sheet>
  );
}
