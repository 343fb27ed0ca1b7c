import { expect, test } from "vitest";
import { encode } from "../../src/encoding/encode.ts";
import { readInput } from "../../src/input/read.ts";
import { solve } from "../../src/search/solve.ts";

test("until the theories are loaded, a problem that needs one gets no verdict", async () => {
  const problemOf = (text: string) => encode(readInput(text));
  // Each is satisfiable if its atoms are read as propositional.
  const problems = [
    "a = b, f(a) != f(b)",
    "x < y, y < x",
    "(declare-const a (Array Int Int)) (assert (distinct (select (store a 0 1) 0) 1)) (check-sat)",
  ].map(problemOf);
  expect(solve(problemOf("p | q, ~p")).verdict).toBe("sat");
  for (const problem of problems) expect(() => solve(problem)).toThrow("not loaded");
  await import("../../src/theories/all.ts");
  for (const problem of problems) expect(solve(problem).verdict).toBe("unsat");
});
