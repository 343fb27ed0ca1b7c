// If x occurs only in x + t, that sum can take any value, so a new unknown replaces it (Brummayer, 2009;
// Bruttomesso, 2008). The definition x = v − t leads back to a model.
import type { WordBuilder } from "./builder.ts";
import type { WordDefinitions } from "./equations.ts";
import { isLiteral, partsFirst, type WordNode } from "./node.ts";

/** What replaces a word, and the value that each of its free arguments then takes. */
interface Inverse {
  readonly result: WordNode;
  readonly values: readonly (WordNode | undefined)[];
}

/** `isFree` tells which arguments are unknowns that occur nowhere else. */
function inverseOf(
  w: WordBuilder,
  { op, width, indexWidth, indices }: WordNode,
  args: readonly WordNode[],
  isFree: readonly boolean[],
): Inverse | undefined {
  const place = isFree.indexOf(true);
  const [free, other] = [args[place], args[1 - place]];
  const areAllFree = !isFree.includes(false);
  const fresh = w.unknown(width, indexWidth);
  const by = (value: WordNode, result = fresh): Inverse => ({
    result,
    values: place ? [undefined, value] : [value],
  });
  const byAll = (...values: (WordNode | undefined)[]): Inverse => ({ result: fresh, values });
  switch (op) {
    case "bvnot":
    case "bvneg":
      return by(w.op(op, fresh));
    case "bvxor":
      return by(w.op(op, fresh, other));
    case "bvadd":
      return by(w.op("bvsub", fresh, other));
    case "bvsub":
      return by(place === 0 ? w.op("bvadd", fresh, other) : w.op(op, other, fresh));
    case "bvand":
      return areAllFree ? byAll(fresh, fresh) : undefined;
    case "bvmul":
      if (isLiteral(other) && other.least & 1n) return by(w.op(op, fresh, w.literal(inverse(other), width)));
      return areAllFree ? byAll(fresh, w.literal(1n, width)) : undefined;
    case "=":
      return free.indexWidth > 0 ? undefined : by(w.ite(fresh, other, w.not(other)));
    case "bvult":
    case "bvslt": {
      const least = op === "bvult" ? 0n : 1n << BigInt(free.width - 1);
      const extreme = w.literal(place === 0 ? least : ~least, free.width);
      return by(w.ite(fresh, extreme, other), w.and(fresh, w.not(w.equal(other, extreme))));
    }
    case "extract": {
      const padded = indices[1] > 0 ? w.concat(fresh, w.literal(0n, indices[1])) : fresh;
      return by(w.zeroExtend(padded, free.width - padded.width));
    }
    case "concat":
      if (!areAllFree) return undefined;
      return byAll(w.extract(fresh, width - 1, args[1].width), w.extract(fresh, args[1].width - 1, 0));
    case "ite":
      if (isFree[1] && isFree[2]) return byAll(undefined, fresh, fresh);
      if (isFree[0] && isFree[1]) return byAll(w.truth(true), fresh);
      return isFree[0] && isFree[2] ? byAll(w.truth(false), undefined, fresh) : undefined;
    case "select":
      return place === 0 ? by(w.fill(fresh, free.indexWidth)) : undefined;
    default:
      return undefined;
  }
}

/** Of an odd literal, by Newton's iteration, which doubles the correct bits. */
function inverse({ least: odd, width }: WordNode): bigint {
  let result = 1n;
  for (let bits = 1; bits < width; bits *= 2) result = BigInt.asUintN(width, result * (2n - odd * result));
  return result;
}

export function withoutUnconstrained(
  w: WordBuilder,
  assertions: readonly WordNode[],
  definitions: WordDefinitions,
): WordNode[] {
  const words = partsFirst(assertions);
  const uses = new Int32Array(w.words.length);
  for (const { id } of assertions) uses[id]++;
  for (const { args } of words) for (const { id } of args) uses[id]++;
  const results = new Map<WordNode, WordNode>();
  const resultOf = (word: WordNode): WordNode => results.get(word) as WordNode;
  const free = new Set<WordNode>();
  for (const word of words) {
    const args = word.args.map(resultOf);
    const isFree = word.args.map((arg) => free.has(arg));
    const found = isFree.includes(true) ? inverseOf(w, word, args, isFree) : undefined;
    for (const [i, value] of found?.values.entries() ?? []) if (value) definitions.set(args[i], value);
    const result = found?.result ?? w.withArgs(word, args);
    if (uses[word.id] === 1 && (found ? result : word).op === "unknown") free.add(word);
    results.set(word, result);
  }
  return assertions.map(resultOf);
}
