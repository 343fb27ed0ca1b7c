import { expect, test } from "vitest";
import { negateAll } from "../../../src/logic/clause.ts";
import { arithmeticTheory } from "../../../src/theories/simplex/arithmetic.ts";
import { forSeeds } from "../../support/random.ts";
import { Driver } from "./driver.ts";
import { problemOf, randomProblem, type Written } from "./problems.ts";

function certified(comparisons: Written[], integers = "", literals = comparisons.map((_, i) => i + 1)) {
  const theory = arithmeticTheory(problemOf(comparisons, integers));
  const clause = negateAll(literals);
  return {
    certificate: theory.certify(clause),
    accepts: (certificate: unknown) => theory.check(clause, certificate),
  };
}

const TRIANGLE: Written[] = [
  [{ x: 2, y: 4 }, "<", 2],
  [{ x: 3 }, ">=", 3],
  [{ y: -1 }, "=", 0],
];
const HALF: Written[] = [
  [{ x: 2 }, ">=", 1],
  [{ x: 1 }, "<", 1],
];
const PARITY: Written[] = [
  [{ x: 1, y: -2 }, "=", 0],
  [{ x: 1, z: -2 }, ">=", 1],
  [{ x: 3, z: -6 }, "<=", 3],
];
const SQUEEZED: Written[] = [
  [{ x: 1 }, "=", 1],
  [{ x: 1 }, "<=", 1],
  [{ x: 1 }, ">=", 1],
];

test("Farkas weights are for the atoms as written", () => {
  const { certificate, accepts } = certified(TRIANGLE);
  expect(accepts(certificate)).toBe(true);
  const weights = certificate.summands.map(({ literal, weight }) => [literal, weight]).sort();
  expect(weights).toEqual([
    [1, "3"],
    [2, "2"],
    [3, "12"],
  ]);
});

test.each([
  ["rounding", HALF],
  ["divisibility", PARITY],
])("%s holds for integers alone", (_, comparisons) => {
  const { certificate, accepts } = certified(comparisons, "xyz");
  expect(accepts(certificate)).toBe(true);
  const overReals = certified(comparisons, "");
  expect(overReals.certificate).toBeUndefined();
  expect(overReals.accepts(certificate)).toBe(false);
});

test("a disequality needs both of its cases", () => {
  const { certificate, accepts } = certified(SQUEEZED, "", [-1, 2, 3]);
  expect(accepts(certificate)).toBe(true);
  expect(accepts({ ...certificate, above: certificate.below })).toBe(false);
  expect(accepts({ kind: "farkas", summands: certificate.below })).toBe(false);
});

test("an inequality is no equation without its opposite", () => {
  const { certificate, accepts } = certified(PARITY, "xyz");
  const changed = (change) => ({
    kind: "gcd",
    equations: certificate.equations.map((each) => ({ ...each, opposite: change(each) })),
  });
  expect(accepts(changed((each) => each.opposite))).toBe(true);
  expect(accepts(changed(() => undefined))).toBe(false);
  expect(accepts(changed(({ literal }) => ({ literal, weight: "-1" })))).toBe(false);
});

test("an inequality cannot be turned round, and a strict one cannot count with weight 0", () => {
  const { accepts } = certified([
    [{ x: 1 }, "<=", 1],
    [{ x: 1 }, "<", 2],
  ]);
  const farkas = (...weights) => ({
    kind: "farkas",
    summands: weights.map((weight, i) => ({ literal: i + 1, weight })),
  });
  for (const certificate of [farkas("1", "-1"), farkas("0", "0"), farkas()])
    expect(accepts(certificate)).toBe(false);
});

const JUNK = [undefined, null, true, 0, 1.5, Number.NaN, 99, "", "1/0", "1e3", "__proto__", [], [null], {}];

/** The value with one of its parts replaced by junk, in every way. */
function corruptions(value: unknown): unknown[] {
  if (typeof value !== "object") return JUNK.filter((junk) => junk !== value);
  const inner = Object.entries(value).flatMap(([key, part]) =>
    corruptions(part).map((junk) => Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: junk })),
  );
  return [...JUNK, ...inner];
}

test("junk anywhere in a certificate is refused without an exception", () => {
  for (const { certificate, accepts } of [
    certified(TRIANGLE),
    certified(HALF.toSpliced(1, 1, [{ x: 3 }, "<=", 2]), "x"),
    certified(PARITY, "xyz"),
    certified(SQUEEZED, "", [-1, 2, 3]),
  ]) {
    expect(accepts(certificate)).toBe(true);
    expect(corruptions(certificate).filter(accepts)).toEqual([]);
  }
});

test("no certificate passes for a clause whose negation has a model", () => {
  let refused = 0;
  forSeeds(150, (random) => {
    const problem = randomProblem(random, random.pick(["", "wxyz", "xz"]));
    const driver = new Driver(problem);
    driver.decideAll([...problem.atoms.keys()].map((atom) => atom * random.pick([1, -1])));
    for (const { clause, certificate } of driver.lemmas.slice(-4)) {
      const flipped = random.pick(clause);
      const other = clause.map((literal) => (literal === flipped ? -literal : literal));
      if (!new Driver(problem).decideAll(negateAll(other))) continue;
      const adapted = JSON.parse(JSON.stringify(certificate), (key, value) =>
        key === "literal" && value === -flipped ? flipped : value,
      );
      expect([certificate, adapted].map((each) => driver.theory.check(other, each))).toEqual([false, false]);
      expect(driver.theory.certify(other)).toBeUndefined();
      refused++;
    }
  });
  expect(refused).toBeGreaterThan(200);
});
