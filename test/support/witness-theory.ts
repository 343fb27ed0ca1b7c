import { growthOf } from "../../src/logic/growth.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { BOOL } from "../../src/logic/term.ts";
import type { Theory } from "../../src/theories/theory.ts";

/** The lemma full(A) ∨ ¬has(A, k), for a constant k of this name. */
export function witnessLemma(problem: Problem, full: number, name: string) {
  const { table, atomFor } = growthOf(problem);
  const [set] = problem.atoms.get(full).args;
  return [full, -atomFor(table.apply("has", [set, table.apply(name, [], set.sort)], BOOL))];
}

/**
 * A tiny theory with fresh constants. full(A) says that A has every element, and huge(A) implies as much, but
 * its solver connects the two only through an element that A lacks. huge(A) also implies the "shared" atom A = A.
 */
export function witnessTheory(problem: Problem): Theory {
  const termOf = (literal: number) => problem.atoms.get(Math.abs(literal));
  const is = (literal: number, ...names: string[]) => names.includes(termOf(literal)?.name);
  const sameSet = (a: number, b: number) => termOf(a).args[0] === termOf(b).args[0];
  const implies = (a: number, b: number) =>
    a > 0 &&
    b > 0 &&
    ((is(a, "full", "huge") && is(b, "has")) || (is(a, "huge") && is(b, "="))) &&
    sameSet(a, b);
  const check = (clause) => clause.some((a) => clause.some((b) => implies(-a, b)));
  const checkDefinition = (clause) => {
    const [full, lacks] = clause.toSorted((a, b) => b - a);
    if (clause.length !== 2 || full < 0 || lacks > 0 || !is(full, "full") || !is(lacks, "has"))
      return undefined;
    const [set, element] = termOf(lacks).args;
    return sameSet(full, lacks) && element !== set ? [element] : undefined;
  };
  const atoms = () => [...problem.atoms.keys()].filter((atom) => is(atom, "full", "huge", "has", "="));
  return {
    id: "witnesses",
    maySplit: true,
    name: "witnesses",
    get atoms() {
      return atoms();
    },
    explainSplit: () => ["A set that is not full lacks some element."],
    certify: (clause) => (check(clause) || checkDefinition(clause) ? "by its shape" : undefined),
    check,
    checkDefinition,
    isSharedEquality: (atom) => is(atom, "="),
    createSolver() {
      const stack: number[] = [];
      const conflict = () => stack.flatMap((a) => stack.filter((b) => implies(a, -b)).map((b) => [a, b]))[0];
      const given = new Map<number, number>();
      return {
        setTrue: (literal) => stack.push(literal) > 0 && !conflict(),
        backtrack(size) {
          stack.length = size;
          given.clear();
        },
        finalCheck: () => true,
        conflict,
        nextConsequence() {
          for (const cause of stack.filter((it) => it > 0 && is(it, "huge"))) {
            const { table, atomFor } = growthOf(problem);
            const [set] = termOf(cause).args;
            const equality = atomFor(table.build("=", [set, set]));
            if (given.has(equality) || stack.includes(equality) || stack.includes(-equality)) continue;
            given.set(equality, cause);
            return equality;
          }
          return 0;
        },
        explain: (literal) => [stack.find((cause) => implies(cause, literal))],
        splits: () =>
          stack
            .filter(
              (a) => a < 0 && is(a, "full") && !stack.some((b) => b < 0 && is(b, "has") && sameSet(a, b)),
            )
            .map((a) => witnessLemma(problem, -a, `k${problem.terms.length}`)),
        model() {
          const model = new Map();
          const add = (name, row) => model.set(name, { rows: [...(model.get(name)?.rows ?? []), row] });
          for (const { name, id, sort } of problem.terms)
            if (sort !== BOOL) add(name, { args: [], value: id });
          for (const { name, args } of stack.filter((it) => it > 0).map(termOf))
            add(name, { args: args.map(({ id }) => id), value: true });
          return model;
        },
      };
    },
  };
}
