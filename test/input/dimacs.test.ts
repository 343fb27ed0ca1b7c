import { expect, test } from "vitest";
import { faultOf, problemOf, warningsOf } from "./support.ts";

test.each([
  ["p cnf 3 2\n3 -1 3 0 c why\n2\n-3 0\n%\n0\n", "[[3,-1],[2,-3]]", /^$/],
  ["\ufeffc é\rp  cnf\t2 2\r1 −2 0\r0\r\x1a", "[[1,-2],[]]", /^$/],
  ["%\n% by hand\np cnf 1 2\n1 0\n%\n-1 0", "[[1],[-1]]", /^$/],
  ["p cnf 0 0", "[]", /^$/],
  ["p cnf 2 1\n1 2", "[[1,2]]", /^2:1 The last clause does not end with 0/],
  ["p cnf 2 2\n1 2\n-1\n", "[[1,2],[-1]]", /each line was read as a clause/],
  ["p cnf 1 1\n1 0\n-3 0", "[[1],[-3]]", /1 variable, but 3 occurs.*\n.*1 clause, but the file has 2/],
  ["p cnf 1 1\n1 0\n0", "[[1],[]]", /3:1 This 0 alone was read as the empty clause/],
  ["p cnf\n1 0", "[[1]]", /The header should be/],
  ["c no header\n1\n-2 0", "[[1,-2]]", /no “p cnf” header/],
])("reads %j", (text, clauses, warning) => {
  expect(JSON.stringify(problemOf(text).clauses)).toBe(clauses);
  expect(warningsOf(text)).toMatch(warning);
});

test("counts variables that occur in no clause", () => {
  expect(problemOf("p cnf 7 1\n2 0").atomCount).toBe(7);
});

test.each([
  ["p cnf 2 1\n1 2.5 0", "2:3 Expected a literal"],
  ["p cnf 2 1\n1 - 2 0", "2:3 Expected a literal"],
  ["p cnf 2 1 1 2 0", "1:1 The header has two numbers"],
  ["p cnf 1 1\n1 0\np cnf 1 1", "3:1 This is a second header"],
  ["p cnf 1 1\n-4000001 0", "2:1 Atom numbers are limited"],
  ["p cnf 99999999999 0", "1:1 Atom numbers are limited"],
  ["p wcnf 1 1\n5 1 0", "1:1 optimisation"],
  ["p cnf 1 1\na 1 0\n1 0", "2:1 quantifiers"],
  ["p cnf 2 1\nx1 2 0", "2:1 XOR clauses"],
])("refuses %j", (text, fault) => {
  expect(faultOf(text)).toContain(fault);
});
