import fc from "fast-check";
import { expect, test } from "vitest";
import { encode } from "../../src/encoding/encode.ts";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { writeSignature } from "../../src/encoding/write-signature.ts";
import { readClause } from "../../src/input/clause.ts";
import { InputError } from "../../src/input/error.ts";
import { withNumberSort } from "../../src/input/number-sort.ts";
import { readInput } from "../../src/input/read.ts";
import { printSmtTerm } from "../../src/input/smtlib/print.ts";
import { copyOf } from "../../src/logic/growth.ts";
import { printTerm } from "../../src/logic/print.ts";
import { cases } from "../support/random.ts";
import { DECLARATIONS } from "./formulas.ts";
import { clausesOf, faultOf, problemOf } from "./support.ts";

const SAMPLES = [
  "N = {{p̅, q}, {¬q}}\nC1: f(a) 6= b ∨ ite(p, a, b) = c\n(2) $\\bar{x}_1 \\to y_{2}$ # end",
  "F = (a = b) v -p\np, q : Bool\n1) distinct(a, b)",
  "x, y ∈ \\mathbb{Z}; z : Real\n|x − y| ≥ 2(z + \\frac{1}{2}) ∨ 1 ≤ x mod 3 < ⌊0.8z⌋, ite(p, -x, 5/2) ≠ 2|y|",
  "(declare-const x Int) (define-fun g ((y Real)) Real (/ y 2)) (assert (< (g x) (div (* 2 x) (- 3)) (abs 1.5)))\n(assert ((_ divisible 3) x))",
  "f : Int × U → Set(Int); a : Array(Int, Real); S ⊆ ℤ\na[i := 2x][j + 1] < read(a, 0) ∨ i ∉ (S ∪ f(j, u)) \\ T, T ∩ S = ∅, k not in T",
  "(declare-const a (Array Int (Set Int))) (assert (set.member 1 (set.union (select (store a 0 (as set.empty (Set Int))) 1) (select a 2))))",
  "[Or(p, Not(q)), If(x > 0, f^2(x), Max[x, 1]) == y%2, a >> b]",
  "fof(a, axiom, (p <=> ~ q) & f(a) != 'b c').\ncnf(g, conjecture, $false).",
  "p :- q(a), (r ; s).\n?- p.",
  "* C1: (a + b')' * door-open\n* Clause 2: ¬p, q",
  "c hello\np cnf 3 2\n1 -2 0\n3 0\n%\n0\n",
  `${DECLARATIONS}(define-sort T (X) X) (push 1) (assert (! (let ((x (f a))) (m p (as x U))) :named n))
   (check-sat-assuming (p)) (get-value (a)) (pop 1) (set-option :print-success true) (echo "x")`,
];

const PIECES = [
  ...'()[]{}|"\\,;:=¬∨-+*/<^x_.0 19pv\n\r%#\u0305\ud835',
  ..."∈∪⊆∅→",
  ":=",
  " in ",
  "Array",
  "Set",
  "Int",
  " mod ",
  "\\frac",
  "()",
  "let",
  "true",
  ":named",
  "\\mathit{ }",
];

const mutated = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.nat(6), fc.constantFrom("", ...PIECES)), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([sample, edits]) =>
    edits.reduce((text, [place, length, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, sample),
  );

const soup = fc
  .array(fc.constantFrom(...PIECES, "F =", "a"), { maxLength: 8 })
  .map((pieces) => pieces.join(""));

test("damaged input gives a result or an error at a place in the text", () => {
  const [plain, mixed] = ["p ∨ f(a) = b", "p ∨ x < a[x] ∨ x ∈ v"].map((text) => problemOf(text));
  fc.assert(
    fc.property(fc.oneof(mutated, soup), (text) => {
      for (const read of [
        () => writeSignature(problemOf(text)),
        () => withNumberSort(text, "Int"),
        () => readClause(text, plain),
        () => readClause(text, copyOf(mixed), { newAtoms: true }),
      ]) {
        try {
          read();
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.column).toBeLessThanOrEqual([...text.split(/\r\n?|\n/)[error.line - 1]].length + 1);
          expect(error.message).not.toMatch(/undefined|NaN|\n/);
        }
      }
    }),
    { seed: 1, numRuns: cases(4000) },
  );
}, 60_000);

test("SMT-LIB terms nest without limit", () => {
  const depth = 20_000;
  const chain = `${"(f ".repeat(depth)}x${")".repeat(depth)}`;
  const problem = problemOf(
    `${DECLARATIONS}(assert ${"(let ((x a)) (not ".repeat(depth)}(P ${chain})${"))".repeat(depth)})`,
  );
  const copy = readSignature(writeSignature(problem), problem.clauses, problem.atomCount);
  expect(copy.clauses).toEqual([[1]]);
  expect(copy.terms).toHaveLength(depth + 2);
}, 60_000);

test("textbook rows have any length, and nesting has a limit", () => {
  expect(problemOf(Array.from({ length: 20_000 }, (_, i) => `p${i}`).join(" → ")).clauses[0]).toHaveLength(
    20_000,
  );
  expect(clausesOf(`${"(".repeat(499)}p${")".repeat(499)}`)).toBe("p");
  for (const opening of ["(", "¬", "f(", "{"])
    expect(faultOf(`${opening.repeat(9000)}p`)).toContain("500 deep");
}, 60_000);

test.each(["(and x x)", "(or x x)", "(xor x (not x))", "(P (h x (h x a)))"])(
  "%s nested 200 times stays small",
  (step) => {
    const input = readInput(
      `${DECLARATIONS}(assert (let ((x p)) ${`(let ((x ${step})) `.repeat(200)}x${")".repeat(202)}`,
    );
    const problem = encode(input);
    expect(problem.clauses.length).toBeLessThan(1000);
    expect(JSON.stringify(writeSignature(problem)).length).toBeLessThan(50_000);
    expect(printSmtTerm(input.checks[0].assertions[0]).length).toBeLessThan(50_000);
  },
);

test("long sums are read and printed without recursion, and numbers cannot be squared for ever", () => {
  const sum = `x${" + y − z".repeat(10_000)} ≤ 1`;
  expect(printTerm(readInput(sum).checks[0].assertions[0], Infinity)).toBe(sum);
  expect(
    faultOf(`(assert (let ((n 7)) ${"(let ((n (* n n))) ".repeat(60)}(< n 0)${")".repeat(62)}`),
  ).toContain("100,000 digits");
});

test("expansion past the limit is refused", () => {
  const names = Array.from({ length: 1500 }, (_, i) => `a${i}`);
  expect(faultOf(`p, distinct(${names})`)).toContain("1:4 Definitions, “distinct” and long numbers expand");
  const doubling = names.slice(1, 40).map((name, i) => `(define-sort ${name} (X) (a${i} (a${i} X)))`);
  expect(faultOf(`(define-sort a0 (X) X) ${doubling.join("")}`)).toContain("expand to more than");
}, 60_000);
