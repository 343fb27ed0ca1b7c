import { type FormEvent, type ReactNode, useState } from "react";
import type { RuleName } from "../../calculus/step.ts";
import { SYSTEMS } from "../../calculus/systems.ts";
import { readLiterals } from "../../input/clause.ts";
import { InputError } from "../../input/error.ts";
import { atomOf } from "../../logic/clause.ts";
import { printLiteral } from "../../logic/print.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { capitalised } from "../session/notices.ts";
import { type Halt, meetsConflict, runToHalt } from "../session/running.ts";
import { update, useScene } from "../session/store.ts";

interface Choice {
  readonly goal: "conflict" | "restart" | "rule" | "atom";
  readonly rule: RuleName;
  readonly atom: string;
}

/** Kept between openings, since one usually runs to the same thing again. */
let remembered: Choice = { goal: "conflict", rule: "Decide", atom: "" };

export function RunUntil(): ReactNode {
  const { derivation, problem } = useScene();
  const title = useRuleTitle();
  const rules: readonly RuleName[] = SYSTEMS[derivation.system].rules;
  const [choice, setChoice] = useState<Choice>({
    ...remembered,
    rule: rules.includes(remembered.rule) ? remembered.rule : "Decide",
  });
  const [fault, setFault] = useState<string>();

  const haltFor = ({ goal, rule, atom: text }: Choice): [Halt, string] => {
    if (goal === "conflict") return [meetsConflict, "a conflict"];
    if (goal === "rule") return [(_, last) => last.rule === rule, `a ${title(rule)} step`];
    if (goal === "restart")
      return [(_, last) => last.rule === "Restart" || last.rule === "VeryLazyTheoryLearn", "a restart"];
    const atoms = text.trim() ? readLiterals(text, problem).map(atomOf) : [];
    if (atoms.length === 0) throw new InputError("name an atom");
    return [(_, last) => "literal" in last && atoms.includes(atomOf(last.literal)), `setting ${text.trim()}`];
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    try {
      runToHalt(...haltFor(choice));
      remembered = choice;
      update({ dialog: undefined });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(error.message);
    }
  };
  const option = (goal: Choice["goal"], label: string, field?: ReactNode): ReactNode => (
    <div className="goal">
      <label>
        <input
          type="radio"
          name="goal"
          checked={choice.goal === goal}
          onChange={() => setChoice({ ...choice, goal })}
        />
        {label}
      </label>
      {field}
    </div>
  );

  return (
    <form onSubmit={submit}>
      <fieldset className="choices" aria-label="Where to stop">
        {option("conflict", "a conflict")}
        {option("restart", "a restart")}
        {option(
          "rule",
          "this rule is applied:",
          <select
            aria-label="Rule"
            value={choice.rule}
            onChange={(event) =>
              setChoice({ ...choice, goal: "rule", rule: event.currentTarget.value as RuleName })
            }
          >
            {rules.map((rule) => (
              <option key={rule} value={rule}>
                {title(rule)}
              </option>
            ))}
          </select>,
        )}
        {option(
          "atom",
          "this atom is set:",
          <input
            aria-label="Atom"
            className="math"
            value={choice.atom}
            placeholder={printLiteral(problem, 1, 24)}
            spellCheck={false}
            autoCapitalize="off"
            onChange={(event) => setChoice({ ...choice, goal: "atom", atom: event.currentTarget.value })}
          />,
        )}
      </fieldset>
      {fault && choice.goal === "atom" && (
        <p className="fault" role="alert">
          {capitalised(fault)}.
        </p>
      )}
      <div className="actions">
        <button type="submit" className="primary">
          Run
        </button>
      </div>
    </form>
  );
}
