import type { Objective } from "../../input/input.ts";
import { printNumber } from "../../logic/number.ts";
import type { Optimum, Round } from "../../models/optimise.ts";

const nameOf = ({ text, isSoft }: Objective): string =>
  (isSoft ? `the weight of false soft assertions ${text}` : text).replace(/\s+/g, " ").trim();

export function optimumInWords(objective: Objective, optimum: Optimum): string {
  const [best, limit, side] =
    objective.direction === "maximize" ? ["maximum", "supremum", "above"] : ["minimum", "infimum", "below"];
  const name = nameOf(objective);
  if (optimum.kind === "undetermined")
    return `${name} is not optimised, as an earlier objective has no optimum`;
  if (optimum.kind === "unbounded") return `${name} has no ${best}: it is unbounded ${side}`;
  const value = printNumber(optimum.value);
  if (optimum.kind === "attained") return `${best} of ${name}: ${value}`;
  return `${name} has no ${best}: its ${limit} ${value} is not attained`;
}

export function roundInWords(objective: Objective, { bound, isStrict, reached }: Round): string {
  const sign = (objective.direction === "maximize" ? "≥>" : "≤<")[Number(isStrict)];
  const asked =
    bound === undefined ? "No bound yet" : `With ${nameOf(objective)} ${sign} ${printNumber(bound)}`;
  return `${asked}: ${reached === undefined ? "no model" : `a model with the value ${printNumber(reached)}`}`;
}
