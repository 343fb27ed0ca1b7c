import type { JudgeOptions } from "../derivation/judge.ts";
import type { BestJudgement } from "../derivation/judge-best.ts";
import { type Input, rootsOf, unknownsOf } from "../input/input.ts";
import type { Clause } from "../logic/clause.ts";
import { count, printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { valuationOf } from "../logic/valuation.ts";
import { allModels, projectionOf } from "../models/enumerate.ts";
import { solve } from "../search/solve.ts";
import { unlessStopped } from "../search/stop.ts";
import { dimacsModel, smtModel, textbookModel } from "./models.ts";

type Print = (lines: Iterable<string>) => Promise<void>;

const COUNTED = {
  symbols: "",
  terms: ", counted by the values of the input’s constants and function applications",
  atoms: ", counted by the truth values of the input’s atoms",
};

const tally = (found: number, isComplete: boolean): string =>
  isComplete ? count(found, "model") : `at least ${count(found, "model")} (time ran out)`;

/** Prints each model as it is found, and then their number. */
export async function printAllModels(
  input: Input,
  index: number,
  { answer, problem, questions }: BestJudgement,
  options: JudgeOptions,
  printLines: Print,
): Promise<void> {
  const mark = { smtlib: "; ", dimacs: "c ", textbook: "" }[input.format];
  if (!questions) return printLines([mark + tally(0, answer.verdict === "unsat")]);
  if (input.format === "dimacs") return printAssignments(problem, options, printLines);
  const written = rootsOf(input.checks[index]);
  const symbols = unknownsOf(input.checks[index]);
  const projection = unlessStopped(options.shouldStop, () => projectionOf(questions, written))?.result;
  if (!projection) return printLines([mark + tally(0, false)]);
  const models = allModels(questions, projection.terms);
  for (let found = 0; ; found++) {
    const next = unlessStopped(options.shouldStop, () => models.next())?.result;
    if (!next || next.done) return printLines([mark + tally(found, !!next) + COUNTED[projection.over]]);
    const { model, literals } = next.value;
    const atoms =
      projection.over === "atoms" ? `: ${literals.map((literal) => printTerm(literal)).join(", ")}` : "";
    const lines = (input.format === "smtlib" ? smtModel : textbookModel)(model, symbols);
    await printLines([`${mark}model ${found + 1}${atoms.replace(/[\r\n]/g, " ")}`, ...lines]);
  }
}

/** Over every variable that the header counts. */
async function printAssignments(
  problem: Problem,
  { strategy, shouldStop }: JudgeOptions,
  printLines: Print,
): Promise<void> {
  const clauses: Clause[] = [...problem.clauses];
  for (let found = 0; ; found++) {
    const answer = shouldStop() ? undefined : solve(problem, { clauses, strategy, shouldStop });
    if (answer?.verdict !== "sat") return printLines([`c ${tally(found, answer?.verdict === "unsat")}`]);
    await printLines(dimacsModel(answer.witness.literals, problem.atomCount));
    const isTrue = valuationOf(answer.witness.literals);
    clauses.push(Array.from({ length: problem.atomCount }, (_, i) => (isTrue(i + 1) ? -(i + 1) : i + 1)));
  }
}
