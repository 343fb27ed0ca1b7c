import { ARITHMETIC } from "./arithmetic.ts";
import { BACKJUMPING } from "./backjumping.ts";
import { BIT_BLASTING } from "./bit-blasting.ts";
import { CONFLICT_RULES } from "./conflict-rules.ts";
import { CONGRUENCE } from "./congruence.ts";
import { LAZY } from "./lazy.ts";
import { LEARNING } from "./learning.ts";
import type { Lesson } from "./lesson.ts";
import { NELSON_OPPEN } from "./nelson-oppen.ts";
import { RESOLUTION } from "./resolution.ts";
import { SPLITTING } from "./splitting.ts";
import { STATES } from "./states.ts";
import { THEORY_PROPAGATION } from "./theory-propagation.ts";
import { TSEITIN } from "./tseitin.ts";
import { UIPS } from "./uips.ts";

/** In the order of study: each lesson uses only what the earlier ones explain. */
export const COURSE: readonly Lesson[] = [
  STATES,
  BACKJUMPING,
  UIPS,
  LEARNING,
  RESOLUTION,
  CONFLICT_RULES,
  TSEITIN,
  LAZY,
  CONGRUENCE,
  THEORY_PROPAGATION,
  ARITHMETIC,
  SPLITTING,
  NELSON_OPPEN,
  BIT_BLASTING,
];
