import { expect, test } from "vitest";
import { startDerivation } from "../../../src/derivation/derivation.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { atomOf, negateAll } from "../../../src/logic/clause.ts";
import { growthOf } from "../../../src/logic/growth.ts";
import { evaluate } from "../../../src/logic/model.ts";
import { printLiteral } from "../../../src/logic/print.ts";
import type { Term } from "../../../src/logic/term.ts";
import { TEACHING } from "../../../src/search/settings.ts";
import { solve } from "../../../src/search/solve.ts";
import type { OffsetCertificate } from "../../../src/theories/offsets/certificate.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import type { Theory } from "../../../src/theories/theory.ts";
import { checkWitness } from "../../support/checks.ts";
import { cases, forSeeds } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";
import { impureProblemOf, problemOf, randomScript, scriptWith } from "./problems.ts";

const NAME = "EUF with offsets";

function setUp(...assertions: string[]) {
  const problem = impureProblemOf(scriptWith(...assertions));
  return { problem, theory: theoryOf(problem) as Theory, literals: problem.clauses.flat() };
}

test.each([
  ["(= (f (+ x 1)) (- y 1))", true],
  ["(= (- (f x) (f y)) 3)", true],
  ["(p 7)", true],
  ["(= x (+ y 1))", false],
  ["(<= (f x) y)", false],
  ["(= (f (+ x y)) z)", false],
  ["(= (f (- x)) z)", false],
  ["(= (f x) (* 2 y))", false],
  ["(= (+ (f x) y) 0)", false],
])("the theory is chosen for %s: %s", (assertion, chosen) => {
  expect(setUp(assertion).theory.name === NAME).toBe(chosen);
});

test("random problems agree with z3, and their derivations pass the reducer", () => {
  const verdicts = new Set<string>();
  forSeeds(cases(40), (random) => {
    const script = randomScript(random);
    const [problem, expected] = [random.pick([problemOf, impureProblemOf])(script), z3Verdict(script)];
    verdicts.add(expected);
    expect(theoryOf(problem)?.name).toBe(NAME);
    const answer = solve(problem);
    expect(answer.verdict).toBe(expected);
    if (answer.verdict === "sat") checkWitness(problem, answer.witness, problem.clauses);
    const strategy = random.pick(["propagate", "online", "incremental", "exhaustive"] as const);
    // These problems have up to 60 atoms, far too many to block their models one by one.
    const naive = { strategy: "naive-lazy", settings: { ...TEACHING, blocking: "explanation" } } as const;
    for (const setup of [{ strategy }, naive]) {
      const { line } = runOn(startDerivation({ problem, ...setup }));
      expect(line.stateAt(line.length).failedOn ? "unsat" : "sat").toBe(expected);
    }
  });
  expect([...verdicts].sort()).toEqual(["sat", "unsat"]);
});

test("on a random walk, each stack has a model or a certified conflict, and late explanations hold", () => {
  const seen = { conflicts: 0, explanations: 0 };
  forSeeds(cases(30), (random) => {
    const problem = impureProblemOf(randomScript(random, 14));
    const theory = theoryOf(problem) as Theory;
    const solver = theory.createSolver();
    const isLemma = (clause: number[]) => theory.check(clause, theory.certify(clause));
    const stack: number[] = [];
    let implied: { literal: number; size: number }[] = [];
    for (let step = 0; step < 50; step++) {
      const open = theory.atoms.filter((atom) => !stack.some((literal) => atomOf(literal) === atom));
      if (open.length === 0) break;
      stack.push(random.pick(open) * random.pick([1, 1, -1]));
      if (solver.setTrue(stack[stack.length - 1])) {
        const values = evaluate(problem.terms, solver.model());
        const holds = (literal: number) =>
          values[problem.atoms.get(atomOf(literal))?.id ?? -1] === literal > 0;
        expect(stack.every(holds)).toBe(true);
        for (let literal = solver.nextConsequence(); literal; literal = solver.nextConsequence())
          implied.push({ literal, size: stack.length });
        continue;
      }
      const conflict = solver.conflict();
      expect(conflict.every((literal) => stack.includes(literal)) && isLemma(negateAll(conflict))).toBe(true);
      seen.conflicts++;
      stack.length = Math.max(0, stack.length - random.between(1, 5));
      solver.backtrack(stack.length);
      implied = implied.filter(({ size }) => size <= stack.length);
      for (const { literal, size } of implied) {
        const reasons = solver.explain(literal);
        expect(reasons.every((reason) => stack.slice(0, size).includes(reason))).toBe(true);
        expect(isLemma([...negateAll(reasons), literal])).toBe(true);
        seen.explanations++;
      }
    }
  });
  expect(Math.min(seen.conflicts, seen.explanations)).toBeGreaterThan(50);
});

