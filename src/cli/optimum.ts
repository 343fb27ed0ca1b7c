import type { Objective } from "../input/input.ts";
import { printSmtNumber } from "../input/smtlib/print.ts";
import { INT, REAL } from "../logic/term.ts";
import type { Optimum } from "../models/optimise.ts";

/** As z3 writes it. */
export function smtOptimum({ direction }: Objective, optimum: Optimum): string {
  const isMaximum = direction === "maximize";
  if (optimum.kind === "undetermined") return "(interval (* (- 1) oo) oo)";
  if (optimum.kind === "unbounded") return isMaximum ? "oo" : "(* (- 1) oo)";
  const { kind, value } = optimum;
  if (kind === "attained") return printSmtNumber(value, value.includes("/") ? REAL : INT);
  return `(+ ${printSmtNumber(value, REAL)} ${isMaximum ? "(* (- 1.0) epsilon)" : "epsilon"})`;
}
