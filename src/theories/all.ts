// Importing this file makes the theories known. The page opens without it, as they are a sixth of its code.
import type { Problem } from "../logic/problem.ts";
import { isConstant } from "../logic/term.ts";
import { combinedTheory } from "./combination/combination.ts";
import { differenceTheory } from "./difference/difference.ts";
import { eufTheory } from "./euf/euf.ts";
import { offsetTheory } from "./offsets/offsets.ts";
import { register, type SetUp } from "./registry.ts";
import { arithmeticTheory } from "./simplex/arithmetic.ts";

/** Whether two atoms stand for one Bool constant. They must then agree, which only congruence closure sees to. */
function repeatsConstant({ atoms }: Problem): boolean {
  const constants = [...atoms.values()].filter(isConstant);
  return new Set(constants).size < constants.length;
}

const unlessRepeated =
  (setUp: SetUp): SetUp =>
  (problem) =>
    repeatsConstant(problem) ? undefined : setUp(problem);

/** The first to accept a problem gets it. */
const INTERPRETED: readonly SetUp[] = [
  ...[differenceTheory, arithmeticTheory, offsetTheory].map(unlessRepeated),
  combinedTheory,
];

register({ uninterpreted: [eufTheory], interpreted: INTERPRETED });
