import type { ReactNode } from "react";
import { nameOf, PRESETS, titleOfSubject } from "../../teaching/comparison.ts";
import { hasVerdict, MEASURES, type Measure } from "../../teaching/trial.ts";
import { type Entry, openRun, useExperiment } from "./experiment.ts";
import { printCost, STATUSES } from "./figures.ts";
import { Mark } from "./Mark.tsx";

const COLUMNS = Object.keys(MEASURES) as Measure[];

const MEANINGS: Partial<Record<Measure, string>> = {
  lemmas: "Clauses added to N: learned clauses and theory lemmas",
  milliseconds: "The engine's time to find the steps, without checking or drawing them",
};

/** The contenders on one problem, side by side. */
export function Standings({ entries }: { readonly entries: readonly Entry[] }): ReactNode {
  const running = useExperiment((experiment) => experiment.running);
  const highest = (measure: Measure): number =>
    Math.max(1, ...entries.map(({ tally }) => tally?.[measure] ?? 0));
  return (
    <table className="standings">
      <caption>{titleOfSubject(entries[0].subject)}</caption>
      <thead>
        <tr>
          <th scope="col">Strategy</th>
          <th scope="col">Verdict</th>
          {COLUMNS.map((measure) => (
            <th key={measure} scope="col" className="cost" title={MEANINGS[measure]}>
              {MEASURES[measure]}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {entries.map((entry, series) => {
          const { contender, tally } = entry;
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: the same contender may be entered twice
            <tr key={series} data-open={!(tally && hasVerdict(tally)) || undefined}>
              <th scope="row">
                <Mark series={series} />
                {contender.strategy} <span className="hint">{PRESETS[contender.preset].toLowerCase()}</span>
              </th>
              <td className="standing">{tally ? STATUSES[tally.status] : running ? "Waiting" : "Not run"}</td>
              {COLUMNS.map((measure) => (
                <td key={measure} className="cost" data-label={MEASURES[measure]}>
                  {tally && printCost(tally, measure)}
                  <span
                    className="share"
                    style={{ width: `${(100 * (tally?.[measure] ?? 0)) / highest(measure)}%` }}
                  />
                </td>
              ))}
              <td className="opener">
                <button
                  type="button"
                  aria-label={`Open ${nameOf(contender)}`}
                  disabled={!tally || tally.status === "running"}
                  onClick={() => tally && openRun(entry, tally)}
                >
                  Open
                </button>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
