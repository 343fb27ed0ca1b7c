import type { ReactNode } from "react";
import type { Condition } from "../../kernel/condition.ts";
import { Prose, Sentence } from "../notation/Sentence.tsx";

interface Props {
  readonly conditions: readonly Condition[];
  /** The step's evidence has not been found yet. */
  readonly isSearching?: boolean;
  readonly stopped?: boolean;
}

export function ConditionList({ conditions, isSearching, stopped }: Props): ReactNode {
  return (
    <ul className="conditions" aria-label="Conditions">
      {conditions.length === 0 && <li className="hint">It has no conditions.</li>}
      {conditions.map(({ schema, holds, detail, needsEvidence }) => {
        const pending = isSearching && needsEvidence && !holds;
        return (
          <li key={schema} data-holds={pending ? undefined : holds}>
            <span
              className="mark math"
              role="img"
              aria-label={pending ? "not yet known" : holds ? "holds" : "fails"}
            >
              {pending ? (stopped ? "?" : "…") : holds ? "✓" : "×"}
            </span>
            <span className="condition">
              <span>
                <Prose>{schema}</Prose>
              </span>{" "}
              <span className="detail">
                {pending ? (
                  stopped ? (
                    "unknown: the search was stopped"
                  ) : (
                    "searching for a proof"
                  )
                ) : (
                  <Sentence phrase={detail()} />
                )}
              </span>
            </span>
          </li>
        );
      })}
    </ul>
  );
}
