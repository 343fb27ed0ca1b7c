import { expect, test } from "vitest";
import type { Problem } from "../../../../src/logic/problem.ts";
import { argumentsFor, type EqualityChain } from "../../../../src/theories/euf/picture/chain.ts";
import { argumentsOf, keyOf, nameOf } from "../../../../src/theories/euf/picture/terms.ts";
import { eufScript } from "../../../support/generators.ts";
import { forSeeds } from "../../../support/random.ts";
import { derive, shownAt } from "./scenes.ts";

const written = (problem: Problem, { left, links }: EqualityChain) =>
  [left, ...links.map(({ right }) => right)].map((term) => nameOf(problem, term)).join(" = ");

test.each([
  ["g(a) = c, f(g(a)) ≠ f(c) ∨ p", 2, true, ["f(g(a)) = f(c)", "g(a) = c"]],
  ["f(a) ≠ f(b), a = b ∨ p", 2, false, ["f(a) = f(b)", "a = b"]],
  ["P(a), a = b, ¬P(b) ∨ p", 3, true, ["true = P(a) = P(b)", "a = b"]],
  ["¬P(a), a = b, P(b) ∨ p", 3, true, ["P(b) = P(a) = false", "b = a"]],
  ["P(a), ¬P(b), a = b ∨ p", 3, false, ["true = P(a) = P(b) = false", "a = b"]],
])("the T-Propagate of %s", (text, position, direct, chains) => {
  const { problem, current, cases } = shownAt(derive(text, "exhaustive"), position);
  expect(current.map(({ kind }) => kind)).toEqual(["propagated"]);
  expect(cases.map((each) => each.direct)).toEqual([direct]);
  expect(cases[0].chains.map((chain) => written(problem, chain))).toEqual(chains);
});

test("a merge names the classes as they were before it", () => {
  const { problem, model } = shownAt(derive("f(f(a)) = a, f(f(f(a))) = a, g(a) ≠ g(f(a))"), 2);
  const told = model.merges.map(({ cause, fresh, joined }) => [
    cause,
    fresh,
    ...joined
      .map(({ members }) =>
        members
          .map((term) => nameOf(problem, term))
          .sort()
          .join(" "),
      )
      .sort(),
  ]);
  expect(told).toEqual([
    ["literal", false, "a", "f(f(a))"],
    ["congruence", false, "f(a)", "f(f(f(a)))"],
    ["literal", true, "a f(f(a))", "f(a) f(f(f(a)))"],
    ["congruence", true, "g(a)", "g(f(a))"],
  ]);
});

test("every chain is joined up, and each congruence cites chains for just its differing arguments", () => {
  const seen = new Set<string>();
  forSeeds(50, (random) => {
    const script = eufScript(random, { constants: 3, atoms: 10, clauses: 12, boolArguments: true });
    const derivation = derive(script, random.pick(["propagate", "exhaustive", "naive-lazy"] as const));
    for (let position = 0; position <= Math.min(derivation.line.length, 40); position++) {
      const { problem, current } = shownAt(derivation, position);
      for (const claim of current) {
        const cases = argumentsFor(problem, claim);
        seen.add(claim.kind).add(cases.length > 1 ? "several cases" : "one case");
        for (const { chains } of cases) {
          for (const { left, right, links } of chains) {
            expect([left, ...links.map((link) => link.right)]).toEqual([
              ...links.map((link) => link.left),
              right,
            ]);
          }
          for (const link of chains.flatMap(({ links }) => links).filter(({ literal }) => !literal)) {
            const pairs = argumentsOf(problem, link.left)
              .map((left, i) => ({ left, right: argumentsOf(problem, link.right)[i] }))
              .filter(({ left, right }) => left !== right);
            expect(new Set(link.premises.map((number) => keyOf(chains[number])))).toEqual(
              new Set(pairs.map(keyOf)),
            );
          }
        }
      }
    }
  });
  expect([...seen].sort()).toEqual([
    "conflicting",
    "inconsistent",
    "learned",
    "one case",
    "propagated",
    "several cases",
  ]);
});
