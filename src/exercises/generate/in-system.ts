import { startDerivation } from "../../derivation/derivation.ts";
import type { Posed } from "../../derivation/exercise.ts";
import { objectionToSystem, type SystemName } from "../../systems/listing.ts";
import { analysesByRules } from "../judging/analysis-rules.ts";
import { objectionToExercise } from "../tutor.ts";

/** The same exercise in a system with rules for the analysis, if its steps are legal there and its task suits. */
export function inSystem(posed: Posed, system: SystemName): Posed | undefined {
  const { exercise, line, strategy } = posed;
  // Classical DPLL is what such an exercise is about.
  const isClassical = posed.system === "classical" && exercise.kind === "finish";
  if (
    isClassical ||
    !analysesByRules(system) ||
    objectionToSystem(system, line.calculus.theory as { name: string } | undefined)
  )
    return undefined;
  const start = startDerivation({ ...posed, system, strategy: strategy === "dpll" ? undefined : strategy });
  if (line.steps.some((step) => start.line.append(step))) return undefined;
  const moved = { ...start, position: posed.position, exercise };
  return objectionToExercise(moved) ? undefined : moved;
}
