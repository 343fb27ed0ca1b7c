import { titleOf } from "../calculus/rules/index.ts";
import type { State } from "../calculus/state.ts";
import type { Step } from "../calculus/step.ts";
import { isDecision, type Trail } from "../calculus/trail.ts";
import type { Derivation } from "../derivation/derivation.ts";
import type { Clause } from "../logic/clause.ts";
import { printClause, printLiteral, printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { describeOutcome } from "./outcome.ts";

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
    const rule = `(${titleOf(step.rule, state.calculus.theory !== undefined)})`;
    if (page.length === PAGE) {
      yield* aligned(page);
      page = [];
    }
    page.push({ state: printState(state), rule, note: noteOn(problem, step, state, next) });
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
  const width = `C${clauses.length}`.length;
  for (const [index, clause] of clauses.entries()) {
    yield `  ${`C${index + 1}`.padEnd(width)}  ${printClause(problem, clause)}`;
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
  return ({ trail, clauses, failedOn }) => {
    if (failedOn) return "fail";
    if (last?.clauses !== clauses) {
      const ids = clauses.members().map(({ id }) => id);
      last = { clauses, text: printClauseSet(ids, problem.clauses.length) };
    }
    return `${printTrail(trail)} ‖ ${last.text}`;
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

/** "N", "N, C5–C9" or "N ∖ {C2}, C5", for the ascending numbers of the clauses that are present. */
function printClauseSet(ids: readonly number[], inputSize: number): string {
  const learned = ids.filter((id) => id > inputSize);
  let input = "N";
  if (ids.length - learned.length < inputSize) {
    const present = new Set(ids);
    const forgotten = Array.from({ length: inputSize }, (_, i) => i + 1).filter((id) => !present.has(id));
    input = `N ∖ {${ranges(forgotten).join(", ")}}`;
  }
  return [input, ...ranges(learned)].join(", ");
}

function ranges(ids: readonly number[]): string[] {
  const texts: string[] = [];
  for (let first = 0, last = 0; first < ids.length; first = ++last) {
    while (ids[last + 1] === ids[last] + 1) last++;
    const joint = last - first > 1 ? "–" : ", ";
    texts.push(first === last ? `C${ids[first]}` : `C${ids[first]}${joint}C${ids[last]}`);
  }
  return texts;
}

/** The clause that the step uses, learns or forgets. */
function noteOn(problem: Problem, step: Step, before: State, after: State): string {
  const named = (clause: Clause): string => {
    const member = before.clauses.find(clause);
    return member ? `C${member.id}` : printClause(problem, clause);
  };
  switch (step.rule) {
    case "Decide":
    case "PureLiteral":
    case "Restart":
      return "";
    case "UnitPropagate":
    case "TheoryPropagate":
      return `by ${named(step.clause)}`;
    case "Fail":
    case "Backtrack":
      return `${named(step.clause)} is false`;
    case "Backjump": {
      const jump = `to level ${step.level} by ${named(step.clause)}`;
      return step.conflict ? `${named(step.conflict)} is false; ${jump}` : jump;
    }
    case "Forget":
      return `C${before.clauses.findNewest(step.clause)?.id}`;
    case "Learn":
    case "LazyTheoryLearn":
    case "VeryLazyTheoryLearn":
    case "ExtendedLearn":
      return `C${after.clauses.findNewest(step.clause)?.id} is ${printClause(problem, step.clause)}`;
  }
}
