import assert from "node:assert/strict";
import { linesOf, type Proof } from "../../src/kernel/proof.ts";
import { refutationOf } from "../../src/kernel/resolution.ts";
import type { Clause } from "../../src/logic/clause.ts";
import { evaluate } from "../../src/logic/model.ts";
import type { Problem } from "../../src/logic/problem.ts";
import type { Witness } from "../../src/search/solve.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import type { Paper } from "./build.ts";
import type { TruthTable } from "./truth-table.ts";

/** The witness makes the clauses true, and its tables give each literal the value that it claims. */
export function checkWitness(problem: Problem, { literals, model }: Witness, clauses: readonly Clause[]) {
  const values = evaluate(problem.terms, model);
  const holding = new Set(literals);
  for (const literal of literals) {
    const term = problem.atoms.get(Math.abs(literal));
    assert(!holding.has(-literal), `the witness has both signs of ${literal}`);
    assert(!term || values[term.id] === literal > 0, `the tables make ${literal} false`);
  }
  for (const clause of clauses) {
    assert(
      clause.some((literal) => holding.has(literal)),
      `the witness does not satisfy [${clause}]`,
    );
  }
}

/** Each line is an input clause, a theory lemma, or what its premises resolve to on exactly one atom each. */
export function checkProof(problem: Problem, proof: Proof, table?: TruthTable) {
  const seen = new Set<Proof>();
  for (const line of linesOf(proof)) {
    if (line.kind === "input") assert.deepEqual(line.clause, problem.clauses[line.id - 1]);
    else if (line.kind === "theory") {
      assert(theoryOf(problem)?.check(line.clause, line.certificate), `no certificate for [${line.clause}]`);
      assert(!table || table.entails(line.clause), `[${line.clause}] is no theory lemma`);
    } else if (line.premises.length === 0) {
      assert(line.clause.some((literal) => line.clause.includes(-literal)));
    } else {
      assert(line.premises.every((premise) => seen.has(premise)));
      const extra = line.premises
        .map((premise) => premise.clause)
        .reduce(resolve)
        .filter((literal) => !line.clause.includes(literal));
      assert.deepEqual(extra, []);
    }
    seen.add(line);
  }
}

function resolve(left: Clause, right: Clause) {
  const pivots = right.filter((literal) => left.includes(-literal));
  assert.equal(pivots.length, 1, `[${left}] and [${right}] do not resolve`);
  return [...new Set([...left, ...right])].filter((literal) => Math.abs(literal) !== Math.abs(pivots[0]));
}

/** The derivation is finished, and shows its verdict: by a refutation, or by a T-consistent M ⊨ N. */
export function checkEnd({ problem, state, clauses }: Paper, verdict: string, table?: TruthTable) {
  assert.equal(state.failedOn ? "unsat" : "sat", verdict);
  if (state.failedOn) {
    const refutation = refutationOf(state);
    assert.deepEqual(refutation.clause, []);
    checkProof(problem, refutation, table);
    return;
  }
  const open = clauses.find((clause) => !clause.some((literal) => state.trail.isTrue(literal)));
  assert.equal(open, undefined);
  if (!table) return;
  const extensions = table.assuming(state.trail.literals());
  assert.equal(extensions.verdict, "sat", "M is T-inconsistent");
  assert.equal(extensions.where(problem.clauses).rows.length, extensions.rows.length);
}
