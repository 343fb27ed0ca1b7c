import { type Problem, propositionalProblem } from "../../src/logic/problem.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { problemFrom } from "./build.ts";
import { eufScript, untidyClauses } from "./generators.ts";
import { Random, THOROUGHNESS } from "./random.ts";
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

const vocabularies = new Map<number, Small>();

/** z3 is slow to list rows, so a few sets of atoms serve for many clause sets. Odd ones have Bool arguments. */
function vocabulary(index: number) {
  const random = new Random(index);
  while (!vocabularies.has(index)) {
    const boolArguments = index % 2 === 1;
    const problem = problemFrom(
      eufScript(random, { constants: 3, atoms: boolArguments ? 5 : 7, clauses: 0, boolArguments }),
    );
    if (!theoryOf(problem) || problem.atomCount < 5 || problem.atomCount > 7) continue;
    const rows = z3Rows(problem);
    // Where nearly every row is consistent, the theory has nothing to say.
    if (rows.length <= 0.6 * 2 ** problem.atomCount)
      vocabularies.set(index, { problem, table: new TruthTable(rows) });
  }
  return vocabularies.get(index) as Small;
}

export function smallEuf(random: Random): Small {
  const { problem, table } = vocabulary(random.below(8 * THOROUGHNESS));
  const { atomCount } = problem;
  const clauses = untidyClauses(random, atomCount, random.between(1, 2 * atomCount));
  return { problem: { ...problem, clauses }, table };
}

export const smallProblem = (random: Random) =>
  random.chance(0.6) ? smallEuf(random) : smallPropositional(random);
