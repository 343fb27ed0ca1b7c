// The forms of a printed derivation, as rows of cells that text, LaTeX, Markdown and the page all set.
import type { Derivation, Setup } from "../derivation/derivation.ts";
import { ruleTitle, SYSTEMS } from "../systems/systems.ts";
import { levelRows } from "./levels.ts";
import type { Pieces } from "./markup.ts";
import { commentOn } from "./rows.ts";
import { isFail, type Naming, partsOf, printState, stateFormOf } from "./states.ts";

/** `papers` is the transitions of M ‖ N, which each format aligns at the bars. */
export type PrintedForm = "papers" | "transitions" | "table" | "levels" | "simplified";

export function printedFormOf({ system, settings }: Pick<Setup, "system" | "settings">): PrintedForm {
  const needsTrail = settings.printed === "levels" || settings.printed === "simplified";
  const form = needsTrail && SYSTEMS[system].hasTrail === false ? "transitions" : settings.printed;
  return form === "transitions" && stateFormOf(system, settings) === "bars" ? "papers" : form;
}

export interface PrintedRow {
  /** Of the state that it shows. */
  readonly position: number;
  readonly cells: readonly Pieces[];
  /** What the author wrote about its step. */
  readonly note?: string;
}

/** Absent where the columns speak for themselves. */
export function headingsOf(derivation: Derivation, name: Naming): Pieces[] | undefined {
  if (printedFormOf(derivation) !== "table") return undefined;
  const parts = partsOf(derivation, derivation.line.stateAt(0), name);
  return [...parts.map(({ symbol }) => [{ math: symbol }]), ["rule"]];
}

/** A table names the rule that led to the state, and a transition the rule that leaves it. */
export function rowAt(derivation: Derivation, position: number, upTo: number, name: Naming): PrintedRow {
  const { line, notes } = derivation;
  const isTable = printedFormOf(derivation) === "table";
  const index = isTable ? position - 1 : position;
  const step = index < upTo ? line.steps[index] : undefined;
  const comment = step ? commentOn(step, line.stateAt(index), line.stateAt(index + 1), name) : [];
  const title = step && ruleTitle(line.calculus, step.rule);
  const note = step && notes?.get(step);
  const state = line.stateAt(position);
  if (!isTable) {
    const rule = title ? [{ math: "⟹" }, ` (${title})`] : [];
    return { position, note, cells: [printState(derivation, state, name), rule, comment] };
  }
  const parts = partsOf(derivation, state, name).map(({ value }, column) =>
    !isFail(state) ? value : column === 0 ? [{ math: "fail" }] : [],
  );
  const rule = !title ? [] : comment.length > 0 ? [`${title} (`, ...comment, ")"] : [title];
  return { position, note, cells: [...parts, rule] };
}

export function* printedRows(derivation: Derivation, upTo: number, name: Naming): Generator<PrintedRow> {
  if (printedFormOf(derivation) === "levels") return yield* levelRows(derivation, upTo, name);
  for (let position = 0; position <= upTo; position++) yield rowAt(derivation, position, upTo, name);
}
