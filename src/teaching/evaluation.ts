import type { Setup } from "../derivation/derivation.ts";
import { namesOf } from "../encoding/encode.ts";
import { lowerInput } from "../encoding/lower.ts";
import { restoreModel } from "../encoding/restore.ts";
import { InputError } from "../input/error.ts";
import { type Input, readInput } from "../input/read.ts";
import { atomOf } from "../logic/clause.ts";
import { evaluate, type Model } from "../logic/model.ts";
import { printClause, printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import type { Term } from "../logic/term.ts";
import type { Witness } from "../search/solve.ts";

/** One formula of the input, and its value in a model. */
export interface Evaluated {
  readonly text: () => string;
  readonly holds: boolean;
}

function conjunctsOf(assertions: readonly Term[]): Term[] {
  const seen = new Set<Term>();
  const conjuncts: Term[] = [];
  const todo = assertions.toReversed();
  for (let term = todo.pop(); term; term = todo.pop()) {
    if (seen.has(term)) continue;
    seen.add(term);
    if (term.op !== "and") conjuncts.push(term);
    else for (const arg of term.args.toReversed()) todo.push(arg);
  }
  return conjuncts;
}

/** A document may carry a source text that this version cannot read. Its clauses then stand for the input. */
export function inputOf({
  source,
}: Pick<Setup, "source">): (Input & { readonly isLowered: boolean }) | undefined {
  try {
    if (!source) return undefined;
    const input = readInput(source.text);
    const check = source.check ?? 0;
    // Lowering it again prepares the way back for its models.
    const isLowered = !!input.checks[check] && lowerInput(input, check, namesOf(input, check)) !== input;
    return { ...input, isLowered };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Evaluates the formulas as they were written, so that a fault of the encoding or the theory would show. */
export function evaluateInput(
  setup: Pick<Setup, "problem" | "source">,
  { literals, model }: Witness,
): Evaluated[] {
  const input = inputOf(setup);
  const check = input?.checks[setup.source?.check ?? 0];
  const { problem } = setup;
  const set = new Set(literals);
  if (input && check && !check.clauses) {
    // An atom written as a number has no symbol in a document, so its value comes from the trail.
    const numbered = literals.filter((literal) => !problem.atoms.has(atomOf(literal)));
    const tables = numbered.map(
      (literal) => [`${atomOf(literal)}`, { rows: [{ args: [], value: literal > 0 }] }] as const,
    );
    const restored = restoreModel(
      check,
      setup.source?.encoding ?? {},
      problem,
      new Map([...tables, ...model]),
    );
    const values = evaluate(input.terms, restored);
    return conjunctsOf(check.assertions).map((term) => ({
      text: () => printTerm(term, 200),
      holds: values[term.id] === true,
    }));
  }
  const values = evaluate(problem.terms, model);
  const isTrue = (literal: number): boolean => {
    const term = problem.atoms.get(atomOf(literal));
    return term ? values[term.id] === literal > 0 : set.has(atomOf(literal)) === literal > 0;
  };
  return problem.clauses.map((clause) => ({
    text: () => printClause(problem, clause),
    holds: clause.some(isTrue),
  }));
}

/** After a reduction that removed the input's functions or words: its formulas, in place of atoms, and their model. */
export function beforeReduction(
  setup: Pick<Setup, "problem" | "source">,
  witness: Witness,
): { problem: Problem; model: Model } | undefined {
  const { encoding = {}, check = 0 } = setup.source ?? {};
  const input = inputOf(setup);
  if (!input?.checks[check] || !(encoding.ackermann || encoding.eager || input.isLowered)) return undefined;
  const atoms = new Map(input.checks[check].assertions.map((formula, index) => [index + 1, formula]));
  return {
    problem: { ...setup.problem, terms: input.terms, atoms },
    model: restoreModel(input.checks[check], encoding, setup.problem, witness.model),
  };
}
