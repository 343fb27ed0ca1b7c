import { type ReactNode, useState } from "react";
import { readClause } from "../../../input/clause.ts";
import { InputError } from "../../../input/error.ts";
import type { Clause } from "../../../logic/clause.ts";
import { printClause } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import { GraphView } from "../../graph/GraphView.tsx";
import { ClauseText } from "../../notation/ClauseText.tsx";
import { Entry, Menu } from "../../rules/fields.tsx";
import { changeAnswer, useAnswer } from "../work.ts";
import { type FormProps, Sheet } from "./Sheet.tsx";

function read(text: string, problem: Problem): { clause?: Clause; fault?: InputError } {
  try {
    return text.trim() ? { clause: readClause(text, problem) } : {};
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}

export function LearnForm({ posed: { problem, line, exercise } }: FormProps): ReactNode {
  const { clause: given, level, decision } = useAnswer();
  const [text, setText] = useState(given ? printClause(problem, given) : "");
  const { clause, fault } = read(text, problem);
  const levels = Array.from(
    { length: line.stateAt(exercise.from).trail.level },
    (_, i) => [i, `${i}`] as const,
  );
  const complete = clause && level !== undefined && decision !== undefined;
  return (
    <Sheet
      answer={complete ? { clause, level, decision } : undefined}
      legend="Your backjump"
      picture={<GraphView />}
    >
      <div className="fields">
        <Entry
          label="Clause"
          placeholder="write ¬ as - and ∨ as |"
          value={text}
          onType={(typed) => {
            setText(typed);
            changeAnswer({ clause: read(typed, problem).clause });
          }}
        />
        <Menu
          label="To level"
          value={level}
          options={levels}
          onPick={(value) => changeAnswer({ level: Number(value) })}
        />
        <Menu
          label="New literal is"
          value={decision === undefined ? undefined : `${decision}`}
          options={[
            ["true", "a decision"],
            ["false", "implied"],
          ]}
          onPick={(value) => changeAnswer({ decision: value === "true" })}
        />
      </div>
      <p className={fault ? "so-far fault" : "so-far"}>
        {fault
          ? `Column ${fault.column}: ${fault.message}`
          : clause && (
              <>
                Read as <ClauseText clause={clause} />
              </>
            )}
      </p>
    </Sheet>
  );
}
