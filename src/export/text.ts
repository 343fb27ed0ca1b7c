import type { Derivation } from "../derivation/derivation.ts";
import type { State } from "../kernel/state.ts";
import { isDecision, type Trail } from "../kernel/trail.ts";
import { clauseName } from "../logic/clause-names.ts";
import { printTerm } from "../logic/print.ts";
import { ruleTitle } from "../systems/systems.ts";
import { clauseTableLines } from "./clause-table.ts";
import { headingsOf, printedFormOf, printedRows } from "./forms.ts";
import { type Markup, type Notation, type Pieces, PLAIN, write } from "./markup.ts";
import { describeOutcome } from "./outcome.ts";
import { commentOn, legendOf, printOwnPart } from "./rows.ts";
import { type Naming, printClauseSet } from "./states.ts";

/** Columns are aligned within a page of rows, so that a long derivation is never held as text. */
const PAGE = 200;

/** A wider cell pushes its own row to the right, and not the others. */
const MAX_ALIGNED = 100;

/** Names stay as they are: whoever prints the lines spells out control characters. */
const TEXT: Markup = { ...PLAIN, text: (text) => text, symbols: (text) => text };

/** The main line in the form that its settings name, one line of text at a time, without line ends. */
export function* textLines(derivation: Derivation): Generator<string> {
  const { problem, line, settings } = derivation;
  const name: Naming = (id) => clauseName(problem, id);
  yield* preamble(derivation, name);
  const form = printedFormOf(derivation);
  if (form === "simplified") yield* clauseTableLines(derivation, line.length, "text", {});
  else if (form === "papers") yield* asInThePapers(derivation, name);
  else yield* aligned(cellsOf(derivation, name));
  yield "";
  yield describeOutcome(problem, line.stateAt(line.length), settings.clauseSet);
}

function* preamble(derivation: Derivation, name: Naming): Generator<string> {
  const { clauses } = derivation.problem;
  yield `${derivation.settings.clauseSet} has ${clauses.length > 0 ? "the" : "no"} clauses`;
  const width = clauses.reduce((most, _, index) => Math.max(most, name(index + 1).length), 0);
  for (const [index, clause] of clauses.entries())
    yield `  ${name(index + 1).padEnd(width)}  ${write(TEXT, derivation, [{ clause }])}`;
  const legend = legendOf(derivation);
  if (legend.length > 0) yield "where";
  for (const entry of legend) yield `  ${write(TEXT, derivation, entry)}`;
  yield "";
}

function* cellsOf(derivation: Derivation, name: Naming): Generator<string[]> {
  const written = (cells: readonly Pieces[]): string[] => cells.map((cell) => write(TEXT, derivation, cell));
  const headings = headingsOf(derivation, name);
  if (headings) yield written(headings);
  for (const { cells } of printedRows(derivation, derivation.line.length, name)) yield written(cells);
}

function* asInThePapers(derivation: Derivation, name: Naming): Generator<string> {
  const { line } = derivation;
  const printState = statePrinter(derivation, name);
  function* rows(): Generator<string[]> {
    let state = line.stateAt(0);
    for (const [index, step] of line.steps.entries()) {
      const next = line.stateAt(index + 1);
      const comment = write(TEXT, derivation, commentOn(step, state, next, name));
      yield [printState(state), `⟹ (${ruleTitle(state.calculus, step.rule)})`, comment];
      state = next;
    }
  }
  yield* aligned(rows());
  yield printState(line.stateAt(line.length));
}

/** An overline takes no room. */
const widthOf = (text: string): number => text.replaceAll("\u0305", "").length;

function* aligned(rows: Iterable<readonly string[]>): Generator<string> {
  let page: (readonly string[])[] = [];
  function* flush(): Generator<string> {
    const widths = (page[0] ?? []).map((_, column) =>
      Math.max(0, ...page.map((row) => widthOf(row[column])).filter((width) => width <= MAX_ALIGNED)),
    );
    for (const row of page) {
      const last = row.findLastIndex(Boolean);
      const padded = (cell: string, column: number): string =>
        column < last ? cell + " ".repeat(Math.max(0, widths[column] - widthOf(cell))) : cell;
      yield row
        .slice(0, last + 1)
        .map(padded)
        .join("  ");
    }
    page = [];
  }
  for (const row of rows) if (page.push(row) === PAGE) yield* flush();
  yield* flush();
}

/** Prints M ‖ N. It remembers the last N, which few steps change. */
function statePrinter(notation: Notation, name: Naming): (state: State) => string {
  const { problem, settings } = notation;
  const printTrail = trailPrinter(notation);
  let last: { clauses: State["clauses"]; text: string } | undefined;
  return (state) => {
    const { trail, clauses, failedOn } = state;
    if (failedOn) return "fail";
    if (last?.clauses !== clauses)
      last = { clauses, text: printClauseSet(clauses, problem, settings.clauseSet, name) };
    return `${printTrail(trail)} ‖ ${last.text}${printOwnPart(problem, state)}`;
  };
}

function trailPrinter(notation: Notation): (trail: Trail) => string {
  // Literals such as a = b cannot be told apart by spaces alone.
  const needsCommas = [...notation.problem.atoms.values()].some((term) => printTerm(term).includes(" "));
  const texts: string[] = [];
  // Precondition: the trails come in order. A step keeps a beginning of M and adds at most one literal.
  return ({ size, last }) => {
    if (!last) return "∅";
    texts.length = size - 1;
    texts.push(write(TEXT, notation, [{ literal: last.literal, decision: isDecision(last) }]));
    return texts.join(needsCommas ? ", " : " ");
  };
}
