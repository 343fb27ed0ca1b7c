import { evaluate, type Interpretation } from "../../logic/model.ts";
import { subtermsOf, type Term } from "../../logic/term.ts";
import type { Value } from "../../logic/value.ts";

/** Turns a model of what a pass made into one of what it was given. */
export type Restorer = (model: Map<string, Interpretation>) => void;

/** A constant that is gone, and the term in normal form that has its value. */
export interface RemovedConstant {
  readonly name: string;
  readonly value: Term;
}

export function setConstant(model: Map<string, Interpretation>, name: string, value: Value): void {
  model.set(name, { rows: [{ args: [], value }] });
}

/** Precondition: no value mentions one of the constants. */
export const restorerOf =
  (removed: readonly RemovedConstant[]): Restorer =>
  (model) => {
    const values = evaluate(subtermsOf(removed.map(({ value }) => value)), model);
    for (const { name, value } of removed) setConstant(model, name, values[value.id]);
  };
