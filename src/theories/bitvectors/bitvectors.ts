import type { LoweredSignature } from "../../logic/lowered.ts";
import { subtermsOf } from "../../logic/term.ts";
import { blast } from "./blast.ts";
import { pieces } from "./notation.ts";
import { WORDS, widthOf } from "./signature.ts";
import { substitute } from "./substitute.ts";
import { isWordArray, withoutTables } from "./tables.ts";
import { TEXTBOOK } from "./textbook.ts";

/** Up to this many bits in all its terms, a problem is for stepping through, and each word keeps its own bits. */
const MAX_KEPT_BITS = 128;

export const BIT_VECTORS: LoweredSignature = {
  ...WORDS,
  pieces,
  textbook: TEXTBOOK,
  lower(assertions, context) {
    const isLarge = subtermsOf(assertions).reduce((sum, { sort }) => sum + widthOf(sort), 0) > MAX_KEPT_BITS;
    const solved = substitute(
      assertions,
      context,
      ({ sort }) => isWordArray(sort) || (isLarge && widthOf(sort) > 0),
    );
    const words = withoutTables(solved.assertions, context);
    const bits = blast(words.assertions, context);
    return { ...bits, restore: (model) => solved.restore(words.restore(bits.restore(model))) };
  },
};
