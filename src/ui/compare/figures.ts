import {
  type Cost,
  type Measure,
  medianCost,
  NOTHING_YET,
  type Tally,
} from "../../teaching/compare/trial.ts";
import type { ResultCell } from "./experiment.ts";

const STATUSES: Readonly<Record<Tally["status"], string>> = {
  sat: "Satisfiable",
  unsat: "Unsatisfiable",
  running: "Running…",
  "step-limit": "Hit the step limit",
  "time-limit": "Hit the time limit",
  stopped: "Stopped",
  "too-large": "Too large to compile",
};

export function printAmount(amount: number, measure: Measure): string {
  if (measure !== "milliseconds") return amount.toLocaleString("en");
  if (amount < 1) return "<1\u00a0ms";
  return amount < 1000 ? `${Math.round(amount)}\u00a0ms` : `${Number((amount / 1000).toFixed(1))}\u00a0s`;
}

export const printCost = ({ amount, exact }: Cost, measure: Measure): string =>
  (exact ? "" : "≥\u00a0") + printAmount(amount, measure);

export const isSettled = (cell: ResultCell): boolean =>
  cell.every(({ tally }) => tally && tally.status !== "running");

/** A run that has not begun is one cut short at no cost. */
export const costOf = (cell: ResultCell, measure: Measure): Cost =>
  medianCost(
    cell.map(({ tally }) => tally ?? { ...NOTHING_YET, status: "stopped" }),
    measure,
  );

/** Undefined if no run has begun. */
export function printStatus(cell: ResultCell): string | undefined {
  const statuses = cell.flatMap(({ tally }) => tally?.status ?? []);
  if (statuses.includes("running")) return STATUSES.running;
  if (cell.length === 1 || statuses.length === 0) return statuses.map((status) => STATUSES[status])[0];
  const [sat, unsat] = ["sat", "unsat"].map(
    (verdict) => statuses.filter((status) => status === verdict).length,
  );
  return Object.entries({ sat, unsat, unfinished: cell.length - sat - unsat })
    .filter(([, amount]) => amount > 0)
    .map(([word, amount]) => `${amount}\u00a0${word}`)
    .join(", ");
}
