import { expect, test } from "vitest";
import { readSignature } from "../../src/encoding/read-signature.ts";
import { writeSignature } from "../../src/encoding/write-signature.ts";
import { smtlibLines } from "../../src/export/problem.ts";
import { clausesOf, problemOf } from "../input/support.ts";

const exported = (text: string) => [...smtlibLines(problemOf(text))].join("\n");

test.each([
  ["p ∨ q", "QF_UF"],
  ["(declare-sort U 0) (declare-fun exp (U) U) (declare-const a U) (assert (= (exp a) a))", "QF_UF"],
  ["x, y : Int\nx - y ≤ -2, x < y", "QF_IDL"],
  ["x, y : Real\nx - y ≤ 2", "QF_RDL"],
  ["x, y : Int\nx ≤ y + 2", "QF_LIA"],
  ["x, y : Real\n2x ≤ y", "QF_LRA"],
  ["x : Int; y : Real\nx ≤ y", "QF_LIRA"],
  ["x : Int; f : Int → Int\nf(x) ≤ x", "QF_UFLIA"],
  ["x : Real\nx ≤ 1, a = b ∨ P(a)", "QF_UFLRA"],
  ["a : Array(U, U)\na[i] = i", "QF_AX"],
  ["a : Array(Int, Int)\na[0] = 1", "QF_ALIA"],
  ["a : Array(U, U)\na[i] = f(i)", "QF_AUFLIA"],
  ["a : Array(Int, Real)\na[0] = 1", "QF_AUFLIRA"],
  ["S, T ⊆ ℤ\n1 ∈ S ∪ T", "QF_LIAFS"],
])("%j is exported in %s", (text, logic) => {
  expect(exported(text).split("\n")[0]).toBe(`(set-logic ${logic})`);
});

test("only names that the logic keeps for itself are changed", () => {
  const text = exported(`(declare-sort Table 0) (declare-fun select (Table) Bool) (declare-const @t Table)
    (declare-const mod Int) (declare-const _mod Int) (assert (select @t)) (assert (< mod _mod))`);
  expect(clausesOf(text)).toBe("select(_@t), _mod_ < _mod");
  expect(text).toContain("(declare-sort _Table 0)");
  expect(text).toContain("; _mod_ stands for mod");
});

test("two atoms with one term stay tied, even if it is the number of one of them", () => {
  const fields = { declarations: ["(declare-fun |1| () Bool)"], atoms: { 1: "|1|", 2: "|1|" } };
  expect(writeSignature(readSignature(fields, [[1], [-2]], 2))).toMatchObject(fields);
});
