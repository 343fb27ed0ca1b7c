import { type ReactNode, useMemo, useState } from "react";
import { count } from "../../logic/print.ts";
import "./worksheet.css";
import type { Posed, StoredAnswer } from "../../derivation/exercise.ts";
import type { AnswerForm } from "../../exercises/form.ts";
import { checksLeft, formOf } from "../../exercises/tutor.ts";
import type { Clause } from "../../logic/clause.ts";
import { printClause } from "../../logic/print.ts";
import { GraphView } from "../graph/GraphView.tsx";
import { PickingContext } from "../graph/picking.ts";
import { lazy } from "../loading/lazy.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { Entry, Menu } from "../rules/fields.tsx";
import { useScene } from "../session/store.ts";
import { tryAnswer } from "./attempts.ts";
import { Choices, pickingOf } from "./Choices.tsx";
import { HOW_TO_TYPE, Preview, readTyped, TypedClauses } from "./TypedClauses.tsx";
import { usePosed } from "./use-posed.ts";
import { changeAnswer } from "./work.ts";

const PICTURES = {
  "conflict-graph": GraphView,
  "constraint-graph": lazy(() => import("./ConstraintGraph.tsx")),
};

interface Props {
  readonly posed: Posed;
  readonly form: AnswerForm<StoredAnswer>;
}

/** The inputs that have a label stand in one row. Below it is how each typed clause was read. */
function LabelledInputs({ posed: { problem }, form: { inputs, answer } }: Props): ReactNode {
  const labelled = inputs.filter((input) => input.type === "clause" || input.type === "menu");
  const clauses = labelled.filter(({ type }) => type === "clause").map(({ name }) => name);
  const [texts, setTexts] = useState(() =>
    Object.fromEntries(
      clauses.map((name) => [name, answer[name] ? printClause(problem, answer[name] as Clause) : ""]),
    ),
  );
  if (labelled.length === 0) return null;
  return (
    <>
      <div className="fields">
        {labelled.map(({ name, label, ...input }) =>
          input.type === "menu" ? (
            <Menu
              key={name}
              label={label}
              value={answer[name]?.toString()}
              options={input.options.map(([value, text]) => [`${value}`, text])}
              onPick={(picked) =>
                changeAnswer({ [name]: input.options.find(([value]) => `${value}` === picked)?.[0] })
              }
            />
          ) : (
            <Entry
              key={name}
              label={label}
              placeholder={HOW_TO_TYPE}
              value={texts[name] ?? ""}
              onType={(text) => {
                setTexts({ ...texts, [name]: text });
                changeAnswer({ [name]: readTyped(text, problem).clause });
              }}
            />
          ),
        )}
      </div>
      {clauses.map((name) => (
        <Preview key={name} label="Read as" {...readTyped(texts[name] ?? "", problem)} />
      ))}
    </>
  );
}

function Form({ posed, form }: Props): ReactNode {
  const { task, derivation } = useScene();
  const isOpen = !!task && !derivation.review;
  const { legend, inputs, answer, isIncomplete = false, picture, preview } = form;
  const left = checksLeft(posed.exercise);
  const Picture = picture && PICTURES[picture];
  const picking = useMemo(() => {
    const input = inputs.find((each) => each.type === "literals");
    return input && pickingOf(input, answer);
  }, [inputs, answer]);
  return (
    <form
      className="sheet"
      aria-label={derivation.review ? "The student’s answer" : "Your answer"}
      data-pictured={!!picture || undefined}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isIncomplete) tryAnswer(answer);
      }}
    >
      <PickingContext value={picking}>{Picture && <Picture />}</PickingContext>
      <fieldset disabled={!isOpen}>
        <legend>
          <Sentence phrase={legend} />
        </legend>
        {inputs.map((input) =>
          input.type === "clauses" ? (
            <TypedClauses
              key={input.name}
              {...input}
              problem={posed.problem}
              clauses={answer[input.name] as Clause[]}
            />
          ) : (
            <Choices key={input.name} input={input} answer={answer} />
          ),
        )}
        <LabelledInputs posed={posed} form={form} />
        {preview && <Preview {...preview} />}
      </fieldset>
      {isOpen && left !== undefined && (
        <p className="hint">
          {left > 0
            ? `With hints off, you have ${count(left, "check")} left.`
            : "No check is left. You can still change your answer, and it is handed in as it stands."}
        </p>
      )}
      {isOpen && left !== 0 && (
        <button type="submit" className="primary" aria-disabled={isIncomplete}>
          Check
        </button>
      )}
    </form>
  );
}

/** Where the student answers a question. It takes the place of the views, which would give the answer away. */
export default function Worksheet(): ReactNode {
  const { posed } = usePosed();
  const form = useMemo(() => posed && formOf(posed), [posed]);
  if (!posed || !form) return null;
  const { kind, origin } = posed.exercise;
  return <Form key={`${kind} ${posed.lesson?.page ?? origin?.seed}`} posed={posed} form={form} />;
}
