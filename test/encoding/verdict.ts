import { writeSignature } from "../../src/encoding/write-signature.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { z3Verdict } from "../support/z3.ts";

/** z3's verdict on the clauses, with the atoms as a document would give them. */
export function verdictOf(problem: Problem) {
  const { declarations, atoms } = writeSignature(problem);
  const lines = [...declarations];
  for (let atom = 1; atom <= problem.atomCount; atom++) {
    lines.push(`(declare-const atom!${atom} Bool)`);
    if (atoms[atom]) lines.push(`(assert (= atom!${atom} ${atoms[atom]}))`);
  }
  for (const clause of problem.clauses) {
    const literals = clause.map((literal) => (literal > 0 ? `atom!${literal}` : `(not atom!${-literal})`));
    lines.push(`(assert (or false ${literals.join(" ")}))`);
  }
  return z3Verdict(lines.join("\n"));
}
