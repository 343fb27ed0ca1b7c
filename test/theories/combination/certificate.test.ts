import { expect, test } from "vitest";
import { startDerivation } from "../../../src/derivation/derivation.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { apply } from "../../../src/kernel/reducer.ts";
import type { Clause } from "../../../src/logic/clause.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { ARRAY_AXIOMS } from "../../../src/theories/arrays/axioms.ts";
import { arraySort } from "../../../src/theories/arrays/signature.ts";
import { instanceOf } from "../../../src/theories/combination/axiom.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import { SET_AXIOMS } from "../../../src/theories/sets/axioms.ts";
import type { Theory } from "../../../src/theories/theory.ts";
import { forSeeds } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";
import { derive, notation } from "./notation.ts";
import { LOGICS, problemOf, randomProblem, scriptOf, setSort } from "./problems.ts";

const isValid = (problem: Problem, clause: Clause) =>
  z3Verdict(scriptOf({ ...problem, clauses: clause.map((literal) => [-literal]) })) === "unsat";

test.each([...ARRAY_AXIOMS, ...SET_AXIOMS])(
  "the axiom $name is true, and no part of it is accepted",
  (axiom) => {
    const { table, constants } = notation();
    const [a, b] = constants("a b", arraySort("E", "E"));
    const [A, B] = constants("A B", setSort("E"));
    const [i, j, v, x, y, k] = constants("i j v x y k", "E");
    const { sort } = axiom.component === "arrays" ? a : A;
    const problem = problemOf(table, [instanceOf(table, axiom, { a, b, A, B, i, j, v, x, y, k }, sort)]);
    const [clause] = problem.clauses;
    const theory = theoryOf(problem) as Theory;
    const certificate = theory.certify(clause);
    expect(certificate).toMatchObject({ component: axiom.component, axiom: axiom.name });
    expect(theory.check(clause, certificate)).toBe(!axiom.witness);
    expect(theory.checkDefinition?.(clause, certificate)).toEqual(axiom.witness && [k]);
    expect(isValid(problem, clause)).toBe(!axiom.witness);

    for (const literal of clause) {
      const rest = clause.filter((other) => other !== literal);
      for (const changed of [rest, [...rest, -literal]]) {
        expect(theory.check(changed, certificate)).toBe(false);
        expect(theory.checkDefinition?.(changed, certificate)).toBeUndefined();
      }
    }
  },
);

test("a certificate that is accepted for a changed lemma still proves it", () => {
  const components = new Set<unknown>();
  forSeeds(25, (random) => {
    const problem = randomProblem(random, random.pick([LOGICS.QF_AUFLIA, LOGICS.QF_UFIDL, LOGICS.sets]));
    const theory = theoryOf(problem) as Theory;
    for (const step of derive(problem).line.steps) {
      const certificate = "clause" in step && theory.certify(step.clause);
      if (!certificate) continue;
      components.add(Object(certificate).component);
      const changed = step.clause.with(random.below(step.clause.length), random.literal(problem.atomCount));
      if (theory.check(changed, certificate)) expect(isValid(problem, changed)).toBe(true);
    }
  });
  expect(components).toEqual(new Set(["euf", "arrays", "sets", "arithmetic"]));
});

test("a corrupted certificate is refused without an exception", () => {
  const { table, constants, eq, read, write } = notation();
  const [a] = constants("a", arraySort("E", "E"));
  const [i, j, v] = constants("i j v", "E");
  const problem = problemOf(table, [[eq(j, i), eq(read(a, j), read(write(a, i, v), j))]]);
  const theory = theoryOf(problem) as Theory;
  const terms = { a: a.id, i: i.id, j: j.id, v: v.id };
  const certificate = { component: "arrays", axiom: "read-over-write", terms };
  expect(theory.check([1, 2], certificate)).toBe(true);
  const changes = [
    ...["sets", "euf", "arithmetic", undefined].map((component) => ({ component })),
    ...["read-of-write", "extensionality", "constructor", 3].map((axiom) => ({ axiom })),
    ...[i.id, -1, 0.5, 99, "length", null].map((id) => ({ terms: { ...terms, j: id } })),
    ...[{}, null, "terms", [1, 2]].map((terms) => ({ terms })),
  ];
  for (const changed of [null, 1, [], ...changes.map((change) => ({ ...certificate, ...change }))])
    expect(theory.check([1, 2], changed)).toBe(false);
});

test("a witness must be a constant, and fresh", () => {
  const { table, constants, eq, ne, f, read, write } = notation();
  const [a, b] = constants("a b", arraySort("E", "E"));
  const [k, used] = constants("k used", "E");
  const cases = [
    { left: a, index: k, isLegal: true },
    { left: a, index: used, isLegal: false },
    { left: a, index: f(k), isLegal: false },
    { left: write(a, k, used), index: k, isLegal: false },
  ];
  for (const { left, index, isLegal } of cases) {
    const both = problemOf(table, [
      [eq(a, b), eq(f(used), used)],
      [eq(left, b), ne(read(left, index), read(b, index))],
    ]);
    const [input, clause] = both.clauses;
    const { line } = startDerivation({ problem: { ...both, clauses: [input] } });
    const certificate = {
      component: "arrays",
      axiom: "extensionality",
      terms: { a: left.id, b: b.id, k: index.id },
    };
    const { refusal } = apply(line.stateAt(0), {
      rule: "ExtendedLearn",
      clause,
      evidence: [[{ lemma: clause, certificate }]],
    });
    expect(refusal === undefined).toBe(isLegal);
  }
});

test.each(["online", "naive-lazy"] as const)(
  "%s proves a lemma that only looks like extensionality",
  (strategy) => {
    const { constants, eq, ne, read, write, all } = notation();
    const [a, b] = constants("a b", arraySort("E", "E"));
    const [i, v] = constants("i v", "E");
    const problem = all(eq(read(a, i), read(b, i)), eq(b, write(a, i, v)), ne(a, b));
    const { line } = runOn(startDerivation({ problem, strategy }));
    expect(line.stateAt(line.length).failedOn).toBeDefined();
  },
);
