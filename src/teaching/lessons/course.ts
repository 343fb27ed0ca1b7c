import type { Lesson } from "./lesson.ts";
import { STATES } from "./states.ts";

/** In the order of study: each lesson uses only what the earlier ones explain. */
export const COURSE: readonly Lesson[] = [STATES];
