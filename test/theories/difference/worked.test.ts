import { expect, test } from "vitest";
import { negateAll } from "../../../src/logic/clause.ts";
import { evaluate } from "../../../src/logic/model.ts";
import type { Term } from "../../../src/logic/term.ts";
import { solve } from "../../../src/search/solve.ts";
import { boundsOf } from "../../../src/theories/difference/bounds.ts";
import { type DifferenceCertificate, placeOf } from "../../../src/theories/difference/certificate.ts";
import { differenceTheory } from "../../../src/theories/difference/difference.ts";
import type { Theory } from "../../../src/theories/theory.ts";
import { problemFrom } from "../../support/build.ts";
import { checkWitness } from "../../support/checks.ts";

const overIntegers = (names: string, assertions: string[]) =>
  problemFrom(
    [
      ...names.split(" ").map((name) => `(declare-const ${name} Int)`),
      ...assertions.map((assertion) => `(assert ${assertion})`),
      "(check-sat)",
    ].join("\n"),
  );

test("Barrett and Tinelli, Handbook of Model Checking, chapter 11, Example 4", () => {
  const problem = overIntegers("x y z w", [
    "(= (- x y) 5)",
    "(>= (- z y) 2)",
    "(> (- z x) 2)",
    "(= (- w x) 2)",
    "(< (- z w) 0)",
  ]);
  const theory = differenceTheory(problem) as Theory;
  const solver = theory.createSolver();
  expect(problem.clauses.flat().every((literal) => solver.setTrue(literal))).toBe(false);
  const { cycles } = theory.certify(negateAll(solver.conflict())) as DifferenceCertificate;
  const edges = cycles.flat().map((premise) => {
    const bound = boundsOf(problem.atoms.get(Math.abs(premise.literal)) as Term)?.[placeOf(premise)];
    return `${bound?.minuend?.name} - ${bound?.subtrahend?.name} <= ${bound?.weight}`;
  });
  expect(edges.toSorted()).toEqual(["w - x <= 2", "x - z <= -3", "z - w <= -1"]);
  expect(solve(problem).verdict).toBe("unsat");
});

test("de Moura and Bjørner, Satisfiability Modulo Theories: Introduction and Applications, Figure 1", () => {
  const durations = [
    [2, 1],
    [3, 1],
    [2, 3],
  ];
  const after = (later: string, earlier: string, gap: number) => `(>= (- ${later} ${earlier}) ${gap})`;
  const jobs = durations.flatMap(([first, second], job) => [
    `(>= t${job + 1}1 0)`,
    after(`t${job + 1}2`, `t${job + 1}1`, first),
    `(<= t${job + 1}2 ${8 - second})`,
  ]);
  const machines = [0, 1].flatMap((machine) =>
    [
      [0, 1],
      [0, 2],
      [1, 2],
    ].map(([i, j]) => {
      const [a, b] = [i, j].map((job) => `t${job + 1}${machine + 1}`);
      return `(or ${after(a, b, durations[j][machine])} ${after(b, a, durations[i][machine])})`;
    }),
  );
  const problem = overIntegers("t11 t12 t21 t22 t31 t32", [...jobs, ...machines]);
  const answer = solve(problem);
  if (answer.verdict !== "sat") throw new Error(answer.verdict);
  checkWitness(problem, answer.witness, problem.clauses);

  const published = Object.entries({ t11: 5, t12: 7, t21: 2, t22: 6, t31: 0, t32: 3 });
  const values = evaluate(
    problem.terms,
    new Map(published.map(([name, time]) => [name, { rows: [{ args: [], value: `${time}` }] }])),
  );
  const solver = (differenceTheory(problem) as Theory).createSolver();
  expect([...problem.atoms].every(([atom, { id }]) => solver.setTrue(values[id] ? atom : -atom))).toBe(true);
});
