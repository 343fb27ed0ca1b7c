import { Fragment, type ReactNode } from "react";
import type { Clause, Literal } from "../../logic/clause.ts";
import { useNotation } from "./context.tsx";
import { Lit } from "./Lit.tsx";

interface Props {
  readonly clause: Clause;
  /** Longer clauses end in a count of the literals left out. */
  readonly atMost?: number;
  readonly children?: (literal: Literal) => ReactNode;
}

export function ClauseText({
  clause,
  atMost = 12,
  children = (literal) => <Lit literal={literal} />,
}: Props): ReactNode {
  const shown = clause.length > atMost + 1 ? clause.slice(0, atMost) : clause;
  const isSet = useNotation().settings.clauseForm === "set";
  return (
    <span className="math clause">
      {isSet ? "{" : clause.length === 0 && "⊥"}
      {shown.map((literal, index) => (
        <Fragment key={literal}>
          {index > 0 && (isSet ? ", " : <span className="or">{"\u00a0∨ "}</span>)}
          {children(literal)}
        </Fragment>
      ))}
      {shown !== clause && (
        <span className="more">
          {isSet ? ", " : " ∨ "}
          {clause.length - shown.length} more
        </span>
      )}
      {isSet && "}"}
    </span>
  );
}
