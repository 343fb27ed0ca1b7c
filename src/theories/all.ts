// Importing this file makes the theories known. The page opens without it, as they are a sixth of its code.
import { combinedTheory } from "./combination/combination.ts";
import { differenceTheory } from "./difference/difference.ts";
import { eufTheory } from "./euf/euf.ts";
import { offsetTheory } from "./offsets/offsets.ts";
import { register, type SetUp } from "./registry.ts";
import { arithmeticTheory } from "./simplex/arithmetic.ts";

/** The first to accept a problem gets it. */
const INTERPRETED: readonly SetUp[] = [differenceTheory, arithmeticTheory, offsetTheory, combinedTheory];

register({ uninterpreted: [eufTheory], interpreted: INTERPRETED });
