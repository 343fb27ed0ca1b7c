import { memo, type ReactNode } from "react";
import "./derivation.css";
import type { StepHistory } from "../../derivation/step-history.ts";
import type { Step } from "../../kernel/step.ts";
import { printCount } from "../../logic/print.ts";
import { EvenList } from "../common/EvenList.tsx";
import { lazy } from "../loading/lazy.tsx";
import { followBranch, goTo } from "../session/stepping.ts";
import { setView, useScene } from "../session/store.ts";
import { StepText } from "./StepText.tsx";

const NoteMark = lazy(
  () => import("./NoteMark.tsx"),
  () => "•",
);

function Branches({
  line,
  branches,
}: {
  readonly line: StepHistory;
  readonly branches: readonly StepHistory[];
}): ReactNode {
  const forks = branches
    .map((branch) => ({ branch, from: branch.sharedWith(line) }))
    .filter(({ branch, from }) => from < branch.length);
  if (forks.length === 0) return null;
  return (
    <ul className="branches" aria-label="Branches">
      {forks.map(({ branch, from }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a branch has no name
        <li key={index}>
          <button type="button" className="bare step-row" onClick={() => followBranch(branch)}>
            <span className="label">Branch at {(from + 1).toLocaleString("en")}</span>
            <StepText step={branch.steps[from]} />
            <span className="label">to {branch.length.toLocaleString("en")}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

interface RowProps {
  readonly step: Step;
  readonly number: number;
  /** 0 for the step just taken, and 1 for those ahead. */
  readonly side: number;
  readonly note: string | undefined;
  readonly label: string | undefined;
}

const StepRow = memo(function StepRow({ step, number, side, note, label }: RowProps): ReactNode {
  const printed = printCount(number);
  return (
    <button
      type="button"
      className="bare step-row"
      tabIndex={-1}
      aria-current={side === 0 ? "step" : undefined}
      data-future={side > 0 || undefined}
      onClick={() => goTo(number)}
    >
      <span className="label">
        {note === undefined ? (
          printed
        ) : (
          <NoteMark key={number} number={printed} note={note} meanwhile={`${printed}•`} />
        )}
      </span>
      <StepText step={step} />
      <span className="label">{label}</span>
    </button>
  );
});

export function DerivationPanel(): ReactNode {
  const { derivation, state, question } = useScene();
  const { line, branches, position } = derivation;
  const row = (index: number): ReactNode => {
    const step = line.steps[index];
    const member = "clause" in step && !("level" in step) ? state.clauses.find(step.clause) : undefined;
    return (
      <StepRow
        step={step}
        number={index + 1}
        side={Math.sign(index + 1 - position)}
        note={derivation.notes?.get(step)}
        label={"level" in step ? `level ${step.level}` : member && state.clauses.nameOf(member)}
      />
    );
  };
  return (
    <section className="panel derivation" aria-label="Derivation">
      <h2>
        Derivation
        {!question && (
          <button type="button" className="bare link" onClick={() => setView({ tab: "papers" })}>
            As in the papers
          </button>
        )}
      </h2>
      {line.length === 0 ? (
        <p className="hint">No step yet.</p>
      ) : (
        <div className="steps">
          <EvenList
            label="Steps"
            count={line.length}
            wholeUpTo={100}
            rowSize={1.5}
            focus={Math.max(0, position - 1)}
          >
            {row}
          </EvenList>
        </div>
      )}
      <Branches line={line} branches={branches} />
    </section>
  );
}
