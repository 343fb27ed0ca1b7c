import type { Problem } from "../../src/logic/problem.ts";
import { BOOL, subtermsOf, type Term, TermTable } from "../../src/logic/term.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import type { Theory } from "../../src/theories/theory.ts";

/** Numbers the given atoms from 1, then the Bool terms below them. */
export function problemOf(table: TermTable, given: readonly Term[]): Problem {
  const listed = new Set(given);
  const below = subtermsOf(given).filter(
    (term) => term.sort === BOOL && term.op !== "true" && term.op !== "false" && !listed.has(term),
  );
  const atoms = new Map([...given, ...below].map((term, index) => [index + 1, term]));
  return { atomCount: atoms.size, clauses: [], terms: table.terms, atoms, definitions: [] };
}

export function eufOf(problem: Problem): Theory {
  const theory = theoryOf(problem);
  if (!theory) throw new Error("The problem is propositional");
  return theory;
}

/** Atoms such as `f(a,b)=c` and `P([a=b])`. Capital names are Bool, and an inner equality is in brackets. */
export function written(...atoms: string[]) {
  const table = new TermTable();
  const termOf = (text: string): Term => {
    const tokens = text.match(/\w+|\S/g) ?? [];
    const accept = (token: string) => tokens[0] === token && tokens.shift();
    const simple = (): Term => {
      const name = tokens.shift() ?? "";
      if (name === "true" || name === "false") return table.build(name);
      if (name === "[") {
        const inner = equality();
        accept("]");
        return inner;
      }
      const args: Term[] = [];
      if (accept("(")) {
        do args.push(equality());
        while (accept(","));
        accept(")");
      }
      return table.apply(name, args, /^[A-Z]/.test(name) ? BOOL : "U");
    };
    const equality = (): Term => {
      const left = simple();
      return accept("=") ? table.build("=", [left, simple()]) : left;
    };
    return equality();
  };
  const problem = problemOf(table, atoms.map(termOf));
  const theory = eufOf(problem);
  return { problem, theory, solver: theory.createSolver(), id: (text: string) => termOf(text).id };
}

/** A seeded source of integers below a bound. */
export function randomOf(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** Two sorts, predicates and repeated atoms; in half of the problems, Bool arguments and equalities too. */
export function randomProblem(random: (bound: number) => number): Problem {
  const table = new TermTable();
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const some = (sort: string) => pick(table.terms.filter((term) => term.sort === sort));
  const signatures = [
    ["f", "U", "U"],
    ["f", "U", "U"],
    ["g", "U", "U", "U"],
    ["h", "V", "U"],
    ["P", BOOL, "U"],
    ["Q", BOOL, "U", "V"],
  ];
  const sorts = ["U", "U", "U", "U", "V"];
  for (const name of "abcde".slice(0, 2 + random(4))) table.apply(name, [], "U");
  table.apply("v", [], "V");
  if (random(2)) {
    table.build("true");
    table.build("false");
    table.apply("B", [], BOOL);
    table.apply("C", [], BOOL);
    signatures.push(["k", "U", BOOL], ["k", "U", BOOL], ["R", BOOL, BOOL]);
    sorts.push(BOOL);
  }
  const equality = (sort: string) => table.build("=", [some(sort), some(sort)]);
  const atoms = [equality("U")];
  for (let count = 4 + random(24); count > 0; count--) {
    const [name, range, ...domain] = pick(signatures);
    const term = random(2) ? table.apply(name, domain.map(some), range) : equality(pick(sorts));
    if (term.sort === BOOL) atoms.push(term);
  }
  for (let count = random(16); count > 0; count--) atoms.push(equality(pick(sorts)));
  atoms.push(some(BOOL));
  return problemOf(table, atoms);
}