test("offsets and disequalities propagate", () => {
  const open = "(or (= (f x) (f z)) (= x y) (= z (f y)))";
  const { problem, theory, literals } = setUp("(= x (+ y 1))", "(= (- z y) 1)", "(not (= x (f y)))", open);
  const solver = theory.createSolver();
  for (const literal of literals.slice(0, 3)) solver.setTrue(literal);
  const found = [1, 2, 3].map(() => printLiteral(problem, solver.nextConsequence()));
  expect(found.sort()).toEqual(["f(x) = f(z)", "x ≠ y", "z ≠ f(y)"]);
});

test("offsets beyond 2⁵³ stay exact", () => {
  const verdictWith = (k: string) =>
    solve(setUp("(= x (+ y 9007199254740993))", `(not (= (f x) (f (+ y ${k}))))`).problem).verdict;
  expect([verdictWith("9007199254740993"), verdictWith("9007199254740992")]).toEqual(["unsat", "sat"]);
});

test("a solver follows the problem as it grows", () => {
  const { problem, theory, literals } = setUp("(= x (+ y 1))", "(p z)");
  const solver = theory.createSolver();
  solver.setTrue(literals[0]);
  const { table, atomFor } = growthOf(problem);
  const named = (name: string) => problem.terms.find((term) => term.name === name) as Term;
  const atom = atomFor(table.build("=", [named("x"), named("y")]));
  expect(theory.atoms).toContain(atom);
  expect(solver.setTrue(atom)).toBe(false);
});

test.each([
  [["(= x (+ y 1))", "(= (f x) (+ z 2))", "(= (f (+ y 1)) z)"]],
  [["(= x 3)", "(= (- y x) 1)", "(not (= (f y) (f 4)))"]],
  [["(= x (- y 1))", "(p (+ x 1))", "(not (p y))"]],
])("the checker needs every literal and every offset of %j", (assertions) => {
  const { theory, literals } = setUp(...assertions);
  const clause = negateAll(literals);
  const certificate = theory.certify(clause) as OffsetCertificate;
  expect(theory.check(clause, certificate)).toBe(true);
  for (const literal of clause) {
    const rest = clause.filter((other) => other !== literal);
    expect(theory.certify(rest)).toBeUndefined();
    expect(theory.check(rest, certificate)).toBe(false);
    const flipped = JSON.stringify(certificate).replace(
      new RegExp(`(literal|denied)":${-literal}\\b`),
      `$1":${literal}`,
    );
    expect(theory.check([...rest, -literal], JSON.parse(flipped))).toBe(false);
  }
  const { chains, denied } = certificate;
  for (const changed of chains.flatMap(({ links }) => links)) {
    const forged = chains.map(({ from, links }) => ({
      from,
      links: links.map((link) => (link === changed ? { ...link, offset: "9" } : link)),
    }));
    expect(theory.check(clause, { chains: forged, denied })).toBe(false);
  }
  const withoutPremises = { chains: chains.slice(-1), denied };
  for (const junk of [null, 1, {}, { chains: [], denied }, { chains: [null], denied }, withoutPremises])
    expect(theory.check(clause, junk)).toBe(false);
});
