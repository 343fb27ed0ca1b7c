// Rewriting of words. Each rule gives an equal word that is simpler or more often shared, or nothing. What the
// gates fold by themselves needs a rule only if it lets other rules or a substitution apply.
import type { WordBuilder } from "./builder.ts";
import { areComplements, bitLength, isLiteral, isOnes, isZero, type WordNode, type WordOp } from "./node.ts";
import { concat, extract, shift, signExtend } from "./slices.ts";

export type WordRule = (
  w: WordBuilder,
  args: readonly WordNode[],
  indices: readonly number[],
) => WordNode | undefined;

export const COMMUTATIVE: ReadonlySet<WordOp> = new Set(["bvand", "bvxor", "bvadd", "bvmul", "="]);

/** A read looks past at most so many writes. */
const MAX_SKIPPED_WRITES = 4096;

const and: WordRule = (w, [a, b]) => {
  if (isZero(b) || a === b) return b;
  if (isOnes(b)) return a;
  if (areComplements(a, b)) return w.literal(0n, a.width);
  for (const [inner, other] of [
    [a, b],
    [b, a],
  ]) {
    if (inner.op !== "bvand") continue;
    if (inner.args.includes(other)) return inner;
    if (inner.args.some((arg) => areComplements(arg, other))) return w.literal(0n, a.width);
  }
  return (isLiteral(b) ? masked(w, a, b.least) : undefined) ?? byHalves(w, "bvand", a, b);
};

/** A mask with few runs of ones selects slices. */
function masked(w: WordBuilder, a: WordNode, mask: bigint): WordNode | undefined {
  const runs = mask.toString(2).padStart(a.width, "0").match(/0+|1+/g) ?? [];
  if (runs.length > 3) return undefined;
  let end = a.width;
  const slices = runs.map((run) => {
    end -= run.length;
    return run[0] === "0" ? w.literal(0n, run.length) : w.extract(a, end + run.length - 1, end);
  });
  return slices.reduce((high, low) => w.concat(high, low));
}

/** Joins bytes that were shifted into place. */
function byHalves(w: WordBuilder, op: WordOp, a: WordNode, b: WordNode): WordNode | undefined {
  const [left, right] = [a, b].map((word) => (word.op === "bvnot" ? word.args[0] : word));
  if (left.op !== "concat" || right.op !== "concat") return undefined;
  const padded = [left, right].find((word) => word.args.some(isLiteral));
  if (!padded) return undefined;
  const cut = padded.args[1].width;
  const part = (high: number, low: number): WordNode =>
    w.op(op, w.extract(a, high, low), w.extract(b, high, low));
  return w.concat(part(a.width - 1, cut), part(cut - 1, 0));
}

const xor: WordRule = (w, [a, b]) => {
  if (a === b) return w.literal(0n, a.width);
  if (isZero(b)) return a;
  if (isOnes(b)) return w.not(a);
  if (a.op === "bvnot") return w.not(w.op("bvxor", a.args[0], b));
  if (b.op === "bvnot") return w.not(w.op("bvxor", a, b.args[0]));
  if (b.op === "bvxor" && b.args.includes(a)) return b.args[b.args[0] === a ? 1 : 0];
  if (a.op === "bvxor" && a.args.includes(b)) return a.args[a.args[0] === b ? 1 : 0];
  return undefined;
};

const ite: WordRule = (w, [condition, a, b]) => {
  if (isLiteral(condition)) return isZero(condition) ? b : a;
  if (a === b) return a;
  if (condition.op === "bvnot") return w.ite(condition.args[0], b, a);
  if (a.op === "ite" && a.args[0] === condition) return w.ite(condition, a.args[1], b);
  if (b.op === "ite" && b.args[0] === condition) return w.ite(condition, a, b.args[2]);
  if (a.width > 1 || a.indexWidth > 0) return undefined;
  if (isLiteral(a)) return isZero(a) ? w.and(w.not(condition), b) : w.or(condition, b);
  if (isLiteral(b)) return isZero(b) ? w.and(condition, a) : w.or(w.not(condition), a);
  return undefined;
};

