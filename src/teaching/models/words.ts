import type { Objective } from "../../input/input.ts";
import { isConstructor } from "../../logic/enumeration.ts";
import { evaluate, type Model } from "../../logic/model.ts";
import { printNumber } from "../../logic/number.ts";
import { printTerm } from "../../logic/print.ts";
import { printValue } from "../../logic/print-value.ts";
import { isConstant, subtermsOf, type Term } from "../../logic/term.ts";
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

export const MAX_TERM_LENGTH = 80;

export function valuesIn(model: Model, terms: readonly Term[]): string[] {
  const values = evaluate(subtermsOf(terms), model);
  return terms.map(
    (term) => `${printTerm(term, MAX_TERM_LENGTH)} = ${printValue(values[term.id], term.sort)}`,
  );
}

export const constantsAmong = (terms: readonly Term[]): Term[] =>
  terms.filter((term) => isConstant(term) && !isConstructor(term));
