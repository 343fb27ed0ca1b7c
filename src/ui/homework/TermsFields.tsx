import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { type Exercise, FOLLOWS, type Follow, followOf, takesSteps } from "../../derivation/exercise.ts";
import { rulesIn } from "../../exercises/judging/roles.ts";
import { kindOf } from "../../exercises/registry.ts";
import type { RuleName } from "../../kernel/step.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { toggled } from "../practice/work.ts";

/** What a lecturer may lay down for a task, whatever its state. */
export type Terms = Pick<Exercise, "text" | "follow" | "hints" | "rules">;

interface Props {
  readonly kind: string;
  /** The state that the task is about, or a sample of it. */
  readonly given: Derivation;
  readonly terms: Terms;
  readonly onChange: (part: Partial<Terms>) => void;
}

const FOLLOW_NAMES: Readonly<Record<Follow, string>> = {
  rules: "The rules alone",
  strategy: "The strategy, with any tie-break",
  exact: "The strategy and its exact order",
};

const FOLLOW_MEANINGS: Readonly<Record<Follow, string>> = {
  rules: "Any legal work counts, even a short cut such as guessing a model.",
  strategy: "Its priorities and its way of learning count. Students choose among clauses and literals.",
  exact: "The order of clauses and literals counts too, so say in your own words what it is.",
};

function AllowedRules({ kind, given, terms, onChange }: Props): ReactNode {
  const title = useRuleTitle();
  const { work } = kindOf({ kind });
  if (work.by !== "steps" || !work.neededRules) return null;
  const all: readonly RuleName[] = rulesIn(given.line);
  const allowed = terms.rules ?? all;
  const lacking = work.neededRules(given).find((rules) => !rules.some((rule) => allowed.includes(rule)))?.[0];
  const allow = (rules: readonly RuleName[]): void =>
    onChange({ rules: all.every((rule) => rules.includes(rule)) ? undefined : rules });
  return (
    <fieldset className="choices in-a-row">
      <legend>Allowed rules</legend>
      {all.map((rule) => (
        <label key={rule}>
          <input
            type="checkbox"
            checked={allowed.includes(rule)}
            onChange={() => allow(toggled(allowed, rule))}
          />
          {title(rule)}
        </label>
      ))}
      {lacking && (
        <p className="fault">Without {title(lacking)}, it may be impossible to finish. Try it first.</p>
      )}
    </fieldset>
  );
}

export function TermsFields(props: Props): ReactNode {
  const { kind, terms, onChange } = props;
  const follow = followOf(terms);
  return (
    <>
      <label className="stacked">
        Your own words (optional)
        <textarea
          rows={2}
          maxLength={2000}
          value={terms.text ?? ""}
          onChange={(event) => onChange({ text: event.currentTarget.value || undefined })}
        />
      </label>
      <div className="stacked">
        <label className="stacked">
          Work must follow
          <select
            value={follow}
            onChange={(event) => onChange({ follow: event.currentTarget.value as Follow })}
          >
            {FOLLOWS.map((each) => (
              <option key={each} value={each}>
                {FOLLOW_NAMES[each]}
              </option>
            ))}
          </select>
        </label>
        <p className="hint">{FOLLOW_MEANINGS[follow]}</p>
      </div>
      <AllowedRules {...props} />
      <div className="choices">
        <label>
          <input type="checkbox" checked={terms.hints} onChange={() => onChange({ hints: !terms.hints })} />
          Offer hints, up to the {takesSteps(kind) ? "step" : "answer"} itself
        </label>
      </div>
    </>
  );
}
