import type { Format } from "../input/input.ts";
import { noStatistics, type Statistics } from "../search/engine/statistics.ts";

/** What one check took. */
export interface Measured {
  readonly statistics: Statistics;
  readonly seconds: number;
}

const figuresOf = ({ statistics, seconds }: Measured): [name: string, amount: string][] =>
  Object.entries({ ...statistics, seconds: seconds.toFixed(3) }).map(([name, amount]) => [
    name.replace(/[A-Z]/g, "-$&").toLowerCase(),
    String(amount),
  ]);

/** A comment of the input's format, so that it does no harm where both outputs are joined. */
export const statisticsLine = (format: Format, measured: Measured): string =>
  [format === "dimacs" ? "c" : ";", ...figuresOf(measured).map((figure) => figure.join("="))].join(" ");

/** The answer to `(get-info :all-statistics)`. */
export function statisticsReply(measured: Measured = { statistics: noStatistics(), seconds: 0 }): string {
  const attributes = figuresOf(measured).map(([name, amount]) => `:${name} ${amount}`);
  return `(${attributes.join(" ")})`;
}
