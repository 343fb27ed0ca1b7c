// Multipliers and dividers grow with the square of the width, and often the verdict does not depend on them. So
// the first searches treat their results as those of unknown functions.
import type { WordBuilder } from "./words/builder.ts";
import { bitLength, isLiteral, type WordNode } from "./words/node.ts";

/** A smaller operator is not worth another search. */
const MIN_GATES = 250;

function gatesFor({ op, args, width }: WordNode): number {
  if (op === "bvmul") {
    const rows = args.map((arg) =>
      isLiteral(arg) ? arg.least.toString(2).replaceAll("0", "").length : bitLength(arg.most),
    );
    return 2 * Math.min(...rows) * width;
  }
  return /^bv[us](?:div|rem)$/.test(op) ? 2 * width * bitLength(args[0].most) : 0;
}

/** None, unless they make up most of the circuit. */
export function costlyAmong(words: readonly WordNode[]): Set<WordNode> {
  const costly = new Set(words.filter((word) => gatesFor(word) >= MIN_GATES));
  let balance = 0;
  for (const word of words) balance += costly.has(word) ? gatesFor(word) : -word.width;
  return balance > 0 ? costly : new Set();
}

/** Formulas that are true of a quotient or a remainder, and that a search would take long to find in its circuit. */
export function lawsOf(w: WordBuilder, word: WordNode): WordNode[] {
  if (word.op !== "bvudiv" && word.op !== "bvurem") return [];
  const [a, b] = word.args;
  const isByZero = w.equal(b, w.literal(0n, b.width));
  const isAtMost = w.not(w.less(a, word));
  if (word.op === "bvudiv") return [w.ite(isByZero, w.equal(word, w.not(b)), isAtMost)];
  return [isAtMost, w.ite(isByZero, w.equal(word, a), w.less(word, b))];
}
