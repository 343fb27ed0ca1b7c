import { expect, test } from "vitest";
import { negateAll } from "../../../src/logic/clause.ts";
import { INT, REAL } from "../../../src/logic/term.ts";
import type { DifferenceCertificate } from "../../../src/theories/difference/certificate.ts";
import { forSeeds, times } from "../../support/random.ts";
import { isRefutable, randomSpecs, type Spec, setUp } from "./problems.ts";

const TRIANGLE: Spec[] = [
  [1, 2, "<=", -3],
  [2, 3, "<=", -1],
  [3, 1, "=", 2],
];

test("a cycle is refused with an edge missing, turned round or not assumed", () => {
  const { theory } = setUp(INT, TRIANGLE);
  const lemma = [-1, -2, -3];
  const [cycle] = (theory.certify(lemma) as DifferenceCertificate).cycles;
  expect(cycle).toEqual([{ literal: 1 }, { literal: 2 }, { literal: 3, side: "below" }]);
  expect(theory.check(lemma, { cycles: [cycle] })).toBe(true);
  for (const premise of cycle) {
    const others = cycle.filter((other) => other !== premise);
    for (const instead of [[], [{ ...premise, side: "above" }], [{ ...premise, literal: -premise.literal }]])
      expect(theory.check(lemma, { cycles: [[...others, ...instead]] })).toBe(false);
    expect(theory.check(negateAll(others.map(({ literal }) => literal)), { cycles: [cycle] })).toBe(false);
  }
});

test("a disequality needs both of its cases", () => {
  const { theory } = setUp(REAL, [
    [1, 2, "=", 0],
    [1, 2, "<", 0],
    [1, 2, ">", 0],
  ]);
  const { cycles, disequality } = theory.certify([1, 2, 3]) as DifferenceCertificate;
  expect(theory.check([1, 2, 3], { cycles, disequality })).toBe(true);
  for (const cycle of cycles)
    for (const forged of [
      { cycles: [cycle] },
      { cycles: [cycle], disequality },
      { cycles: [cycle, cycle], disequality },
    ])
      expect(theory.check([1, 2, 3], forged)).toBe(false);
});

test("rounding is for integers only", () => {
  const between: Spec[] = [
    [1, 0, ">", 0],
    [1, 0, "<", 1],
  ];
  const certificate = setUp(INT, between).theory.certify([-1, -2]);
  expect(setUp(INT, between).theory.check([-1, -2], certificate)).toBe(true);
  expect(setUp(REAL, between).theory.check([-1, -2], certificate)).toBe(false);
});

test("what is no certificate is refused without an exception", () => {
  const { theory } = setUp(INT, TRIANGLE);
  const junk = [undefined, null, 0, 9, Number.NaN, "1", 1n, [], {}, [[]], [null], new Array(2)];
  for (const value of junk)
    for (const forged of [
      value,
      { cycles: value },
      { cycles: [value] },
      { cycles: [[value]] },
      { cycles: [[{ literal: value }]] },
      { cycles: [value, value], disequality: value },
    ])
      expect(theory.check([-1, -2, -3, -9], forged)).toBe(false);
});

test("no made-up certificate passes for a clause that does not hold", () => {
  let accepted = 0;
  forSeeds(100, (random) => {
    const sort = random.pick([INT, REAL]);
    const specs = randomSpecs(random, sort, ["<=", "<", ">=", ">", "=", "="], 1n);
    const { theory } = setUp(sort, specs);
    for (let attempt = 0; attempt < 60; attempt++) {
      const assumed = times(3, () => random.literal(specs.length));
      const cycle = () =>
        random.some(assumed, 0.7).map((literal) => ({
          literal,
          side: specs[Math.abs(literal) - 1][2] === "=" ? random.pick(["below", "above"]) : undefined,
        }));
      const forged = random.chance(0.5)
        ? { cycles: [cycle()] }
        : { cycles: times(2, cycle), disequality: assumed[0] };
      if (!theory.check(negateAll(assumed), forged)) continue;
      accepted++;
      expect(isRefutable(sort, specs, assumed)).toBe(true);
    }
  });
  expect(accepted).toBeGreaterThan(20);
});
