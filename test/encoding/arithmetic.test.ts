import fc from "fast-check";
import { expect, test } from "vitest";
import { liftComparisons } from "../../src/encoding/lifting.ts";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { writeSignature } from "../../src/encoding/write-signature.ts";
import { readClause } from "../../src/input/clause.ts";
import { readInput } from "../../src/input/read.ts";
import { printSmtTerm } from "../../src/input/smtlib/print.ts";
import { evaluate } from "../../src/logic/model.ts";
import { printClause, printTerm } from "../../src/logic/print.ts";
import { TermTable } from "../../src/logic/term.ts";
import { comparison, NUMBER_DECLARATIONS } from "../input/formulas.ts";
import { clausesOf, printProblem, problemOf } from "../input/support.ts";
import { cases } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { verdictOf } from "./verdict.ts";

test.each([
  ["x − y ≤ 3 ∨ y > x", "x − y ≤ 3 ∨ y > x"],
  ["ite(p, x, 1) < y", "k₁ < y, ¬p ∨ k₁ = x, p ∨ k₁ = 1"],
  ["|x| < y", "k₁ < y, x < 0 ∨ k₁ = x, x ≥ 0 ∨ k₁ = −x"],
  ["x mod 3 = x div 3", "k₂ = k₁, 3k₁ ≤ x, x < 3k₁ + 3, k₂ = x − 3k₁"],
  ["|x − y| ≥ 3, 2 > |x − z|", "x − y ≥ 3 ∨ x − y ≤ −3, x − z < 2, x − z > −2"],
  ["ite(p, x − y, z) ≤ 3", "¬p ∨ x − y ≤ 3, p ∨ z ≤ 3"],
  ["ite(p, 1, ite(q, 2, 3)) = 2", "¬p, q"],
  ["⌊x⌋ = 2", "k₁ = 2, k₁ ≤ x, x < k₁ + 1"],
])("encodes %s", (text, clauses) => {
  expect(clausesOf(text)).toBe(clauses);
});

test("comparisons that are shown as each other's negation are one atom", () => {
  expect(problemOf("x ≤ 3, x > 3, 3 < x").clauses).toEqual([[1], [-1], [2]]);
});

const whole = fc.integer({ min: -4, max: 4 });
const point = fc.tuple(whole, whole, whole, whole, fc.boolean());

// Free variables would satisfy nearly every formula, and so hide a wrong definition.
test("z3 finds a script and its clauses equisatisfiable", () => {
  const verdicts: string[] = [];
  fc.assert(
    fc.property(comparison(2), point, (formula, [x, y, z, w]) => {
      const script = `${NUMBER_DECLARATIONS}(assert ${formula})
        (assert (and (= x ${x}) (<= ${y} y ${y + 1}) (= z (/ ${z} 2)) (= w (/ ${w} 3))))`;
      verdicts.push(z3Verdict(script));
      expect(verdictOf(problemOf(script))).toBe(verdicts.at(-1));
    }),
    { seed: 7, numRuns: cases(80) },
  );
  expect(new Set(verdicts)).toEqual(new Set(["sat", "unsat"]));
}, 120_000);

test("z3 finds comparisons the same after they are moved into the cases of ite and abs", () => {
  const number = fc.constantFrom("0", "1", "2", "(- 1)");
  const choice = (leaf: fc.Arbitrary<string>, depth: number): fc.Arbitrary<string> =>
    depth === 0
      ? leaf
      : fc
          .tuple(
            fc.constantFrom("p", "(< x 0)", "(< y 0)"),
            choice(leaf, depth - 1),
            fc.oneof(leaf, choice(leaf, depth - 1)),
          )
          .map((parts) => `(ite ${parts.join(" ")})`);
  const difference = fc.constantFrom("(abs (- x y))", "(- y x)", "(abs (- (+ x 1) y))");
  const term = fc.oneof(choice(number, 3), difference, choice(fc.oneof(number, difference), 2));
  const relation = fc.constantFrom("<=", "<", ">=", ">", "=");
  fc.assert(
    fc.property(relation, term, number, fc.boolean(), (op, left, right, isSwapped) => {
      const formula = `(${op} ${isSwapped ? `${right} ${left}` : `${left} ${right}`})`;
      const { terms, checks } = readInput(`${NUMBER_DECLARATIONS}(assert ${formula})`);
      const [lifted] = liftComparisons(new TermTable(terms), checks[0].assertions);
      expect(z3Verdict(`${NUMBER_DECLARATIONS}(assert (xor ${formula} ${printSmtTerm(lifted)}))`)).toBe(
        "unsat",
      );
    }),
    { seed: 9, numRuns: cases(60) },
  );
}, 120_000);

test("a deep choice that is compared with many numbers stays linear in size", () => {
  const steps = Array.from(
    { length: 3000 },
    (_, i) => `(let ((c (ite (= c ${i % 200}) ${(i + 1) % 200} c)))`,
  );
  const script = `${NUMBER_DECLARATIONS}(assert (let ((c (ite p 0 1))) ${steps.join("")}(< c x)${")".repeat(3002)}`;
  expect(problemOf(script).clauses.length).toBeLessThan(60 * steps.length);
}, 60_000);

function truthOf(text: string, [x, y, z, w, p]: [number, number, number, number, boolean]) {
  const { terms, checks } = readInput(text);
  const values = { x: `${x}`, y: `${y}`, z: z % 2 ? `${z}/2` : `${z}`, w: w % 3 ? `${w}/3` : `${w}`, p };
  const model = new Map(
    Object.entries(values).map(([name, value]) => [name, { rows: [{ args: [], value }] }]),
  );
  return evaluate(terms, model)[checks[0].assertions[0].id];
}

test("formulas, problems and clauses are read as they were printed", () => {
  fc.assert(
    fc.property(comparison(3), point, (formula, values) => {
      const script = `${NUMBER_DECLARATIONS}(assert ${formula})`;
      const printed = printTerm(readInput(script).checks[0].assertions[0], Infinity);
      expect(truthOf(`x, y : Int; z, w : Real\n${printed}`, values)).toBe(truthOf(script, values));

      const problem = problemOf(script);
      const signature = writeSignature(problem);
      const copy = readSignature(JSON.parse(JSON.stringify(signature)), problem.clauses, problem.atomCount);
      expect(printProblem(copy)).toBe(printProblem(problem));
      expect(writeSignature(copy).definitions).toEqual(signature.definitions);
      for (const literal of problem.clauses.flat()) {
        const text = printClause(problem, [literal]);
        expect(printClause(problem, readClause(text, problem))).toBe(text);
      }
    }),
    { seed: 8, numRuns: cases(120) },
  );
}, 60_000);
