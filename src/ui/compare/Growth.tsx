import { format } from "d3";
import { type ReactNode, useState } from "react";
import { plotFigure } from "../../pictures/plot.ts";
import { distinctionsOf, type Generated, nameOf } from "../../teaching/compare/comparison.ts";
import { type GeneratorId, generatorOf } from "../../teaching/compare/generators.ts";
import { MEASURES, type Measure } from "../../teaching/compare/trial.ts";
import { useSize } from "../common/use-size.ts";
import { Viewport } from "../picture/Viewport.tsx";
import { capitalised } from "../session/notices.ts";
import { choose, useChoices } from "./choices.ts";
import { type Experiment, openRun, type ResultCell } from "./experiment.ts";
import { costOf, isSettled, printAmount, printCost, printStatus } from "./figures.ts";

interface Props {
  readonly rows: Experiment["rows"];
  readonly generator: GeneratorId;
}

const sizeOf = (row: readonly ResultCell[]): number => (row[0][0].subject as Generated).size;

function Cost({ cell, measure }: { readonly cell: ResultCell; readonly measure: Measure }): ReactNode {
  if (!isSettled(cell)) return <span className="hint">no result</span>;
  return (
    <button type="button" className="bare" title="Open this run" onClick={() => openRun(cell)}>
      <u>{printCost(costOf(cell, measure), measure)}</u>{" "}
      <span className="hint">{printStatus(cell)?.toLowerCase()}</span>
    </button>
  );
}

function Figures({ rows, generator, measure }: Props & { readonly measure: Measure }): ReactNode {
  return (
    <table className="growth-figures" aria-label={`${MEASURES[measure]} by size`}>
      <thead>
        <tr>
          <th scope="col">{capitalised(generatorOf(generator).unit)}</th>
          {rows[0].map(([{ contender }], series) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: the same contender may be entered twice
            <th key={series} scope="col">
              {nameOf(contender)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={sizeOf(row)}>
            <th scope="row">{sizeOf(row)}</th>
            {row.map((cell, series) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: as above
              <td key={series}>
                <Cost cell={cell} measure={measure} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Cost against size, as a plot or as its figures. */
export function Growth({ rows, generator }: Props): ReactNode {
  const measure = useChoices((choices) => choices.measure);
  const [asTable, setAsTable] = useState(false);
  const [ref, size] = useSize();
  const { unit, random } = generatorOf(generator);
  const series = distinctionsOf(rows[0].map(([{ contender }]) => contender)).map((label, index) => ({
    label,
    points: rows
      .filter((row) => isSettled(row[index]))
      .map((row) => {
        const { amount, exact } = costOf(row[index], measure);
        return { size: sizeOf(row), cost: amount, finished: exact };
      }),
  }));
  const print = (cost: number): string => printAmount(cost, measure);
  const plot =
    size &&
    plotFigure({
      ...size,
      series,
      sizes: rows.map(sizeOf),
      unit,
      measure: MEASURES[measure],
      printTick: measure === "milliseconds" ? print : format("~s"),
      printCost: print,
    });
  const cutShort = series.some(({ points }) => points.some(({ finished }) => !finished));
  return (
    <div className="growth">
      <div className="growth-bar">
        <label>
          <select
            aria-label="Measure"
            value={measure}
            onChange={(event) => choose({ measure: event.currentTarget.value as Measure })}
          >
            {Object.entries(MEASURES).map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>{" "}
          against size
        </label>
        <span className="hint">
          {!asTable && "Log scale: a straight line is exponential growth. "}
          {random && rows[0][0].length === 1 && "One random problem for each size. "}
          {cutShort && !asTable && "An arrow marks a run cut short."}
        </span>
        <button type="button" className="bare link" onClick={() => setAsTable(!asTable)}>
          {asTable ? "Show the plot" : "Show the figures"}
        </button>
      </div>
      <div ref={ref} className="growth-picture">
        {asTable ? (
          <Figures rows={rows} generator={generator} measure={measure} />
        ) : (
          plot && <Viewport figure={plot} />
        )}
      </div>
    </div>
  );
}
