import { Fragment, type ReactNode } from "react";
import { familyOf } from "../../systems/systems.ts";
import "./derivation.css";
import { membersOf } from "../../analysis/clause-status.ts";
import { printedFormOf } from "../../export/forms.ts";
import type { State } from "../../kernel/state.ts";
import { isDecision } from "../../kernel/trail.ts";
import ClauseTableView from "../clause-table/ClauseTableView.tsx";
import { VirtualList } from "../common/VirtualList.tsx";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { Schema, Sentence } from "../notation/Sentence.tsx";
import { goTo } from "../session/stepping.ts";
import { useScene } from "../session/store.ts";
import { PrintedView } from "./PrintedView.tsx";
import { useRuleTitle } from "./StepText.tsx";

const MAX_LITERALS = 24;
const MAX_CLAUSES = 12;

function TrailText({ state: { trail } }: { readonly state: State }): ReactNode {
  if (trail.size === 0) return "∅";
  const first = Math.max(0, trail.size - MAX_LITERALS);
  return (
    <>
      {first > 0 && "… "}
      {Array.from({ length: trail.size - first }, (_, i) => trail.at(first + i)).map((entry) => (
        <Fragment key={entry.literal}>
          <span className="in-trail">
            <Lit literal={entry.literal} decision={isDecision(entry)} maxLength={40} />
          </span>{" "}
        </Fragment>
      ))}
    </>
  );
}

/** The input is written out once, as N. A state's own clauses are N and what was learned since. */
function ClausesText({ state, inputSize }: { readonly state: State; readonly inputSize: number }): ReactNode {
  const members = membersOf(state.clauses);
  const inputLeft = members.findLastIndex((member) => !member.learned) + 1;
  const learned = members.length - inputLeft;
  const kept = new Set(inputLeft < inputSize ? members.map(({ id }) => id) : []);
  const gone =
    inputLeft < inputSize
      ? Array.from({ length: inputSize }, (_, i) => i + 1).filter((id) => !kept.has(id))
      : [];
  return (
    <>
      <Schema>N</Schema>
      {gone.length > 0 && (
        <span className="more"> without {gone.map((id) => state.clauses.nameOf({ id })).join(", ")}</span>
      )}
      {learned > 2 && <span className="more">, {learned - 1} learned</span>}
      {members.slice(learned > 2 ? -1 : inputLeft).map(({ id, clause }) => (
        <Fragment key={id}>
          ,{" "}
          <span className="in-trail">
            <ClauseText clause={clause} atMost={5} />
          </span>
        </Fragment>
      ))}
    </>
  );
}

/** The derivation as the papers print it: one state a line, and the rule that leaves it. */
export default function PapersView(): ReactNode {
  const { derivation, problem } = useScene();
  const { line, position } = derivation;
  const title = useRuleTitle();
  const form = printedFormOf(derivation);
  if (form === "simplified") return <ClauseTableView />;
  const row = (index: number): ReactNode => {
    const state = line.stateAt(index);
    const step = line.steps[index];
    const own = !state.failedOn && familyOf(derivation.system).printOwn?.(state);
    return (
      <button
        type="button"
        className="bare paper-row math"
        tabIndex={-1}
        aria-current={index === position ? "step" : undefined}
        data-future={index > position || undefined}
        onClick={() => goTo(index)}
      >
        <span>{state.failedOn ? "fail" : <TrailText state={state} />}</span>
        <span>{!state.failedOn && "‖"}</span>
        <span>
          {!state.failedOn && <ClausesText state={state} inputSize={problem.clauses.length} />}
          {own && (
            <>
              {" "}
              ‖ <Sentence phrase={own} />
            </>
          )}
        </span>
        <span>{step && "⟹"}</span>
        <span className="rule-name">{step && `(${title(step.rule)})`}</span>
      </button>
    );
  };
  return (
    <div className="papers">
      <p className="hint">
        <Schema>N</Schema> is{" "}
        {problem.clauses.slice(0, MAX_CLAUSES).map((clause, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: input clauses are known by their place
          <span key={index} className="in-trail">
            {index > 0 && ", "}
            <ClauseText clause={clause} />
          </span>
        ))}
        {problem.clauses.length > MAX_CLAUSES &&
          ` and ${(problem.clauses.length - MAX_CLAUSES).toLocaleString("en")} more`}
        {problem.clauses.length === 0 && "empty"}
      </p>
      {form === "papers" ? (
        <VirtualList label="States" count={line.length + 1} estimate={28} focus={position}>
          {row}
        </VirtualList>
      ) : (
        <PrintedView />
      )}
    </div>
  );
}
