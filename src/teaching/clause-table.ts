// The table of simplified clauses: one column for each trail of a run, and one row for each clause.
import type { Derivation } from "../derivation/derivation.ts";
import type { StepHistory } from "../derivation/step-history.ts";
import type { Member } from "../kernel/clause-set.ts";
import { type Effects, effectsOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";
import { clauseName } from "../logic/clause-names.ts";
import type { Phrase } from "../logic/phrase.ts";
import { subscript } from "../logic/print.ts";
import { isScored } from "../search/scores.ts";
import { SETTINGS } from "../search/settings.ts";
import { ruleTitle } from "../systems/systems.ts";
import { openLiterals, printScore, scoresAt } from "./scores.ts";

const SCORES_SHOWN = 4;

/** The positions from `first` to `last` have one trail. The steps after them, up to `end`, lead to the next. */
export interface TrailSpan {
  /** From 1. */
  readonly number: number;
  readonly first: number;
  readonly last: number;
  readonly end: number;
}

export interface ClauseColumn {
  readonly number: number;
  readonly state: State;
  readonly steps: readonly AnyStep[];
  /** By the clause's number: its open literals, or undefined if it is true. */
  readonly open: ReadonlyMap<number, Clause | undefined>;
}

export interface ClauseCell {
  readonly text: Phrase;
  readonly status?: "true" | "false" | "unit";
}

export interface ClauseRow {
  readonly part: "state" | "clause" | "next";
  readonly label: Phrase;
  readonly cells: readonly ClauseCell[];
}

/** A step that leaves M as it is, such as Learn, gets no column of its own. */
export function spansOf(line: StepHistory, upTo: number): TrailSpan[] {
  const spans: TrailSpan[] = [];
  let first = 0;
  for (let last = 0; last <= upTo; last++) {
    const { addsLiteral, undoes } = effectsOf(line, line.steps[last]);
    if (last < upTo && !addsLiteral && !undoes) continue;
    spans.push({ number: spans.length + 1, first, last, end: Math.min(last + 1, upTo) });
    first = last + 1;
  }
  return spans;
}

/** A conflict is shown as it was found. What is learned from it starts in the next column. */
export function columnOf(line: StepHistory, { number, first, last, end }: TrailSpan): ClauseColumn {
  const before = line.stateAt(first);
  const inConflict =
    first === last || before.clauses.members().some(({ clause }) => before.trail.falsifies(clause));
  const state = inConflict ? before : line.stateAt(last);
  const open = new Map(state.clauses.members().map(({ id, clause }) => [id, openLiterals(state, clause)]));
  return { number, state, steps: line.steps.slice(first, end), open };
}

/** The clauses that are in N in any of the columns, in the order of N. */
export function membersOf(columns: readonly ClauseColumn[]): Member[] {
  const byId = new Map(
    columns.flatMap(({ state }) => state.clauses.members().map((member) => [member.id, member])),
  );
  return [...byId.values()].sort((a, b) => a.id - b.id);
}

const commas = (phrases: readonly Phrase[]): Phrase =>
  phrases.flatMap((phrase, i) => (i > 0 ? [", ", ...phrase] : phrase));

function clauseCell({ open }: ClauseColumn, id: number): ClauseCell {
  if (!open.has(id)) return { text: [] };
  const clause = open.get(id);
  if (!clause) return { text: [{ math: "✓" }], status: "true" };
  if (clause.length === 0) return { text: [{ math: "×" }], status: "false" };
  return { text: [{ clause }], status: clause.length === 1 ? "unit" : undefined };
}

function assignmentOf({ trail }: State, atMost: number): Phrase {
  const shown = Math.min(trail.size, atMost);
  const literals = Array.from(
    { length: shown },
    (_, i): Phrase => [{ literal: trail.at(trail.size - shown + i).literal }],
  );
  return trail.size === 0 ? [{ math: "∅" }] : commas(shown < trail.size ? [["…"], ...literals] : literals);
}

/** They matter only where a decision is due. */
function scoresIn({ settings }: Derivation, { state, steps, open }: ClauseColumn): Phrase {
  const decides = steps.some((step) => effectsOf(state, step).addsLiteral === "decision");
  if (!decides && (steps.length > 0 || [...open.values()].some((clause) => clause && clause.length < 2)))
    return [];
  const scores = scoresAt(state, settings);
  const best = scores
    .slice(0, SCORES_SHOWN)
    .map(([literal, score]): Phrase => [{ literal }, `:\u00a0${printScore(score)}`]);
  return commas(scores.length > SCORES_SHOWN ? [...best, ["…"]] : best);
}

const NEXT_ROWS: Partial<Record<NonNullable<Effects["addsLiteral"]>, string>> = {
  unit: "Propagation",
  theory: "Propagation",
  pure: "Pure literal",
  decision: "Decision",
};

/** A profile that renames the rule renames its row. */
const RULE_OF_ROW: Readonly<Record<string, string>> = {
  Propagation: "UnitPropagate",
  "Pure literal": "PureLiteral",
  Decision: "Decide",
};

const OTHER_STEPS = "Other steps";

function stepsIn(label: string, { state, steps }: ClauseColumn): Phrase {
  return commas(
    steps.flatMap((step): Phrase[] => {
      const { addsLiteral } = effectsOf(state, step);
      if (((addsLiteral && NEXT_ROWS[addsLiteral]) ?? OTHER_STEPS) !== label) return [];
      const literal: Phrase = addsLiteral && step.literal ? [{ literal: step.literal }] : [];
      if (label !== OTHER_STEPS) return [addsLiteral === "theory" ? [...literal, " (theory)"] : literal];
      return [[ruleTitle(state.calculus, step.rule), ...(literal.length > 0 ? [" "] : []), ...literal]];
    }),
  );
}

/** The rows below the step numbers. An assignment is cut to its last `literalsAtMost` literals. */
export function rowsFor(
  derivation: Derivation,
  columns: readonly ClauseColumn[],
  members = membersOf(columns),
  literalsAtMost = Number.POSITIVE_INFINITY,
): ClauseRow[] {
  const { problem, settings, line } = derivation;
  const row = (
    part: ClauseRow["part"],
    label: string,
    textOf: (column: ClauseColumn) => Phrase,
  ): ClauseRow => ({
    part,
    label: [label],
    cells: columns.map((column) => ({ text: textOf(column) })),
  });
  const next = (label: string): ClauseRow =>
    row("next", settings.profile?.rules[RULE_OF_ROW[label]] ?? label, (column) => stepsIn(label, column));
  const hasPure = line.calculus.definition.rules.includes("PureLiteral") && settings.pure !== "off";
  const ifUsed = (made: ClauseRow): ClauseRow[] =>
    made.cells.some(({ text }) => text.length > 0) ? [made] : [];
  return [
    row("state", "Level", ({ state }) => [String(state.trail.level)]),
    row("state", "Assignment", ({ state }) => assignmentOf(state, literalsAtMost)),
    ...members.map(
      ({ id, clause }): ClauseRow => ({
        part: "clause",
        label: [clauseName(problem, id, subscript), ": ", { clause }],
        cells: columns.map((column) => clauseCell(column, id)),
      }),
    ),
    next("Propagation"),
    ...(hasPure ? [next("Pure literal")] : ifUsed(next("Pure literal"))),
    ...(isScored(settings.order)
      ? [row("next", SETTINGS.order.options[settings.order], (column) => scoresIn(derivation, column))]
      : []),
    next("Decision"),
    ...ifUsed(next(OTHER_STEPS)),
  ];
}
