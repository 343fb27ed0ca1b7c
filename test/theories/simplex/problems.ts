import type { Clause } from "../../../src/logic/clause.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import {
  INT,
  type Operator,
  REAL,
  subtermsOf,
  symbolsOf,
  type Term,
  TermTable,
} from "../../../src/logic/term.ts";
import { type Random, times } from "../../support/random.ts";
import { z3Verdict } from "../../support/z3.ts";

/** Coefficients by name, a relation and a limit. */
export type Written = readonly [Record<string, number | string>, string, number | string];

/** Atom i + 1 is the i-th comparison, and is asserted. The names in `integers` are Int and the others Real. */
export function problemOf(comparisons: readonly Written[], integers = ""): Problem {
  const table = new TermTable();
  const atoms = comparisons.map(([sum, relation, limit]) => {
    const entries = Object.entries(sum);
    const isWhole = ![limit, ...Object.values(sum)].join().includes("/");
    const sort = isWhole && entries.every(([name]) => integers.includes(name)) ? INT : REAL;
    const summands = entries.map(([name, coefficient]) => {
      const constant = table.apply(name, [], integers.includes(name) ? INT : REAL);
      const term = constant.sort === sort ? constant : table.build("to_real", [constant]);
      return table.build("*", [table.number(`${coefficient}`, sort), term]);
    });
    return table.build(relation as Operator, [table.build("+", summands), table.number(`${limit}`, sort)]);
  });
  const distinct = [...new Set(atoms)];
  return {
    atomCount: distinct.length,
    clauses: distinct.map((_, i): Clause => [i + 1]),
    terms: table.terms,
    atoms: new Map(distinct.map((atom, i) => [i + 1, atom])),
    definitions: [],
    solver: "simplex",
  };
}

/** Few variables and small numbers make ties, proportional sums and constant atoms common. */
export function randomProblem(random: Random, integers: string) {
  const names = [..."wxyz"].slice(random.below(3));
  const range = random.pick([1, 2, 4, 9]);
  const scale = random.chance(0.1) ? 2n ** 51n + 1n : 1n;
  const number = (size: number) => `${BigInt(random.between(-size, size)) * random.pick([1n, scale])}`;
  const sums = times(random.between(3, 7), () =>
    Object.fromEntries(
      random
        .shuffled(names)
        .slice(0, random.between(1, 3))
        .map((name) => [name, number(range)]),
    ),
  );
  const comparisons = times(random.between(5, 12), (): Written => {
    const factor = BigInt(random.pick([1, 1, -1, 2]));
    const sum = Object.entries(random.pick(sums)).map(([name, each]) => [name, `${BigInt(each) * factor}`]);
    const limit = random.chance(0.1)
      ? `${2 * random.between(-3, 3) + 1}/2`
      : `${random.between(-range - 1, range + 1)}`;
    return [Object.fromEntries(sum), random.pick(["<=", "<", ">=", ">", "=", "="]), limit];
  });
  return problemOf(comparisons, integers);
}

function smtOf({ op, name, args, sort }: Term): string {
  if (op !== "number") return op === "apply" ? name : `(${op} ${args.map(smtOf).join(" ")})`;
  const [above, below = "1"] = name.replace("-", "").split("/");
  const size = sort === INT ? above : `(/ ${above}.0 ${below}.0)`;
  return name.startsWith("-") ? `(- ${size})` : size;
}

export function z3Accepts({ atoms }: Problem, clauses: readonly Clause[]) {
  const declarations = symbolsOf(subtermsOf(atoms.values())).map(
    ({ name, range }) => `(declare-const ${name} ${range})`,
  );
  const print = (literal: number) => `(= ${literal > 0} ${smtOf(atoms.get(Math.abs(literal)))})`;
  const assertions = clauses.map((clause) => `(assert (or ${clause.map(print).join(" ")}))`);
  return z3Verdict([...declarations, ...assertions].join("\n")) === "sat";
}
