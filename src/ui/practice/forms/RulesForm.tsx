import type { ReactNode } from "react";
import { ruleChoices } from "../../../exercises/tutor.ts";
import { RULES } from "../../../systems/abstract-dpll/rules/index.ts";
import { useRuleTitle } from "../../derivation/StepText.tsx";
import { Schema } from "../../notation/Sentence.tsx";
import { Term } from "../../reference/Term.tsx";
import { changeAnswer, toggled, useAnswer } from "../work.ts";
import { type FormProps, Sheet } from "./Sheet.tsx";

export function RulesForm({ posed }: FormProps): ReactNode {
  const rules = useAnswer().rules ?? [];
  const title = useRuleTitle();
  return (
    <Sheet answer={{ rules }} legend="Tick every rule that applies">
      {ruleChoices(posed).map((rule) => (
        <div key={rule} className="rule-option">
          <label className="option">
            <input
              type="checkbox"
              checked={rules.includes(rule)}
              onChange={() => changeAnswer({ rules: toggled(rules, rule) })}
            />
            {title(rule)}
          </label>
          <Term term={rule}>
            <Schema>{RULES[rule].transition}</Schema>
          </Term>
        </div>
      ))}
    </Sheet>
  );
}
