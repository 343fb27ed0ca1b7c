// Interval analysis. A counter of 128 bits that starts at 0 and is raised 100 times needs only 7 of them, which
// its adders do not show.
import { bitLength, ones, type WordNode, type WordOp } from "./node.ts";

type Bounds = readonly [least: bigint, most: bigint];

/** Bounds on the result before it is cut to its width. */
function exactBounds(op: WordOp, args: readonly WordNode[], indices: readonly number[]): Bounds | undefined {
  const [a, b, c] = args;
  switch (op) {
    case "ite":
      return [min(b.least, c.least), max(b.most, c.most)];
    case "bvnot":
      return [~a.most, ~a.least];
    case "bvneg":
      return [-a.most, -a.least];
    case "bvand":
      return [0n, min(a.most, b.most)];
    case "bvxor":
      return [0n, ones(bitLength(a.most | b.most))];
    case "bvadd":
      return [a.least + b.least, a.most + b.most];
    case "bvsub":
      return [a.least - b.most, a.most - b.least];
    case "bvmul":
      return [a.least * b.least, a.most * b.most];
    case "bvudiv":
      return b.least > 0n ? [a.least / b.most, a.most / b.least] : undefined;
    case "bvurem":
      return [0n, b.least > 0n ? min(a.most, b.most - 1n) : a.most];
    case "bvlshr":
      return [0n, a.most];
    case "concat":
      return [(a.least << BigInt(b.width)) + b.least, (a.most << BigInt(b.width)) + b.most];
    case "extract":
      return [a.least >> BigInt(indices[1]), a.most >> BigInt(indices[1])];
    default:
      return undefined;
  }
}

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Bounds survive the cut if both wrap around equally often. */
export function rangeOf(
  op: WordOp,
  args: readonly WordNode[],
  indices: readonly number[],
  width: number,
): Bounds {
  const bounds = exactBounds(op, args, indices);
  const all = ones(width);
  return bounds && (bounds[0] | all) === (bounds[1] | all) ? [bounds[0] & all, bounds[1] & all] : [0n, all];
}
