import { expect, test } from "vitest";
import { negateAll } from "../../src/logic/clause.ts";
import { evaluate } from "../../src/logic/model.ts";
import type { Term } from "../../src/logic/term.ts";
import { closureOf } from "../../src/theories/euf/closure.ts";
import { naiveClosure } from "./naive-closure.ts";
import { eufOf, randomOf, randomProblem } from "./problems.ts";

/** Pushes and pops at random, and holds every answer of the solver against the naive closure. */
function walk(seed: number, seen: Record<string, number>) {
  const random = randomOf(seed);
  const problem = randomProblem(random);
  const theory = eufOf(problem);
  const solver = theory.createSolver();
  const stack: number[] = [];
  /** Each consequence given, with how much of the stack of that time is left. */
  const given = new Map<number, number>();
  const must = (condition: boolean, what: string) => {
    if (!condition) expect.fail(`seed ${seed}, stack ${stack}: ${what}`);
  };
  const open = () => theory.atoms.filter((atom) => !stack.includes(atom) && !stack.includes(-atom));

  function expectContradictory(literals: number[]) {
    must(new Set(literals).size === literals.length, "no literal is repeated");
    must(!naiveClosure(problem, literals).consistent, `${literals} is contradictory`);
    const lemma = negateAll(literals);
    must(theory.check(lemma, theory.certify(lemma)), `${lemma} is certified`);
  }

  function backtrack(size: number) {
    solver.backtrack(size);
    stack.length = size;
    const naive = naiveClosure(problem, stack);
    for (const [literal, older] of given) {
      if (naive.holds(literal)) given.set(literal, Math.min(older, size));
      else given.delete(literal);
    }
  }

  function drain() {
    const naive = naiveClosure(problem, stack);
    for (let literal = solver.nextConsequence(); literal !== 0; literal = solver.nextConsequence()) {
      must(open().includes(Math.abs(literal)), `${literal} is not on the stack`);
      must(!given.has(literal), `${literal} is given once`);
      must(naive.holds(literal), `${literal} follows`);
      given.set(literal, stack.length);
    }
    for (const atom of open()) {
      must(
        !(naive.holds(atom) || naive.holds(-atom)) || given.has(atom) || given.has(-atom),
        `${atom} is found`,
      );
    }
  }

  function explainOne() {
    const [literal, older] = [...given][random(given.size)];
    const explanation = solver.explain(literal);
    const allOlder = explanation.every((cause) => stack.slice(0, older).includes(cause));
    must(allOlder, `the explanation ${explanation} of ${literal} is older`);
    expectContradictory([...explanation, -literal]);
    seen[literal > 0 ? "positive" : "negative"]++;
  }

  function expectModel() {
    must(solver.finalCheck(), "the final check passes");
    const values = evaluate(problem.terms, solver.model());
    const isTrue = (literal: number) =>
      values[(problem.atoms.get(Math.abs(literal)) as Term).id] === literal > 0;
    must(stack.every(isTrue), "the model makes the stack true");
    seen.models++;
  }

  for (let step = 0; step < 80; step++) {
    if (random(3)) drain();
    if (given.size > 0) explainOne();
    const atoms = open();
    if (atoms.length === 0) expectModel();
    if (atoms.length === 0 || random(20) === 0) {
      backtrack(random(stack.length + 1));
      continue;
    }
    const atom = atoms[random(atoms.length)];
    const likely = given.has(atom) || (!given.has(-atom) && random(2)) ? atom : -atom;
    const literal = random(10) ? likely : -likely;
    stack.push(literal);
    const { consistent } = naiveClosure(problem, stack);
    must(solver.setTrue(literal) === consistent, `consistent is ${consistent}`);
    if (consistent) continue;
    const conflict = solver.conflict();
    must(conflict.includes(literal), "the conflict has the last literal");
    must(
      conflict.every((cause) => stack.includes(cause)),
      "the conflict is on the stack",
    );
    expectContradictory(conflict);
    seen.conflicts++;
    backtrack(random(3) ? stack.length - 1 : random(stack.length));
  }
}

test("the solver agrees with a naive closure under random push and pop", () => {
  const seen = { positive: 0, negative: 0, conflicts: 0, models: 0 };
  for (let seed = 0; seed < 400; seed++) walk(seed, seen);
  for (const [what, times] of Object.entries(seen)) expect(times, what).toBeGreaterThan(200);
}, 60_000);

test("closureOf and certify agree with a naive closure", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = randomOf(seed);
    const problem = randomProblem(random);
    const theory = eufOf(problem);
    const literals = theory.atoms.filter(() => random(3) === 0).map((atom) => (random(3) ? atom : -atom));
    const naive = naiveClosure(problem, literals);
    const { classes, violated, merges } = closureOf(problem, literals);

    const members = classes.flat();
    expect(classes).toEqual(classes.map(([first]) => members.filter((other) => naive.equal(first, other))));
    expect(merges.length).toBe(members.length - classes.length);
    for (const { left, right, literal } of merges) {
      expect(naiveClosure(problem, literals.slice(0, literals.indexOf(literal) + 1)).equal(left, right)).toBe(
        true,
      );
    }
    expect(violated === undefined).toBe(naive.consistent);
    if (naive.consistent) expect(theory.certify(negateAll(literals))).toBeUndefined();
  }
}, 60_000);
