import type { ReactNode } from "react";
import "./compare.css";
import { isGenerated, READY_COMPARISONS, type ReadyComparison } from "../../teaching/comparison.ts";
import { ChoicesForm } from "./ChoicesForm.tsx";
import { choose, useChoices } from "./choices.ts";
import { startExperiment, useExperiment } from "./experiment.ts";
import { Growth } from "./Growth.tsx";
import { Progress } from "./Progress.tsx";
import { Standings } from "./Standings.tsx";

function startReady({ subject, contenders, point }: ReadyComparison): void {
  choose({ ...subject, contenders });
  startExperiment(subject, contenders, useChoices.getState().stepLimit, point);
}

function Results(): ReactNode {
  const { rows, point } = useExperiment();
  const chosen = rows.at(-1);
  if (!chosen) {
    return (
      <p className="compare-empty">
        Take a ready comparison, or choose a problem and strategies and press Run. Each run can then be opened
        and stepped through.
      </p>
    );
  }
  return (
    <>
      {point && <p>{point}</p>}
      <Standings entries={chosen} />
      {isGenerated(chosen[0].subject) ? (
        <Growth rows={rows} generator={chosen[0].subject.generator} />
      ) : (
        <p className="compare-empty">
          With a generated problem, a plot here shows how the cost grows with its size.
        </p>
      )}
    </>
  );
}

/** Strategies side by side on one problem, and their cost as the problem grows. */
export default function Compare(): ReactNode {
  const point = useExperiment((experiment) => experiment.point);
  return (
    <div className="compare-layout">
      <fieldset className="compare-ready">
        <legend className="unseen">Ready comparisons</legend>
        <span className="hint" aria-hidden="true">
          In one click
        </span>
        {READY_COMPARISONS.map((ready) => (
          <button
            key={ready.title}
            type="button"
            aria-pressed={ready.point === point}
            onClick={() => startReady(ready)}
          >
            {ready.title}
          </button>
        ))}
        <Progress />
      </fieldset>
      <ChoicesForm />
      <section className="compare-results" aria-label="Results">
        <Results />
      </section>
    </div>
  );
}
