import { expect, test } from "vitest";
import { negateAll } from "../../../src/logic/clause.ts";
import { copyOf, growthOf } from "../../../src/logic/growth.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { BOOL, INT, type Term, TermTable } from "../../../src/logic/term.ts";
import { theoryOf } from "../../../src/theories/registry.ts";
import type { Theory } from "../../../src/theories/theory.ts";
import { cases, forSeeds, type Random } from "../../support/random.ts";
import { problemOf } from "./problems.ts";

function newAtom(random: Random, problem: Problem, sort: string) {
  const { table, atomFor } = growthOf(problem);
  const truth = table.apply(random.pick(["p", "q"]), [], BOOL);
  const term = (depth: number): Term => {
    if (depth === 0 || random.chance(0.5)) return table.apply(random.pick(["a", "b", "c", "d"]), [], sort);
    if (sort === INT && random.chance(0.1)) return table.build("+", [term(0), term(0)]);
    return random.chance(0.8) ? table.apply("f", [term(depth - 1)], sort) : table.apply("g", [truth], sort);
  };
  atomFor(truth);
  atomFor(table.build(sort === INT && random.chance(0.4) ? "<" : "=", [term(2), term(2)]));
}

function startOf(sort: string) {
  const table = new TermTable();
  const a = table.apply("a", [], sort);
  const atoms = [
    table.build(sort === INT ? "<" : "=", [table.apply("f", [a], sort), a]),
    table.apply("p", [], BOOL),
  ];
  return problemOf(table, [atoms]);
}

/** Whether a solver that is made now finds nothing against the literals. */
function seemsConsistent(problem: Problem, literals: readonly number[]) {
  const solver = (theoryOf(copyOf(problem)) as Theory).createSolver();
  return literals.every((literal) => solver.setTrue(literal));
}

test.each([
  ["EUF", "U"],
  ["combined theory", INT],
])("%s takes new atoms and terms between any two calls", (name, sort) => {
  const seen = { conflicts: 0, lateExplanations: 0 };
  forSeeds(cases(30), (random) => {
    const problem = startOf(sort);
    const theory = theoryOf(problem) as Theory;
    expect(theory.name).toBe(name);
    const solver = theory.createSolver();
    const stack: number[] = [];
    let given: { literal: number; size: number; atomCount: number }[] = [];
    const expectLemma = (premises: number[], conclusion: number[], size: number) => {
      expect(stack.slice(0, size)).toEqual(expect.arrayContaining(premises));
      const lemma = [...negateAll(premises), ...conclusion];
      expect(theory.check(lemma, theory.certify(lemma))).toBe(true);
    };
    const popTo = (size: number) => {
      solver.backtrack(size);
      stack.length = size;
      given = given.filter((each) => each.size <= size);
    };

    for (let round = 0; round < 50; round++) {
      if (random.chance(0.5)) newAtom(random, problem, sort);
      const open = theory.atoms.filter((atom) => !stack.includes(atom) && !stack.includes(-atom));
      if (open.length > 0) {
        stack.push(random.pick(open) * random.pick([1, 1, -1]));
        const isConsistent = solver.setTrue(stack[stack.length - 1]) && (solver.checkPartial?.() ?? true);
        if (sort !== INT) expect(isConsistent).toBe(seemsConsistent(problem, stack));
        if (!isConsistent) {
          seen.conflicts++;
          const conflict = solver.conflict();
          expectLemma(conflict, [], stack.length);
          popTo(Math.max(...conflict.map((literal) => stack.indexOf(literal))));
          continue;
        }
      }
      for (let literal = solver.nextConsequence(); literal !== 0; literal = solver.nextConsequence()) {
        given = given.filter((each) => each.literal !== literal);
        given.push({ literal, size: stack.length, atomCount: problem.atomCount });
      }
      for (const { literal, size, atomCount } of random.some(given, 0.2)) {
        if (atomCount < problem.atomCount) seen.lateExplanations++;
        expectLemma(solver.explain(literal), [literal], size);
      }
      if (random.chance(0.1)) popTo(random.between(0, stack.length));
    }
  });
  expect(Math.min(seen.conflicts, seen.lateExplanations)).toBeGreaterThan(50);
});
