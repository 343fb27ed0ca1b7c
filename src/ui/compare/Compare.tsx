import { type ReactNode, useMemo } from "react";
import "./compare.css";
import { isGenerated, sameRuns } from "../../teaching/compare/comparison.ts";
import { READY_COMPARISONS, type ReadyComparison } from "../../teaching/compare/ready.ts";
import { useDerivation } from "../session/store.ts";
import { ChoicesForm } from "./ChoicesForm.tsx";
import { choose, contestOf, strategiesOffered, useChoices } from "./choices.ts";
import { startExperiment, useExperiment } from "./experiment.ts";
import { Growth } from "./Growth.tsx";
import { Progress } from "./Progress.tsx";
import { Standings } from "./Standings.tsx";

function startReady(ready: ReadyComparison): void {
  const { subject, samples, contenders, stepLimit, measure, point } = ready;
  choose({ ...subject, samples, contenders, stepLimit, measure });
  startExperiment(ready, point);
}

function Results({ stale }: { readonly stale: boolean }): ReactNode {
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
  const [{ subject }] = chosen[0];
  return (
    <>
      <p aria-live="polite" className={stale ? "compare-stale" : undefined}>
        {stale ? (
          <>
            <b>Out of date.</b> These results are for other choices than the form now shows. Press Run.
          </>
        ) : (
          point
        )}
      </p>
      <Standings cells={chosen} />
      {isGenerated(subject) ? (
        <Growth rows={rows} generator={subject.generator} />
      ) : (
        <p className="compare-empty">
          A small problem seldom tells strategies apart. With a generated one, a plot here shows how the cost
          grows with its size.
        </p>
      )}
    </>
  );
}

/** Strategies side by side on one problem, and their cost as the problem grows. */
export default function Compare(): ReactNode {
  const point = useExperiment((experiment) => experiment.point);
  const asked = useExperiment((experiment) => experiment.asked);
  const choices = useChoices();
  const derivation = useDerivation((all) => all);
  const offered = useMemo(
    () => strategiesOffered(choices.generator, derivation),
    [choices.generator, derivation],
  );
  const contest = contestOf(choices, derivation, offered);
  const stale = !!asked && !sameRuns(asked, [contest, derivation.settings]);
  return (
    <div className="compare-layout">
      <fieldset className="compare-ready">
        <legend className="unseen">Ready comparisons</legend>
        {READY_COMPARISONS.map((ready) => (
          <button
            key={ready.title}
            type="button"
            aria-pressed={ready.point === point && !stale}
            onClick={() => startReady(ready)}
          >
            {ready.title}
          </button>
        ))}
      </fieldset>
      <ChoicesForm contest={contest} offered={offered} />
      <section className="compare-results" aria-label="Results" data-stale={stale || undefined}>
        <Progress />
        <Results stale={stale} />
      </section>
    </div>
  );
}
