import type { Derivation, Setup } from "../derivation/derivation.ts";
import type { ClauseSet } from "../kernel/clause-set.ts";
import type { State } from "../kernel/state.ts";
import type { Step } from "../kernel/step.ts";
import { isDecision } from "../kernel/trail.ts";
import { atomOf, type Clause } from "../logic/clause.ts";
import { clauseName } from "../logic/clause-names.ts";
import { type Part, type Phrase, printPhrase, say } from "../logic/phrase.ts";
import { printTerm, subscript } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { familyOf, ruleTitle } from "../systems/systems.ts";
import { definingVerb } from "../teaching/definitions.ts";
import { lastEntries, type Naming, printClauseSet } from "./states.ts";

/** A state as the papers print it, and the step that leaves it. */
export interface DerivationRow {
  /** M, or a sign for it. Its parts are to be set well apart. */
  readonly trail: readonly Part[];
  /** N in symbols, and any further part of the state. Absent in the state `fail`. */
  readonly clauses: string | undefined;
  /** Absent in the last row. */
  readonly rule: string | undefined;
  readonly comment: Phrase;
  /** What the author wrote about the step. */
  readonly note: string | undefined;
}

/** For formats that can lower the number of C₁. */
export const typesetName = (problem: Pick<Problem, "labels">, id: number): string =>
  clauseName(problem, id, subscript);

/** The states of the main line, up to a position. */
export function* rowsOf(derivation: Derivation, upTo: number, from = 0): Generator<DerivationRow> {
  const { problem, line, settings, notes } = derivation;
  const name: Naming = (id) => typesetName(problem, id);
  let last: { clauses: ClauseSet; text: string } | undefined;
  for (let position = from; position <= upTo; position++) {
    const state = line.stateAt(position);
    const { clauses, failedOn, calculus } = state;
    const step = position < upTo ? line.steps[position] : undefined;
    if (last?.clauses !== clauses)
      last = {
        clauses,
        text: printClauseSet(clauses, problem, settings.clauseSet, name),
      };
    yield {
      trail: failedOn ? [{ math: "fail" }] : trailParts(derivation, state),
      clauses: failedOn ? undefined : last.text + printOwnPart(problem, state),
      rule: step && ruleTitle(calculus, step.rule),
      comment: step ? commentOn(step, state, line.stateAt(position + 1), name) : [],
      note: step && notes?.get(step),
    };
  }
}

function trailParts({ problem }: Setup, state: State): Part[] {
  const parts = lastEntries(problem, state).map((entry) => ({
    literal: entry.literal,
    decision: isDecision(entry),
  }));
  if (parts.length === 0) return [{ math: "∅" }];
  return parts.length < state.trail.size ? [{ math: "…" }, ...parts] : parts;
}

/** What the made-up constants stand for, and the atoms P₁, P₂, … where they are shown so. */
export function legendOf({ problem, line, settings, source }: Derivation): Phrase[] {
  const entry = (name: string, meaning: string, verb = "stands for"): Phrase =>
    say`${{ math: name }} ${verb} ${{ math: meaning }}`;
  const defined = problem.definitions.map((it) =>
    entry(printTerm(it.constant), printTerm(it.meaning), definingVerb({ source })),
  );
  if (settings.atoms !== "abstract") return defined;
  const clauses = problem.clauses.concat(
    line.steps.flatMap((step) => ("clause" in step ? [step.clause] : [])),
  );
  const used = new Set(clauses.flat().map(atomOf));
  const atoms = [...problem.atoms].filter(([atom]) => used.has(atom));
  return [...atoms.map(([atom, term]) => entry(`P${subscript(atom)}`, printTerm(term))), ...defined];
}

/** The clause that the step uses, learns or forgets. */
export function commentOn(step: Step, before: State, after: State, name: Naming): Phrase {
  const shown = (clause: Clause, member = before.clauses.find(clause)): Part =>
    member ? { math: name(member.id) } : { clause };
  return familyOf(before.calculus.system).wording[step.rule].comment?.(step, { before, after, shown }) ?? [];
}

/** What follows N where the system has a part of its own. */
export function printOwnPart(problem: Problem, state: State): string {
  const own = familyOf(state.calculus.system).printOwn?.(state);
  return own ? ` ‖ ${printPhrase(problem, own)}` : "";
}
