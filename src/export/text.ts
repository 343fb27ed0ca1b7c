import type { Derivation } from "../derivation/derivation.ts";
import type { State } from "../kernel/state.ts";
import { isDecision, type Trail } from "../kernel/trail.ts";
import { clauseName } from "../logic/clause-names.ts";
import { printPhrase } from "../logic/phrase.ts";
import { printClause, printLiteral, printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { ruleTitle } from "../systems/systems.ts";
import { describeOutcome } from "./outcome.ts";
import { commentOn, printClauseSet, printOwnPart } from "./rows.ts";

/** Columns are aligned within a page of rows, so that a long derivation is never held as text. */
const PAGE = 200;

/** A wider state pushes its own arrow to the right, and not those of the others. */
const MAX_ALIGNED = 100;

interface Row {
  readonly state: string;
  readonly rule: string;
  readonly note: string;
}

/** The main line as the papers print it, one line of text at a time, without line ends. */
export function* textLines(derivation: Derivation): Generator<string> {
  const { problem, line } = derivation;
  yield* preamble(problem);

  const printState = statePrinter(problem);
  let page: Row[] = [];
  let state = line.stateAt(0);
  for (const [index, step] of line.steps.entries()) {
    const next = line.stateAt(index + 1);
    const rule = `(${ruleTitle(state.calculus, step.rule)})`;
    if (page.length === PAGE) {
      yield* aligned(page);
      page = [];
    }
    page.push({
      state: printState(state),
      rule,
      note: printPhrase(
        problem,
        commentOn(step, state, next, (id) => clauseName(problem, id)),
      ),
    });
    state = next;
  }
  yield* aligned(page);
  yield printState(state);
  yield "";
  yield describeOutcome(problem, state);
}

function* preamble(problem: Problem): Generator<string> {
  const { clauses, definitions } = problem;
  yield clauses.length > 0 ? "N has the clauses" : "N has no clauses";
  const width = clauses.reduce((most, _, index) => Math.max(most, clauseName(problem, index + 1).length), 0);
  for (const [index, clause] of clauses.entries()) {
    yield `  ${clauseName(problem, index + 1).padEnd(width)}  ${printClause(problem, clause)}`;
  }
  if (definitions.length > 0) yield "where";
  for (const { constant, meaning } of definitions) {
    yield `  ${printTerm(constant)} stands for ${printTerm(meaning)}`;
  }
  yield "";
}

function* aligned(rows: readonly Row[]): Generator<string> {
  const stateWidth = Math.max(0, ...rows.map(({ state }) => state.length).filter((n) => n <= MAX_ALIGNED));
  const ruleWidth = Math.max(0, ...rows.map(({ rule }) => rule.length));
  for (const { state, rule, note } of rows) {
    yield `${state.padEnd(stateWidth)}  ⟹ ${note ? `${rule.padEnd(ruleWidth)}  ${note}` : rule}`;
  }
}

/** Prints M ‖ N. It remembers the last N, which few steps change. */
function statePrinter(problem: Problem): (state: State) => string {
  const printTrail = trailPrinter(problem);
  let last: { clauses: State["clauses"]; text: string } | undefined;
  return (state) => {
    const { trail, clauses, failedOn } = state;
    if (failedOn) return "fail";
    if (last?.clauses !== clauses) {
      last = { clauses, text: printClauseSet(clauses, problem, "N", (id) => clauseName(problem, id)) };
    }
    return `${printTrail(trail)} ‖ ${last.text}${printOwnPart(problem, state)}`;
  };
}

function trailPrinter(problem: Problem): (trail: Trail) => string {
  const hasSpace = (text: string): boolean => text.includes(" ");
  // Literals such as a = b cannot be told apart by spaces alone.
  const needsCommas = [...problem.atoms.values()].some((term) => hasSpace(printTerm(term)));
  const texts: string[] = [];
  // Precondition: the trails come in order. A step keeps a beginning of M and adds at most one literal.
  return ({ size, last }) => {
    if (!last) return "∅";
    const text = printLiteral(problem, last.literal);
    texts.length = size - 1;
    texts.push(isDecision(last) ? `${hasSpace(text) ? `(${text})` : text}ᵈ` : text);
    return texts.join(needsCommas ? ", " : " ");
  };
}
