import { type ReactNode, useState } from "react";
import type { StoredAnswer } from "../../derivation/exercise.ts";
import type { FormInput, Partition } from "../../exercises/form.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { RuleName } from "../../kernel/step.ts";
import type { Literal } from "../../logic/clause.ts";
import { StepText, useRuleTitle } from "../derivation/StepText.tsx";
import type { Picking } from "../graph/picking.ts";
import { Lit } from "../notation/Lit.tsx";
import { Schema, Sentence } from "../notation/Sentence.tsx";
import { Term } from "../reference/Term.tsx";
import { useScene } from "../session/store.ts";
import { changeAnswer, toggled } from "./work.ts";

type InputOf<Type> = FormInput<StoredAnswer> & { readonly type: Type };

interface Props<Type> {
  readonly input: InputOf<Type>;
  readonly answer: StoredAnswer;
}

export function pickingOf({ name, choices }: InputOf<"literals">, answer: StoredAnswer): Picking {
  const picked = (answer[name] ?? []) as readonly Literal[];
  return { choices, picked, toggle: (literal) => changeAnswer({ [name]: toggled(picked, literal) }) };
}

function Literals({ choices, picked, toggle }: Picking): ReactNode {
  return (
    <div className="options">
      {choices.map((literal) => (
        <label key={literal} className="option">
          <input type="checkbox" checked={picked.includes(literal)} onChange={() => toggle(literal)} />
          <Lit literal={literal} />
        </label>
      ))}
    </div>
  );
}

function Rules({ input: { name, choices }, answer }: Props<"rules">): ReactNode {
  const [{ state }, title] = [useScene(), useRuleTitle()];
  const ticked = (answer[name] ?? []) as readonly RuleName[];
  return choices.map((rule) => (
    <div key={rule} className="rule-option">
      <label className="option">
        <input
          type="checkbox"
          checked={ticked.includes(rule)}
          onChange={() => changeAnswer({ [name]: toggled(ticked, rule) })}
        />
        {title(rule)}
      </label>
      <Term term={rule}>
        <Schema>{ruleOf(state, { rule }).transition}</Schema>
      </Term>
    </div>
  ));
}

function Steps({ input: { name, choices }, answer }: Props<"step">): ReactNode {
  return choices.map(({ step, grounds }, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its number
    <label key={index} className="option claimed">
      <input
        type="radio"
        name={name}
        checked={answer[name] === index + 1}
        onChange={() => changeAnswer({ [name]: index + 1 })}
      />
      <span className="label">{index + 1}</span>
      <StepText step={step} />
      <span className="grounds">
        <Sentence phrase={grounds} />
      </span>
    </label>
  ));
}

function Classes({ input: { name, labels }, answer }: Props<"partition">): ReactNode {
  const classes = answer[name] as Partition;
  const [held, setHeld] = useState<string>();
  const pick = (key: string): void => {
    setHeld(held === undefined ? key : undefined);
    if (held === undefined) return;
    const joins = (members: readonly string[]): boolean => members.includes(key) || members.includes(held);
    changeAnswer({ [name]: [classes.filter(joins).flat(), ...classes.filter((members) => !joins(members))] });
  };
  const takeOut = (key: string): void =>
    changeAnswer({ [name]: classes.map((members) => members.filter((other) => other !== key)) });
  return (
    <ul className="classes" aria-label="Your classes">
      {classes.map((members) => (
        <li key={members[0]}>
          {members.map((key) => (
            <span key={key} className="member">
              <button type="button" className="math" aria-pressed={key === held} onClick={() => pick(key)}>
                {labels.get(key)}
              </button>
              {members.length > 1 && (
                <button
                  type="button"
                  className="bare link"
                  aria-label={`take out ${labels.get(key)}`}
                  onClick={() => takeOut(key)}
                >
                  take out
                </button>
              )}
            </span>
          ))}
        </li>
      ))}
    </ul>
  );
}

function Text({ input: { name, label, placeholder }, answer }: Props<"text">): ReactNode {
  return (
    <label className="stacked">
      {label}
      <textarea
        className="math"
        rows={6}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={placeholder}
        value={(answer[name] ?? "") as string}
        onChange={(event) => changeAnswer({ [name]: event.currentTarget.value })}
      />
    </label>
  );
}

/** An input that takes the form's whole width. Menus and typed clauses are drawn by the form. */
export function Choices({ input, answer }: Props<string>): ReactNode {
  switch (input.type) {
    case "literals":
      return <Literals {...pickingOf(input, answer)} />;
    case "rules":
      return <Rules input={input} answer={answer} />;
    case "step":
      return <Steps input={input} answer={answer} />;
    case "text":
      return <Text input={input} answer={answer} />;
    case "partition":
      return <Classes input={input} answer={answer} />;
  }
}
