import { expect, test } from "vitest";
import { type Literal, negateAll, without } from "../../../src/logic/clause.ts";
import { evaluate } from "../../../src/logic/model.ts";
import { INT, REAL, type Sort, type Term } from "../../../src/logic/term.ts";
import { cases, forSeeds, type Random, times } from "../../support/random.ts";
import { isRefutable, randomSpecs, type Spec, setUp } from "./problems.ts";

const INEQUALITIES = ["<=", "<", ">=", ">"] as const;

function walk(random: Random, sort: Sort, specs: Spec[], seen: Record<string, number>) {
  const { problem, theory } = setUp(sort, specs);
  const solver = theory.createSolver();
  const stack: Literal[] = [];
  /** Consequences, with the size of the stack when they were given. */
  const given = new Map<Literal, number>();
  const refutable = (literals: readonly Literal[]) => isRefutable(sort, specs, literals);
  const openAtoms = () => theory.atoms.filter((atom) => !stack.includes(atom) && !stack.includes(-atom));
  const expectCore = (premises: Literal[], ...supposed: Literal[]) => {
    const lemma = negateAll([...premises, ...supposed]);
    expect(new Set(lemma).size).toBe(lemma.length);
    expect(refutable(negateAll(lemma))).toBe(true);
    for (const premise of premises)
      expect(refutable([...without(premises, premise), ...supposed])).toBe(false);
    expect(theory.check(lemma, structuredClone(theory.certify(lemma)))).toBe(true);
  };
  const backtrack = (size: number) => {
    solver.backtrack(size);
    stack.length = size;
    for (const [literal, time] of given) if (time > size) given.delete(literal);
  };

  for (let move = 0; move < 30; move++) {
    if (openAtoms().length === 0 || random.chance(0.15)) backtrack(random.between(0, stack.length));
    if (openAtoms().length === 0) continue;
    stack.push(random.pick(openAtoms()) * random.pick([1, -1]));
    const isConsistent = solver.setTrue(stack[stack.length - 1]);
    expect(isConsistent).toBe(!refutable(stack));
    if (!isConsistent) {
      seen.conflicts++;
      expect(stack).toEqual(expect.arrayContaining(solver.conflict()));
      expectCore(solver.conflict());
      backtrack(random.between(Math.max(0, stack.length - 3), stack.length - 1));
      continue;
    }
    if (random.chance(0.6))
      for (let literal = solver.nextConsequence(); literal !== 0; literal = solver.nextConsequence()) {
        expect(openAtoms()).toContain(Math.abs(literal));
        expect(given.has(literal)).toBe(false);
        given.set(literal, stack.length);
      }
    for (const [literal, time] of random.some([...given], 0.3)) {
      seen.explanations++;
      expect(stack.slice(0, time)).toEqual(expect.arrayContaining(solver.explain(literal)));
      expectCore(solver.explain(literal), -literal);
    }
    if (!random.chance(0.3)) continue;
    expect(solver.finalCheck()).toBe(true);
    const splits = solver.splits?.() ?? [];
    for (const split of splits) {
      seen.splits++;
      expect(split.some((literal) => stack.includes(literal))).toBe(false);
      expect(split.some((literal) => openAtoms().includes(literal))).toBe(true);
      expect(theory.check(split, theory.certify(split))).toBe(true);
      const [x, y, , k, factor] = specs[split[0] - 1];
      specs[split[1] - 1] = [x, y, "<", k, factor];
      specs[split[2] - 1] = [x, y, ">", k, factor];
    }
    if (splits.length > 0) continue;
    const values = evaluate(problem.terms, solver.model());
    for (const literal of stack)
      expect(values[(problem.atoms.get(Math.abs(literal)) as Term).id]).toBe(literal > 0);
    if (sort === INT) expect(values.join()).not.toContain("/");
  }
}

const CASES = [INT, REAL].flatMap((sort) => [1n, 2n ** 42n, 10n ** 30n].map((unit) => [sort, unit] as const));

test.each(CASES)("pushes and pops over %s in units of %s agree with Floyd–Warshall", (sort, unit) => {
  const seen = { conflicts: 0, explanations: 0, splits: 0 };
  forSeeds(cases(25), (random) =>
    walk(random, sort, randomSpecs(random, sort, [...INEQUALITIES, "=", "="], unit), seen),
  );
  for (const amount of Object.values(seen)) expect(amount).toBeGreaterThan(5);
});

test.each([
  [INT, 0],
  [REAL, 0],
  [INT, 400],
])("over %s, with %i more nodes, propagation finds all that a few edges imply", (sort, extra) => {
  const padding = times(extra / 2, (i): Spec => [10 + 2 * i, 11 + 2 * i, "<", 0]);
  forSeeds(cases(50), (random) => {
    const specs = randomSpecs(random, sort, [...INEQUALITIES, "="], 1n);
    const { theory } = setUp(sort, [...specs, ...padding]);
    const atoms = theory.atoms.slice(0, specs.length);
    const solver = theory.createSolver();
    const edges: Literal[] = [];
    const open = new Set(atoms);
    const found = new Set<Literal>();
    for (const atom of random.shuffled(atoms)) {
      if (random.chance(0.6)) {
        for (let literal = solver.nextConsequence(); literal !== 0; literal = solver.nextConsequence())
          found.add(literal);
        for (const literal of [...open].flatMap((each) => [each, -each]))
          expect(found.has(literal)).toBe(isRefutable(sort, specs, [...edges, -literal]));
      }
      const literal = specs[atom - 1][2] === "=" ? atom : atom * random.pick([1, -1]);
      if (isRefutable(sort, specs, [...edges, literal])) continue;
      solver.setTrue(literal);
      edges.push(literal);
      open.delete(atom);
    }
  });
});
