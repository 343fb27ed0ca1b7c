import { Fragment, type ReactNode } from "react";
import type { Clause, Literal } from "../../logic/clause.ts";
import { sampleOf } from "../../logic/shorten.ts";
import { plainClause } from "../../pictures/plain-text.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { useNotation } from "./context.tsx";
import { Lit } from "./Lit.tsx";

interface Props {
  readonly clause: Clause;
  /** Longer clauses end in a count of the literals left out. */
  readonly atMost?: number;
  /** The first literals matter most, so they are the ones to keep. */
  readonly inOrder?: boolean;
  readonly children?: (literal: Literal) => ReactNode;
}

export function ClauseText({
  clause,
  atMost = 12,
  inOrder,
  children = (literal) => <Lit literal={literal} />,
}: Props): ReactNode {
  const shown = inOrder && clause.length > atMost + 1 ? clause.slice(0, atMost) : sampleOf(clause, atMost);
  const { problem, settings } = useNotation();
  const isSet = settings.clauseForm === "set";
  return (
    <span className="math clause">
      {isSet ? "{" : clause.length === 0 && "⊥"}
      {shown.map((literal, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: another clause in this place reuses the elements
        <Fragment key={index}>
          {index > 0 && (isSet ? ", " : <span className="or">{"\u00a0∨ "}</span>)}
          {children(literal)}
        </Fragment>
      ))}
      {shown !== clause && (
        <span className="more" title={plainClause(spellerFor({ problem, settings }), clause)}>
          {isSet ? ", " : " ∨ "}
          {clause.length - shown.length} more
        </span>
      )}
      {isSet && "}"}
    </span>
  );
}
