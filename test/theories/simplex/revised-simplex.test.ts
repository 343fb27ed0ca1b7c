import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { LOWER, UPPER } from "../../../src/theories/simplex/bounds.ts";
import { plain } from "../../../src/theories/simplex/delta.ts";
import { add, fraction } from "../../../src/theories/simplex/exact.ts";
import { RevisedSimplex } from "../../../src/theories/simplex/fast/revised-simplex.ts";
import { valueOfSum } from "../../../src/theories/simplex/relaxation.ts";
import { Simplex } from "../../../src/theories/simplex/simplex.ts";
import { wholeOf } from "../../../src/theories/simplex/whole.ts";
import { cases, forSeeds, times } from "../../support/random.ts";

function withSums(simplex, terms, sums) {
  times(terms, () => simplex.addVariable());
  for (const sum of sums) simplex.addSlack(sum);
  return simplex;
}

const accepts = (simplex, bounds) => bounds.every((bound) => simplex.assert(bound)) && simplex.check();

test.each([
  ["small numbers", [0n], 1n, false],
  ["coefficients that outgrow machine numbers", [0n, 1000n, 2n ** 26n, 2n ** 52n], 1n, true],
  ["limits that floating point cannot tell apart", [0n], 10n ** 20n, false],
  ["numbers beyond the range of floating point", [0n, 0n, 0n, 10n ** 170n], 10n ** 330n, true],
])(
  "on %s, each solution is exact and each conflict is one for the tableau too",
  (_, near, fine, overflows) => {
    const verdicts = new Set();
    let overflowed = false;
    forSeeds(cases(40), (random) => {
      const terms = random.between(3, 6);
      const coefficient = () =>
        wholeOf((random.pick(near) + BigInt(random.between(1, 3))) * random.pick([1n, -1n]));
      const sums = times(
        8,
        () => new Map(times(random.between(2, 4), () => [random.below(terms), coefficient()])),
      );
      const simplex = withSums(new RevisedSimplex(), terms, sums);
      const { bounds } = simplex;
      for (let step = 0; step < 30; step++) {
        const side = random.pick([LOWER, UPPER]);
        const real = add(random.between(-1, 1), fraction(random.between(-1, 1), wholeOf(fine)));
        const value = { real, delta: random.chance(0.3) ? -side : 0 };
        const bound = { variable: random.below(terms + sums.length), side, value, literal: 0 };
        const isExact = random.chance(0.5);
        const holds = simplex.assert(bound) && (isExact ? simplex.check() : simplex.checkRoughly());
        verdicts.add(holds);
        overflowed ||= simplex.inverse.rows.some(({ large }) => large);
        if (!holds) {
          assert(simplex.conflict.every((each) => each === bound || bounds.trail.includes(each)));
          assert(!accepts(withSums(new Simplex(), terms, sums), simplex.conflict));
          bounds.shrinkTo(random.below(bounds.trail.length));
        } else if (isExact) {
          for (const [i, sum] of sums.entries())
            assert.deepEqual(simplex.valueAt(terms + i), valueOfSum(simplex, sum));
          const row = simplex.rowOf(bound.variable);
          const equation = new Map(row?.variables.map((variable, i) => [variable, row.coefficients[i]]));
          assert.deepEqual(valueOfSum(simplex, equation), plain(0));
          for (const { variable } of bounds.trail)
            assert(!bounds.violatedBy(simplex.valueAt(variable), variable));
        }
      }
    });
    expect([verdicts.size, overflowed]).toEqual([2, overflows]);
  },
);

test("a conflict that the estimates miss is found by the exact check", () => {
  const sum = new Map([0, 1].map((term) => [term, 1]));
  const simplex = withSums(new RevisedSimplex(), 2, [sum]);
  const half = plain(fraction(1, 2));
  for (const side of [LOWER, UPPER])
    for (const variable of [0, 1]) simplex.assert({ variable, side, value: half, literal: 0 });
  simplex.assert({ variable: 2, side: LOWER, value: plain(add(1, fraction(1, 10n ** 30n))), literal: 0 });
  expect([simplex.checkRoughly(), simplex.check()]).toEqual([true, false]);
});
