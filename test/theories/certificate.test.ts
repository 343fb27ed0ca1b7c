import fc from "fast-check";
import { expect, test } from "vitest";
import { without } from "../../src/logic/clause.ts";
import { written } from "./problems.ts";

test("a certificate is the chain of equalities, and other literals do not matter", () => {
  const { theory, id } = written("a=b", "g(b,c)=d", "g(a,c)=d", "A");
  const clause = [4, -1, 99, -2, 3];
  expect(theory.certify(clause)).toEqual({
    equations: [
      { left: id("a"), right: id("b"), links: [{ to: id("b"), literal: 1 }] },
      {
        left: id("g(a,c)"),
        right: id("d"),
        links: [
          { to: id("g(b,c)"), congruence: [0, null] },
          { to: id("d"), literal: 2 },
        ],
      },
    ],
    violated: -3,
  });
  expect(theory.check(clause, theory.certify(clause))).toBe(true);
});

const JUNK = [undefined, null, true, false, Number.NaN, 0.5, "0", "length", "__proto__", {}, [], [null]];
const NUMBERS = Array.from({ length: 30 }, (_, index) => index - 10);

/** Every copy with one part replaced, or one item of a list dropped. */
function* corruptions(value: unknown): Generator<unknown> {
  for (const other of [...JUNK, ...NUMBERS]) if (JSON.stringify(other) !== JSON.stringify(value)) yield other;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield value.toSpliced(index, 1);
      for (const other of corruptions(item)) yield value.with(index, other);
    }
  } else if (typeof value === "object" && value !== null) {
    for (const [key, item] of Object.entries(value)) {
      for (const other of corruptions(item)) yield { ...value, [key]: other };
    }
  }
}

test.each([
  [
    ["b=c", "f(b)=c", "a=g(b,d)", "g(f(c),d)=a"],
    [-1, -2, 3, -4],
  ],
  [
    ["P(a)", "a=b", "P(b)"],
    [-1, -2, 3],
  ],
  [
    ["a=b", "f([a=b])=f(false)"],
    [1, 2],
  ],
])("no corruption of the certificate for %j passes", (atoms, clause) => {
  const { theory } = written(...atoms);
  const certificate = theory.certify(clause);
  expect(theory.check(clause, certificate)).toBe(true);
  expect([...corruptions(certificate)].filter((other) => theory.check(clause, other))).toEqual([]);
  for (const literal of clause) {
    expect(theory.check(without(clause, literal), certificate)).toBe(false);
    expect(theory.check([...without(clause, literal), -literal], certificate)).toBe(false);
  }
});

test("well-formed proofs of false lemmas are refused", () => {
  const { theory, id } = written("a=b", "f(a)=g(b)", "f(a)=f(b)", "c=d");
  const step = (left: string, right: string, why: object) => ({
    left: id(left),
    right: id(right),
    links: [{ to: id(right), ...why }],
  });
  const given = step("a", "b", { literal: 1 });
  const congruence = step("f(a)", "f(b)", { congruence: [0] });
  const passes = (clause: number[], violated: number | null, ...equations: object[]) =>
    theory.check(clause, { equations, violated });

  expect(passes([-1, 3], -3, given, congruence)).toBe(true);
  expect(passes([-1, 2], -2, given, step("f(a)", "g(b)", { congruence: [0] })), "two symbols").toBe(false);
  expect(passes([3], -3, congruence), "a circle").toBe(false);
  expect(passes([4], -4, step("c", "d", { congruence: [] })), "two constants").toBe(false);
  expect(passes([1], -1, step("a", "b", { literal: -1 })), "a disequality as a link").toBe(false);
  expect(passes([-1], 1, given), "an equality as the violated literal").toBe(false);
  expect(passes([-1], null, given), "no contradiction").toBe(false);
});

test("arbitrary data is refused without an exception", () => {
  const { theory } = written("a=b", "f(a)=f(b)");
  const anything = fc.anything({
    withSparseArray: true,
    withBigInt: true,
    withNullPrototype: true,
    maxDepth: 1,
  });
  const index = fc.oneof(fc.integer({ min: -2, max: 6 }), anything);
  const link = fc.record(
    { to: index, literal: index, congruence: fc.array(index, { maxLength: 2 }) },
    { requiredKeys: [] },
  );
  const equation = fc.record({
    left: index,
    right: index,
    links: fc.array(fc.oneof(link, anything), { maxLength: 2 }),
  });
  const certificate = fc.record({
    equations: fc.array(fc.oneof(equation, anything), { maxLength: 2 }),
    violated: index,
  });
  fc.assert(
    fc.property(fc.oneof(certificate, anything), (data) => !theory.check([1, -2], data)),
    { seed: 1, numRuns: 1000 },
  );
});
