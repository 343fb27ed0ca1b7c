import type { ReactNode } from "react";
import { nameOf, titleOfSubject, traitsOf } from "../../teaching/compare/comparison.ts";
import { MEASURES, type Measure } from "../../teaching/compare/trial.ts";
import { openRun, type ResultCell, useExperiment } from "./experiment.ts";
import { costOf, isSettled, printCost, printStatus } from "./figures.ts";
import { Mark } from "./Mark.tsx";

const COLUMNS = Object.keys(MEASURES) as Measure[];

const MEANINGS: Partial<Record<Measure, string>> = {
  lemmas: "Clauses added to N: learned clauses and theory lemmas",
  milliseconds:
    "The engine's time to find the steps, without encoding the problem, or checking or drawing the steps",
};

/** The contenders on one problem, side by side. */
export function Standings({ cells }: { readonly cells: readonly ResultCell[] }): ReactNode {
  const running = useExperiment((experiment) => experiment.running);
  const highest = (measure: Measure): number =>
    Math.max(1, ...cells.map((cell) => costOf(cell, measure).amount));
  const [{ subject, settings }] = cells[0];
  const guided = settings.decide.length + settings.prefer.length > 0;
  return (
    <table className="standings">
      <caption>
        {titleOfSubject(subject, cells[0].length)}
        {guided && <span className="hint">, with its given decisions</span>}
      </caption>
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
        {cells.map((cell, series) => {
          const [{ contender }] = cell;
          const [strategy, ...traits] = traitsOf(contender);
          const status = printStatus(cell);
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: the same contender may be entered twice
            <tr key={series} data-open={!costOf(cell, "steps").exact || undefined}>
              <th scope="row">
                <Mark series={series} />
                {strategy} <span className="hint">{traits.join(", ")}</span>
              </th>
              <td className="standing">{status ?? (running ? "Waiting" : "Not run")}</td>
              {COLUMNS.map((measure) => (
                <td key={measure} className="cost" data-label={MEASURES[measure]}>
                  {status && printCost(costOf(cell, measure), measure)}
                  <span
                    className="share"
                    style={{ width: `${(100 * costOf(cell, measure).amount) / highest(measure)}%` }}
                  />
                </td>
              ))}
              <td className="opener">
                <button
                  type="button"
                  aria-label={`Open ${nameOf(contender)}`}
                  title={cell.length > 1 ? "Opens the run of the median length" : undefined}
                  disabled={!isSettled(cell)}
                  onClick={() => openRun(cell)}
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
