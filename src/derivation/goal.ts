// Gives the problem of a text its goal: the optimum of its objective, or all of its models.
import { namesOf } from "../encoding/encode.ts";
import { loweringsOf } from "../encoding/lower.ts";
import { type Encoded, type Encoding, encodeWith } from "../encoding/options.ts";
import { type Input, rootsOf } from "../input/input.ts";
import { nameKey } from "../input/names.ts";
import { inputAtomCount } from "../kernel/vocabulary.ts";
import type { ModelsGoal, SearchGoal } from "../logic/goal.ts";
import { copyOf } from "../logic/growth.ts";
import { isComparison, linearOf } from "../logic/linear.ts";
import { ONE } from "../logic/number.ts";
import type { Problem } from "../logic/problem.ts";
import { isConstant, subtermsOf, type Term, TermTable } from "../logic/term.ts";
import { countedIn } from "../models/counted.ts";
import { isAtom, projectionOf } from "../models/enumerate.ts";
import "../models/steps.ts";
import { judgeBest } from "./judge-best.ts";

/** A bound need not be a difference, so an optimum takes the simplex. */
export const withGoal = (problem: Problem, goal: SearchGoal): Problem => ({
  ...copyOf(problem),
  goal,
  ...(goal.kind === "optimum" && { solver: "simplex" }),
});

/** These keep satisfiability, but may lose models or the input's symbols. */
const isReduced = ({ preprocess, ackermann, eager }: Encoding): boolean =>
  !!(preprocess || ackermann || eager);

/** Whether a bound on the term is an atom that the problem's solver can take as it is. */
function isBoundable({ atoms }: Problem, term: Term): boolean {
  const all = [...atoms.values()];
  if (!all.every((atom) => isComparison(atom) || isConstant(atom))) return false;
  const known = new Set(subtermsOf(all));
  const isPlain = (part: Term): boolean =>
    isConstant(part) ? known.has(part) : /^(?:[-+*]|to_real|number)$/.test(part.op);
  return (
    [...known].every((part) => part.op !== "select" && (part.op !== "apply" || isConstant(part))) &&
    subtermsOf([term]).every(isPlain) &&
    linearOf([term, ONE]).coefficients.size > 0
  );
}

/**
 * The clauses of a check with its objective as their goal. One that is no plain sum gets a constant, which further
 * clauses define. Nothing unless there is exactly one objective, and the encoding keeps all models.
 */
export function encodeForOptimum(input: Input, index: number, encoding: Encoding): Encoded | undefined {
  const check = input.checks[index];
  if (check?.objectives?.length !== 1 || isReduced(encoding)) return undefined;
  const [{ direction, term: written }] = check.objectives;
  let encoded = encodeWith(input, index, encoding);
  let term = written;
  if (!isBoundable(encoded.problem, written)) {
    const table = new TermTable(input.terms);
    const taken = new Set(Array.from(namesOf(input, index), nameKey));
    let name = direction === "minimize" ? "cost" : "value";
    while (taken.has(name)) name += "′";
    term = table.apply(name, [], written.sort);
    // An equation would bring splits, or a solver that takes no bounds.
    const defining = (["<=", ">="] as const).map((relation) => table.build(relation, [term, written]));
    const checks = input.checks.with(index, { ...check, assertions: check.assertions.concat(defining) });
    encoded = encodeWith({ ...input, terms: table.terms, checks }, index, encoding);
  }
  return { ...encoded, problem: withGoal(encoded.problem, { kind: "optimum", direction, term }) };
}

/** For clauses without a text: every atom but those that name a compound formula. */
export function everyAtomOf(problem: Problem): ModelsGoal {
  // An abstraction's atoms are defined too, but by the atoms of a theory.
  const madeUp = new Set(
    problem.definitions.flatMap(({ constant, meaning }) => (isAtom(meaning) ? [] : [constant])),
  );
  const atoms = Array.from({ length: inputAtomCount(problem) }, (_, i) => i + 1);
  return {
    kind: "models",
    atoms: atoms.filter((atom) => !madeUp.has(problem.atoms.get(atom) as Term)),
    constants: [],
  };
}

/** What `solve --all` counts, for the problem that a check was encoded as. Nothing if no derivation can count that. */
export function modelsGoalFor(
  problem: Problem,
  input: Input,
  index: number,
  encoding: Encoding = {},
): ModelsGoal | undefined {
  const check = input.checks[index];
  if (!check || check.objectives || isReduced(encoding)) return undefined;
  if (check.clauses) {
    const length = Math.max(check.variableCount ?? 0, inputAtomCount(problem));
    return { kind: "models", atoms: Array.from({ length }, (_, i) => i + 1), constants: [] };
  }
  const { questions } = judgeBest(input, index, { shouldStop: () => false, all: true });
  // Without a model nothing is ever counted.
  if (!questions) return everyAtomOf(problem);
  const projection = projectionOf(questions, rootsOf(check));
  // A check of its own is lowered afresh, and just as the problem was.
  const own = { ...check };
  encodeWith({ ...input, checks: input.checks.with(index, own) }, index, encoding);
  return countedIn(problem, projection, questions.table, loweringsOf(own));
}
