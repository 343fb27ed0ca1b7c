// Rules for the operators that only move bits. They bring all of them to concatenations of slices.
import type { WordBuilder } from "./builder.ts";
import { bitLength, isLiteral, isZero, type WordNode } from "./node.ts";
import type { WordRule } from "./rules.ts";

export const extract: WordRule = (w, [whole], indices) => {
  let a = whole;
  let [high, low] = indices;
  while (a.op === "concat" && (high < a.args[1].width || low >= a.args[1].width)) {
    const cut = low >= a.args[1].width ? a.args[1].width : 0;
    a = a.args[cut > 0 ? 0 : 1];
    high -= cut;
    low -= cut;
  }
  if (a !== whole) return w.extract(a, high, low);
  const [first, second, third] = a.args;
  const slice = (word: WordNode): WordNode => w.extract(word, high, low);
  switch (a.op) {
    case "concat":
      return w.concat(w.extract(first, high - second.width, 0), w.extract(second, second.width - 1, low));
    case "extract":
      return w.extract(first, high + a.indices[1], low + a.indices[1]);
    case "sign_extend": {
      const kept = w.extract(first, Math.min(high, first.width - 1), Math.min(low, first.width - 1));
      return w.signExtend(kept, high - low + 1 - kept.width);
    }
    case "bvnot":
      return w.not(slice(first));
    case "ite":
      return isLiteral(second) && isLiteral(third) ? w.ite(first, slice(second), slice(third)) : undefined;
    case "bvand":
    case "bvxor":
      return isLiteral(second) ? w.op(a.op, slice(first), slice(second)) : undefined;
    case "bvadd":
    case "bvsub":
    case "bvmul":
      // The low bits of the result do not depend on how the arguments were widened.
      return low === 0 && a.args.every((arg) => isWidened(arg, high + 1))
        ? w.op(a.op, slice(first), slice(second))
        : undefined;
    default:
      return undefined;
  }
};

const isWidened = (word: WordNode, from: number): boolean =>
  isLiteral(word) ||
  ((word.op === "concat" || word.op === "sign_extend") && word.args.at(-1)?.width === from);

/** One word for two neighbours, if they are literals or adjacent slices. */
function joined(w: WordBuilder, high: WordNode, low: WordNode): WordNode | undefined {
  if (isLiteral(high) && isLiteral(low)) return w.concat(high, low);
  if (high.op !== "extract" || low.op !== "extract" || high.args[0] !== low.args[0]) return undefined;
  if (high.indices[1] !== low.indices[0] + 1) return undefined;
  return w.extract(high.args[0], high.indices[0], low.indices[1]);
}

export const concat: WordRule = (w, [high, low]) => {
  if (high.op === "bvnot" && low.op === "bvnot") return w.not(w.concat(high.args[0], low.args[0]));
  const left = high.op === "concat" && joined(w, high.args[1], low);
  if (left) return w.concat(high.args[0], left);
  const right = low.op === "concat" && joined(w, high, low.args[0]);
  return right ? w.concat(right, low.args[1]) : joined(w, high, low);
};

export const signExtend: WordRule = (w, [a], [more]) => {
  if (a.op === "sign_extend") return w.signExtend(a.args[0], more + a.indices[0]);
  return bitLength(a.most) < a.width ? w.zeroExtend(a, more) : undefined;
};

export const shift =
  (op: "bvshl" | "bvlshr" | "bvashr"): WordRule =>
  (w, [a, amount]) => {
    if (isZero(a) || isZero(amount)) return a;
    const top = a.width - 1;
    if (amount.least > top)
      return op === "bvashr" ? w.signExtend(w.extract(a, top, top), top) : w.literal(0n, a.width);
    if (!isLiteral(amount)) return undefined;
    const by = Number(amount.least);
    if (op === "bvshl") return w.concat(w.extract(a, top - by, 0), w.literal(0n, by));
    return op === "bvlshr"
      ? w.zeroExtend(w.extract(a, top, by), by)
      : w.signExtend(w.extract(a, top, by), by);
  };
