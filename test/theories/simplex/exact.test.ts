import { expect, test } from "vitest";
import { numeralOf, type Rational, ratio, signOf } from "../../../src/logic/number.ts";
import * as exact from "../../../src/theories/simplex/exact.ts";
import { largeGcd } from "../../../src/theories/simplex/whole.ts";
import { forSeeds, type Random, times } from "../../support/random.ts";

/** Small, or near a place where sums and products leave the safe integers. */
function randomInteger(random: Random) {
  const near = random.pick([0n, 0n, 0n, 94906266n, 2n ** 52n, 2n ** 53n, 3n ** 50n]);
  return (near + BigInt(random.between(-4, 4))) * random.pick([1n, -1n, 6n]);
}

const randomRational = (random: Random) =>
  ratio(randomInteger(random), random.chance(0.5) ? 1n : randomInteger(random) || 1n);

/** The solver compares with ===, so each value must have one representation. */
function represent({ s, n, d }: Rational) {
  const whole = (value: bigint) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
  return d === 1n ? whole(s * n) : { numerator: whole(s * n), denominator: whole(d) };
}

test("the solver's numbers agree with fraction.js", () => {
  forSeeds(3000, (random) => {
    const [p, q] = [randomRational(random), randomRational(random)];
    const [a, b] = [p, q].map(exact.exactOf);
    const results = [
      [a, p],
      [exact.add(a, b), p.add(q)],
      [exact.subtract(a, b), p.sub(q)],
      [exact.multiply(a, b), p.mul(q)],
      [exact.addShare(a, b, 3, -2), p.sub(q.mul(3).div(2))],
      [exact.addShare(a, b, -5, -1), p.add(q.mul(5))],
      [exact.negate(a), p.neg()],
      [exact.absolute(a), p.abs()],
      [exact.floor(a), p.floor()],
      [exact.ceiling(a), p.ceil()],
      [exact.nearest(a), p.add(ratio(1n, 2n)).floor()],
      [exact.contentOf([a, b]), p.gcd(q)],
      ...(signOf(q) === 0 ? [] : [[exact.divide(a, b), p.div(q)]]),
    ];
    expect(results.map(([own]) => own)).toEqual(results.map(([, wanted]) => represent(wanted)));
    expect([exact.compare(a, b), exact.toNumeral(a)]).toEqual([p.compare(q), numeralOf(p)]);
  });
});

test("Lehmer's gcd agrees with Euclid's, also beyond the range of floating point", () => {
  forSeeds(300, (random) => {
    const number = () =>
      BigInt(times(random.pick([1, 3, 6, 20, 70]), () => random.between(1, 999999)).join(""));
    const common = number();
    const [a, b] = [common * number(), -common * number()];
    let [x, y] = [a, -b];
    while (y !== 0n) [x, y] = [y, x % y];
    expect([largeGcd(a, b), largeGcd(b, a), largeGcd(0n, b)]).toEqual([x, x, -b]);
  });
});
