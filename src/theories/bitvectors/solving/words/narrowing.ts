// An unknown between asserted bounds needs only its low bits: the others are 0, or repeat its sign.
import type { WordBuilder } from "./builder.ts";
import type { WordFact } from "./equations.ts";
import { bitLength, isLiteral, isZero, type WordNode } from "./node.ts";

interface Limits {
  unsignedMost?: bigint;
  signedLeast?: bigint;
  signedMost?: bigint;
}

function limitsIn(facts: readonly WordFact[]): Map<WordNode, Limits> {
  const all = new Map<WordNode, Limits>();
  const note = (word: WordNode, name: keyof Limits, bound: bigint): void => {
    if (word.op !== "unknown") return;
    const limits = all.get(word) ?? {};
    const old = limits[name];
    if (old === undefined || (name === "signedLeast" ? bound > old : bound < old)) limits[name] = bound;
    all.set(word, limits);
  };
  for (const [{ op, args, indices }, value] of facts) {
    // The rules write x < 0 as its sign bit.
    if (op === "extract" && indices[1] === args[0].width - 1 && isZero(value))
      note(args[0], "signedLeast", 0n);
    if (op !== "bvult" && op !== "bvslt") continue;
    const [low, high] = isZero(value) ? args.toReversed() : args;
    const gap = value.least;
    if (op === "bvult") note(low, "unsignedMost", high.most - gap);
    else if (isLiteral(high)) note(low, "signedMost", BigInt.asIntN(high.width, high.least) - gap);
    else if (isLiteral(low)) note(high, "signedLeast", BigInt.asIntN(low.width, low.least) + gap);
  }
  return all;
}

/** Unknowns, each with a narrower new one, extended. The facts must stay asserted. */
export function* narrowings(
  w: WordBuilder,
  facts: readonly WordFact[],
): Generator<readonly [WordNode, WordNode]> {
  const bitsFor = (bound: bigint): number => bitLength(bound < 0n ? ~bound : bound);
  for (const [word, { unsignedMost, signedLeast, signedMost }] of limitsIn(facts)) {
    let [unsigned, signed] = [unsignedMost === undefined ? word.width : bitsFor(unsignedMost), word.width];
    if (signedLeast !== undefined && signedMost !== undefined) {
      if (signedLeast >= 0n) unsigned = Math.min(unsigned, bitsFor(signedMost));
      else signed = 1 + Math.max(bitsFor(signedLeast), bitsFor(signedMost));
    }
    const width = Math.max(1, Math.min(unsigned, signed));
    if (width >= word.width) continue;
    const more = word.width - width;
    yield [
      word,
      unsigned <= signed ? w.zeroExtend(w.unknown(width), more) : w.signExtend(w.unknown(width), more),
    ];
  }
}
