import { encode } from "../../../src/encoding/encode.ts";
import { aliasesOf, unfold } from "../../../src/input/aliases.ts";
import { readInput } from "../../../src/input/read.ts";
import { TermTable } from "../../../src/logic/term.ts";
import { type Random, times } from "../../support/random.ts";

const DECLARATIONS = `(declare-sort U 0) (declare-const u U) (declare-const q Bool)
  (declare-const x Int) (declare-const y Int) (declare-const z Int)
  (declare-fun f (Int) Int) (declare-fun g (Int U) Int) (declare-fun h (Int) U) (declare-fun p (Int) Bool)`;

export const scriptWith = (...assertions: string[]) =>
  `${DECLARATIONS} ${assertions.map((each) => `(assert ${each})`).join("\n")} (check-sat)`;

export const problemOf = (script: string) => encode(readInput(script));

/** With each t + k back in the place that purification took it from, and without the clauses that named it. */
export function impureProblemOf(script: string) {
  const problem = problemOf(script);
  const aliases = aliasesOf(problem);
  const defining = new Set([...aliases.values()].map(({ atom }) => atom));
  const table = new TermTable(problem.terms);
  const kept = [...problem.atoms].filter(([atom]) => !defining.has(atom));
  const atoms = new Map(kept.map(([atom, term]) => [atom, unfold(table, [term], aliases)[0]]));
  const clauses = problem.clauses.filter(([first]) => !defining.has(first));
  return { ...problem, terms: table.terms, atoms, clauses, definitions: [] };
}

export function randomScript(random: Random, clauses = random.between(6, 14)) {
  const number = () => random.pick(["0", "1", "1", "2", "(- 1)"]);
  const element = (depth: number): string => (random.chance(0.5) ? "u" : `(h ${term(depth)})`);
  const base = (depth: number): string => {
    if (depth === 0 || random.chance(0.55)) return random.pick(["x", "y", "z"]);
    return random.chance(0.85) ? `(f ${term(depth - 1)})` : `(g ${term(depth - 1)} ${element(0)})`;
  };
  const term = (depth: number): string => {
    const t = base(depth);
    return random.pick([t, t, t, t, `(+ ${t} ${number()})`, `(+ 1 ${t})`, `(- ${t} 1)`, number()]);
  };
  const atom = () =>
    random.pick([
      ...times(3, () => `(= ${term(2)} ${term(1)})`),
      `(= (- ${base(1)} ${base(1)}) ${number()})`,
      `(p ${term(1)})`,
      random.pick(["q", `(= ${element(1)} (h ${term(0)}))`]),
    ]);
  const literal = () => (random.chance(0.35) ? `(not ${atom()})` : atom());
  const clause = () => `(or ${times(random.between(1, 3), literal).join(" ")})`;
  return scriptWith("(or q (p (f x)))", ...times(clauses, clause));
}
