import { type ReactNode, useState } from "react";
import { readClause } from "../../input/clause.ts";
import { InputError } from "../../input/error.ts";
import type { Clause } from "../../logic/clause.ts";
import { printClause } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Entry } from "../rules/fields.tsx";
import { changeAnswer } from "./work.ts";

export const HOW_TO_TYPE = "write ¬ as - and ∨ as |";

export function readTyped(text: string, problem: Problem): { clause?: Clause; fault?: InputError } {
  try {
    return text.trim() ? { clause: readClause(text, problem) } : {};
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}

export function Preview(props: { label: string; clause?: Clause; fault?: InputError }): ReactNode {
  const { label, clause, fault } = props;
  if (fault) return <p className="so-far fault">{`Column ${fault.column}: ${fault.message}`}</p>;
  return (
    <p className="so-far">
      {clause && (
        <>
          {label} <ClauseText clause={clause} />
        </>
      )}
    </p>
  );
}

interface Props {
  readonly problem: Problem;
  readonly name: string;
  readonly each: string;
  readonly clauses: readonly Clause[];
}

/** There is always one empty field at the end, so the form does not tell how many clauses are wanted. */
export function TypedClauses({ problem, name, each, clauses }: Props): ReactNode {
  const readAll = (all: readonly string[]): Clause[] => {
    const read = all.filter((text) => text.trim()).map((text) => readTyped(text, problem).clause);
    // What follows a text that cannot be read would get the wrong number.
    return (read.includes(undefined) ? read.slice(0, read.indexOf(undefined)) : read) as Clause[];
  };
  const [typed, setTyped] = useState<readonly string[]>([]);
  // A hint can fill in the answer too.
  const isTyped = JSON.stringify(readAll(typed)) === JSON.stringify(clauses);
  const texts = isTyped ? typed : clauses.map((clause) => printClause(problem, clause));
  const rows = texts.at(-1)?.trim() === "" ? texts : [...texts, ""];
  return (
    <div className="typed-clauses">
      {rows.map((text, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a clause is known by its place
        <div key={index} className="fields">
          <Entry
            label={`${each} ${index + 1}`}
            placeholder={index === 0 ? HOW_TO_TYPE : "if there is another"}
            value={text}
            onType={(changed) => {
              const all = rows.with(index, changed);
              setTyped(all);
              changeAnswer({ [name]: readAll(all) });
            }}
          />
          <Preview label="" {...readTyped(text, problem)} />
        </div>
      ))}
    </div>
  );
}
