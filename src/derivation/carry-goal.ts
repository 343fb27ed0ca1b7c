// What an edited formula needs before it can take the old Block and Improve steps.
import { readInput } from "../input/read.ts";
import { effectsOf } from "../kernel/rule.ts";
import { atomOf, type Clause } from "../logic/clause.ts";
import { isConstructor } from "../logic/enumeration.ts";
import { termsOf } from "../logic/goal.ts";
import { growthOf } from "../logic/growth.ts";
import { deadline, unlessStopped } from "../logic/stop.ts";
import { maySplit } from "../search/strategies.ts";
import { type Derivation, startDerivation } from "./derivation.ts";
import { modelsGoalFor, withGoal } from "./goal.ts";
import { termImages } from "./renumbering.ts";

/** To know what is counted takes a search, which cannot be cancelled here. */
const MAX_SECONDS = 2;

/** The blocking clauses or bounds of all lines. */
export const exclusionsIn = ({ line, branches }: Derivation): Clause[] =>
  [line, ...branches].flatMap(({ steps }) =>
    steps.flatMap((step) => ("clause" in step && effectsOf(line, step).excludesModels ? [step.clause] : [])),
  );

/** ∅ ‖ N with the goal of all models, if the old derivation was counting. The new text says what is counted. */
export function countingAgain(old: Derivation, fresh: Derivation): Derivation | undefined {
  const { problem, source } = fresh;
  if (old.problem.goal?.kind !== "models" || problem.goal || !source) return undefined;
  const goal = unlessStopped(deadline(MAX_SECONDS), () =>
    modelsGoalFor(problem, readInput(source.text), source.check ?? 0, source.encoding),
  )?.result;
  return goal && startDerivation({ ...fresh, problem: withGoal(problem, goal) });
}

/** The fresh problem gains the old steps' atoms that compare a term of its own goal with a value. */
export function bringGoalAtoms(old: Derivation, { problem }: Derivation): void {
  if (!problem.goal || problem.goal.kind !== old.problem.goal?.kind) return;
  const sought = new Set(termsOf(problem.goal));
  const imageOf = termImages(old.problem, problem);
  // A solver that never splits cannot take a disequality of numbers.
  const takesEquations = maySplit(problem);
  const { table, atomFor } = growthOf(problem);
  for (const literal of new Set(exclusionsIn(old).flat())) {
    const atom = old.problem.atoms.get(atomOf(literal));
    if (atom?.args.length !== 2) continue;
    const [term, value] = [imageOf(atom.args[0]), atom.args[1]];
    const isValue = value.op === "number" ? atom.op !== "=" || takesEquations : isConstructor(value);
    if (isValue && sought.has(term)) atomFor(table.withArgs(atom, [term, table.withArgs(value, [])]));
  }
}
