import { hasVerdict, type Measure, type Tally } from "../../teaching/trial.ts";

export const STATUSES: Readonly<Record<Tally["status"], string>> = {
  sat: "Satisfiable",
  unsat: "Unsatisfiable",
  running: "Running…",
  "step-limit": "Hit the step limit",
  "time-limit": "Hit the time limit",
  stopped: "Stopped",
};

export function printAmount(amount: number, measure: Measure): string {
  if (measure !== "milliseconds") return amount.toLocaleString("en");
  if (amount < 1) return "<1\u00a0ms";
  return amount < 1000 ? `${Math.round(amount)}\u00a0ms` : `${Number((amount / 1000).toFixed(1))}\u00a0s`;
}

/** A run without a verdict would have cost at least this much. */
export const printCost = (tally: Tally, measure: Measure): string =>
  (hasVerdict(tally) ? "" : "≥\u00a0") + printAmount(tally[measure], measure);
