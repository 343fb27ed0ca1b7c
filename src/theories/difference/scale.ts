import { type Rational, ratio } from "../../logic/number.ts";
import type { DifferenceBound } from "./bounds.ts";

/**
 * A whole number of units of a `Scale`. Where doubles might round, every weight is a bigint instead.
 * The two kinds share +, − and comparison, so the algorithms are written once and use nothing else.
 */
export type EdgeWeight = number;

export type Weights = Float64Array | EdgeWeight[];

/**
 * Machine integers serve while no simple path can weigh more than this. Potentials stay below twice as much,
 * and no sum that is ever formed reaches 32 times as much, which is 2⁵³.
 */
const HEAVIEST_PATH = 2n ** 48n;

/**
 * Turns bounds into integers. The unit δ is so small that x − y < k can be x − y ≤ k − δ: the δs of a simple
 * cycle, one for each node at most, never outweigh a true difference between two sums of weights.
 */
export class Scale {
  readonly zero: EdgeWeight;
  /** Potentials only rise. Past this they are computed afresh, which brings them below it. */
  readonly ceiling: EdgeWeight;
  private readonly unitsInOne: bigint;
  private readonly isMachine: boolean;

  private readonly denominator: bigint;

  constructor(
    bounds: readonly DifferenceBound[],
    private readonly nodeCount: number,
  ) {
    let denominator = 1n;
    let largest = 0n;
    for (const { weight } of bounds) {
      if (denominator % weight.d !== 0n) denominator *= ratio(denominator, weight.d).d;
      if (weight.n > largest) largest = weight.n;
    }
    // A power of ten keeps the models readable.
    const room = bounds.some((bound) => bound.isStrict) ? 10n ** BigInt(`${nodeCount}`.length) : 1n;
    this.denominator = denominator;
    this.unitsInOne = denominator * room;
    const heaviestPath = this.heaviestPathWith(largest);
    this.isMachine = heaviestPath <= HEAVIEST_PATH;
    this.zero = this.fromUnits(0n);
    this.ceiling = this.fromUnits(heaviestPath > HEAVIEST_PATH ? heaviestPath : HEAVIEST_PATH);
  }

  /** Whether the scale would also have done for this bound. */
  fits({ weight, isStrict }: DifferenceBound): boolean {
    if (this.denominator % weight.d !== 0n || (isStrict && this.unitsInOne === this.denominator))
      return false;
    return this.heaviestPathWith(weight.n) <= this.ceiling;
  }

  weightOf({ weight: { s, n, d }, isStrict }: DifferenceBound): EdgeWeight {
    return this.fromUnits(s * n * (this.unitsInOne / d) - (isStrict ? 1n : 0n));
  }

  rationalOf(weight: EdgeWeight): Rational {
    return ratio(BigInt(weight), this.unitsInOne);
  }

  zeros(length: number): Weights {
    return this.isMachine ? new Float64Array(length) : new Array(length).fill(this.zero);
  }

  private heaviestPathWith(largest: bigint): bigint {
    return BigInt(this.nodeCount) * (largest * this.unitsInOne + 1n);
  }

  private fromUnits(units: bigint): EdgeWeight {
    return this.isMachine ? Number(units) : (units as unknown as EdgeWeight);
  }
}
