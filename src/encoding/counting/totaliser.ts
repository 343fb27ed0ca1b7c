import type { Term } from "../../logic/term.ts";
import type { Circuit } from "./circuit.ts";
import { ascending, type WeightedFormula } from "./count.ts";

const LITERALS_PER_SPLIT = 6;

/** Some neighbouring summands. */
interface Subtotal {
  /** The values that it can take, ascending. The highest bound stands for all that are higher. */
  readonly values: readonly bigint[];
  readonly parts: readonly [Subtotal, Subtotal] | Term;
  /** For each bound that is needed, the least pairs of values of the halves that reach it. */
  readonly splits: Map<bigint, (readonly [bigint, bigint])[]>;
  readonly literals: Map<bigint, Term>;
}

/**
 * The totaliser (Bailleux and Boufkhad, CP 2003): a tree whose atoms say that the summands below a node reach j.
 * Arguments and result are those of `sequential`.
 */
export function totaliser(
  circuit: Circuit,
  summands: readonly WeightedFormula[],
  bounds: readonly bigint[],
  room: number,
): Term[] | undefined {
  const [highest] = [1n, ...bounds].sort(ascending).slice(-1);
  const capped = (value: bigint): bigint => (value < highest ? value : highest);
  const isPlain = summands.every(({ weight }) => weight === 1n);
  let spare = room;

  function treeOf(from: number, to: number): Subtotal | undefined {
    const empty = { splits: new Map(), literals: new Map() };
    if (to - from === 1)
      return { ...empty, values: [0n, capped(summands[from].weight)], parts: summands[from].formula };
    const middle = (from + to + 1) >> 1;
    const left = treeOf(from, middle);
    const right = left && treeOf(middle, to);
    if (!left || !right || (!isPlain && left.values.length * right.values.length > room)) return undefined;
    const values = isPlain
      ? Array.from({ length: Number(capped(BigInt(to - from))) + 1 }, (_, i) => BigInt(i))
      : [...new Set(left.values.flatMap((a) => right.values.map((b) => capped(a + b))))].sort(ascending);
    return { ...empty, values, parts: [left, right] };
  }

  function plan({ parts, splits }: Subtotal, bound: bigint): void {
    if (bound <= 0n || "op" in parts || splits.has(bound) || spare < 0) return;
    const [left, right] = parts;
    const pairs: (readonly [bigint, bigint])[] = [];
    let j = right.values.length;
    for (const value of left.values) {
      const before = j;
      while (j > 0 && value + right.values[j - 1] >= bound) j--;
      if (j < before) pairs.push([value, right.values[j]]);
    }
    splits.set(bound, pairs);
    spare -= LITERALS_PER_SPLIT * pairs.length;
    for (const [a, b] of pairs) {
      plan(left, a);
      plan(right, b);
    }
  }

  function reaches({ parts, values, splits, literals }: Subtotal, bound: bigint): Term {
    if (bound <= 0n) return circuit.true;
    if ("op" in parts) return bound <= values[1] ? parts : circuit.false;
    const literal =
      literals.get(bound) ??
      circuit.anyOf((splits.get(bound) ?? []).map(([a, b]) => [reaches(parts[0], a), reaches(parts[1], b)]));
    literals.set(bound, literal);
    return literal;
  }

  const root = treeOf(0, summands.length);
  if (!root) return undefined;
  for (const bound of bounds) plan(root, bound);
  return spare < 0 ? undefined : bounds.map((bound) => reaches(root, bound));
}
