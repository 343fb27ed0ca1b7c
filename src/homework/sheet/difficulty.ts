import type { Posed } from "../../derivation/exercise.ts";
import { kindOf } from "../../exercises/registry.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { solved } from "./solve.ts";

export interface Difficulty {
  /** Those of the solution: each ends in a jump back or in fail. */
  readonly conflicts: number;
  /** Those of the solution. For an answer in a form, the given and claimed ones, or else the clauses. */
  readonly steps: number;
  /** The atoms that the solution decides, in order. */
  readonly decided: readonly number[];
  readonly usesPureLiterals: boolean;
}

export function* difficultyOf(posed: Posed): ProofTask<Difficulty> {
  const { line } = yield* solved(posed);
  const { from } = posed.exercise;
  const decided = new Set<number>();
  let conflicts = 0;
  for (let at = from; at < line.length; at++) {
    const [step, before, after] = [line.steps[at], line.stateAt(at), line.stateAt(at + 1)];
    if (after.failedOn || after.trail.level < before.trail.level) conflicts++;
    if ("literal" in step && effectsOf(line, step).addsLiteral === "decision")
      decided.add(Math.abs(step.literal));
  }
  const toRead = from + (kindOf(posed.exercise).claimedSteps?.(posed.exercise).length ?? 0);
  return {
    conflicts,
    steps: line.length - from || toRead || posed.problem.clauses.length,
    decided: [...decided].sort((a, b) => a - b),
    usesPureLiterals: line.steps.slice(from).some((step) => effectsOf(line, step).addsLiteral === "pure"),
  };
}

/** `other` has as many conflicts as `least`, and up to a fifth more steps. So any two such are alike. */
export const isLike = (least: Difficulty, other: Difficulty): boolean =>
  other.conflicts === least.conflicts && other.steps >= least.steps && 5 * other.steps <= 6 * least.steps;
