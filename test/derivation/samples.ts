import { type Derivation, startDerivation, take } from "../../src/derivation/derivation.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { bare } from "../../src/derivation/write-document.ts";
import { InputError } from "../../src/input/error.ts";
import type { Step } from "../../src/kernel/step.ts";
import { printClause, printTerm } from "../../src/logic/print.ts";
import { answered, Paper, sorted } from "../support/build.ts";

/** The document of the format's specification. */
export const SAMPLE = `{
  "format": "backjump",
  "version": 1,
  "system": "full",
  "declarations": ["(declare-sort U 0)", "(declare-fun a () U)", "(declare-fun b () U)", "(declare-fun f (U) U)"],
  "atoms": {"1": "(= a b)", "2": "(= (f a) (f b))"},
  "clauses": [[1], [-2]],
  "steps": [
    {"rule": "UnitPropagate", "literal": 1, "clause": [1]},
    {"rule": "TheoryPropagate", "literal": 2, "clause": [-1, 2]},
    {"rule": "Fail", "clause": [-2]}
  ]
}`;

export const opened = (text: string) => answered(readDocument(text));

/** "line:column: message" of the InputError that the work throws. */
export function errorOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return `${error.line}:${error.column}: ${error.message}`;
    throw error;
  }
  return undefined;
}

export const startOn = (given: Parameters<typeof Paper.of>[0]) =>
  startDerivation({ problem: Paper.of(given, "learning").problem });

/** Takes steps by hand from a position. */
export function byHand(derivation: Derivation, position: number, ...steps: Step[]) {
  return steps.reduce<Derivation>(
    (current, step) => {
      const paper = new Paper(current.problem, current.line.stateAt(current.position));
      const outcome = take(current, paper.elaborate(step).step);
      if ("refusal" in outcome) throw new Error(outcome.refusal.schema);
      return outcome.derivation;
    },
    { ...derivation, position },
  );
}

/** All that a reader can see of a derivation. */
export function visible({ problem, line, branches, ...rest }: Derivation) {
  const spelled = (step: Step) =>
    JSON.stringify(bare("clause" in step ? { ...step, clause: sorted(step.clause) } : step));
  return {
    ...rest,
    clauses: problem.clauses,
    printed: problem.clauses.map((clause) => printClause(problem, clause)),
    definitions: problem.definitions.map((it) => `${it.constant.name}: ${printTerm(it.meaning)}`),
    lines: [line, ...branches].map(({ steps }) => steps.map(spelled)),
  };
}
