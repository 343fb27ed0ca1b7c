import { type Problem, propositionalProblem } from "../../src/logic/problem.ts";
import { problemFrom } from "./build.ts";
import { untidyClauses } from "./generators.ts";
import type { Random } from "./random.ts";
import { TruthTable } from "./truth-table.ts";
import { z3Rows } from "./z3.ts";

/** A problem with few enough atoms for a truth table. The table does not depend on the clauses. */
export interface Small {
  problem: Problem;
  table: TruthTable;
}

export function smallPropositional(random: Random): Small {
  const atomCount = random.between(2, 7);
  const clauses = untidyClauses(random, atomCount, random.between(1, 4 * atomCount));
  return { problem: propositionalProblem(clauses, atomCount), table: TruthTable.over(atomCount) };
}

const SIGNATURE = `(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U)
  (declare-fun f (U) U) (declare-fun g (U U) U) (declare-fun k (Bool) U) (declare-fun P (U) Bool)
  (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)`;

/** z3 is slow to list rows, so a few sets of closely related atoms serve for many clause sets. */
const VOCABULARIES = [
  "(= a b) (= b c) (= a c) (= (f a) (f b)) (= (f b) (f c)) (= (f a) (f c)) p",
  "(= a b) (= (f a) a) (= (f (f a)) b) (P a) (P b) (P (f a)) (= c c)",
  "(= a b) (= (g a b) c) (= (g b a) c) (= (g a a) a) (= a c) (= (f c) (f b))",
  "(= (k p) (k q)) (= (k q) (k r)) (= (k p) (k r))",
  "(= (k p) (k true)) (= (k p) (k false)) (= (k (P a)) (k p)) (= a b) (P b)",
];

const tables = new Map<string, Small>();

function withAtoms(atoms: string) {
  if (!tables.has(atoms)) {
    const problem = problemFrom(`${SIGNATURE} (assert (or ${atoms}))`);
    tables.set(atoms, { problem, table: new TruthTable(z3Rows(problem)) });
  }
  return tables.get(atoms) as Small;
}

export function smallEuf(random: Random): Small {
  const { problem, table } = withAtoms(random.pick(VOCABULARIES));
  const { atomCount } = problem;
  const clauses = untidyClauses(random, atomCount, random.between(1, 2 * atomCount));
  return { problem: { ...problem, clauses }, table };
}

export const smallProblem = (random: Random) =>
  random.chance(0.6) ? smallEuf(random) : smallPropositional(random);