const equal: WordRule = (w, [a, b]) => {
  if (a === b) return w.truth(true);
  if (a.indexWidth > 0) return undefined;
  if (a.most < b.least || b.most < a.least) return w.truth(false);
  if (a.width === 1) return w.not(w.op("bvxor", a, b));
  if (a.op === "bvnot" && (b.op === "bvnot" || isLiteral(b))) return w.equal(w.not(a), w.not(b));
  if (a.op === "concat" && (isLiteral(b) || (b.op === "concat" && b.args[1].width === a.args[1].width)))
    return equalHalves(w, a, b);
  if (a.op === "sign_extend" && b.op === a.op && a.indices[0] === b.indices[0])
    return w.equal(a.args[0], b.args[0]);
  if (a.op === "ite" && isLiteral(b) && a.args.some(isLiteral))
    return w.ite(a.args[0], w.equal(a.args[1], b), w.equal(a.args[2], b));
  if (a.op === "bvxor" && isZero(b)) return w.equal(a.args[0], a.args[1]);
  const gap = w.ring.gap(a, b);
  if (gap !== undefined) return w.truth(gap === 0n);
  const sides = w.ring.reducedSides(a, b);
  return sides && !(sides.includes(a) && sides.includes(b)) ? w.equal(...sides) : undefined;
};

/** Precondition: `joined` is a concatenation. */
export function equalHalves(w: WordBuilder, joined: WordNode, other: WordNode): WordNode {
  const [high, low] = joined.args;
  return w.and(
    w.equal(high, w.extract(other, other.width - 1, low.width)),
    w.equal(low, w.extract(other, low.width - 1, 0)),
  );
}

const less: WordRule = (w, [a, b]) => {
  if (a === b || a.least >= b.most) return w.truth(false);
  if (a.most < b.least) return w.truth(true);
  if (isZero(a) || isOnes(b)) return w.not(w.equal(a, b));
  if (isLiteral(b) && b.least === 1n) return w.equal(a, w.literal(0n, a.width));
  return undefined;
};

const isNatural = (word: WordNode): boolean => bitLength(word.most) < word.width;

const signedLess: WordRule = (w, [a, b]) => {
  if (a === b) return w.truth(false);
  if (isZero(b)) return w.extract(a, a.width - 1, a.width - 1);
  return isNatural(a) && isNatural(b) ? w.less(a, b) : undefined;
};

/** k, for the literal 2ᵏ. */
const exponentOf = (word: WordNode): number | undefined =>
  isLiteral(word) && word.least > 0n && (word.least & (word.least - 1n)) === 0n
    ? bitLength(word.least) - 1
    : undefined;

const quotient: WordRule = (w, [a, b]) => {
  if (isZero(b)) return w.not(b);
  const k = exponentOf(b);
  return k === undefined ? undefined : w.zeroExtend(w.extract(a, a.width - 1, k), k);
};

const remainder: WordRule = (w, [a, b]) => {
  if (isZero(b) || a.most < b.least) return a;
  if (a === b) return w.literal(0n, a.width);
  return exponentOf(b) === undefined ? undefined : w.and(a, w.literal(b.least - 1n, a.width));
};

const select: WordRule = (w, [given, index]) => {
  let array = given;
  for (let left = MAX_SKIPPED_WRITES; left > 0 && array.op === "store"; left--) {
    const gap = w.ring.gap(array.args[1], index);
    if (gap === undefined) break;
    if (gap === 0n) return array.args[2];
    array = array.args[0];
  }
  if (array.op === "fill") return array.args[0];
  return array === given ? undefined : w.select(array, index);
};

const store: WordRule = (w, [array, index, element]) => {
  if (element.op === "select" && element.args[0] === array && element.args[1] === index) return array;
  return array.op === "store" && array.args[1] === index ? w.store(array.args[0], index, element) : undefined;
};

export const RULES: Partial<Record<WordOp, WordRule>> = {
  bvnot: (_, [a]) => (a.op === "bvnot" ? a.args[0] : undefined),
  bvand: and,
  bvxor: xor,
  ite,
  "=": equal,
  bvult: less,
  bvslt: signedLess,
  bvadd: (w, [a, b]) => (isZero(b) ? a : a.width === 1 ? w.op("bvxor", a, b) : undefined),
  bvsub: (w, [a, b]) => (isZero(b) ? a : isZero(a) ? w.op("bvneg", b) : undefined),
  bvmul: (w, [a, b]) => (isZero(b) ? b : a.width === 1 ? w.and(a, b) : undefined),
  bvudiv: quotient,
  bvurem: remainder,
  bvsdiv: (w, [a, b]) => (isNatural(a) && isNatural(b) ? w.op("bvudiv", a, b) : undefined),
  bvsrem: (w, [a, b]) => (isNatural(a) && isNatural(b) ? w.op("bvurem", a, b) : undefined),
  bvshl: shift("bvshl"),
  bvlshr: shift("bvlshr"),
  bvashr: shift("bvashr"),
  concat,
  extract,
  sign_extend: signExtend,
  select,
  store,
};
