import type { Literal } from "../../../src/logic/clause.ts";
import { numeralOf, type Rational, ratio, ZERO } from "../../../src/logic/number.ts";
import type { Problem } from "../../../src/logic/problem.ts";
import { INT, type Relation, type Sort, TermTable } from "../../../src/logic/term.ts";
import { differenceTheory } from "../../../src/theories/difference/difference.ts";
import type { Theory } from "../../../src/theories/theory.ts";
import { type Random, times } from "../../support/random.ts";

/** factor·(x − y) ⋈ k. Variable 0 is the number 0. */
export type Spec = readonly [x: number, y: number, op: Relation | "=", k: Rational | number, factor?: number];

const exact = (k: Rational | number) => (typeof k === "number" ? ratio(BigInt(k)) : k);

/** Atom i + 1 is specs[i]; the specs must differ. */
export function setUp(sort: Sort, specs: readonly Spec[]) {
  const table = new TermTable();
  const number = (k: Rational | number) => table.number(numeralOf(exact(k)), sort);
  const variable = (index: number) => (index === 0 ? number(0) : table.apply(`x${index}`, [], sort));
  const terms = specs.map(([x, y, op, k, factor = 1]) => {
    const difference = table.build("-", [variable(x), variable(y)]);
    return table.build(op, [
      factor === 1 ? difference : table.build("*", [number(factor), difference]),
      number(k),
    ]);
  });
  const atoms = new Map(terms.map((term, i) => [i + 1, term]));
  const problem: Problem = {
    atomCount: specs.length,
    clauses: [],
    terms: table.terms,
    atoms,
    definitions: [],
  };
  return { problem, theory: differenceTheory(problem) as Theory };
}

export function randomSpecs(random: Random, sort: Sort, ops: readonly Spec[2][], unit: bigint): Spec[] {
  const variables = random.between(2, 5);
  const specs = times(random.between(4, 14), (): Spec => {
    const x = random.between(0, variables);
    const y = random.chance(0.05) ? x : (x + random.between(1, variables)) % (variables + 1);
    const whole = BigInt(random.between(-2, 2)) * unit + BigInt(random.pick([0, 0, 0, 1, -1]));
    const k = ratio(whole, sort === INT ? 1n : random.pick([1n, 1n, 1n, 3n]));
    return [x, y, random.pick(ops), k, random.pick([1, 1, 1, 2])];
  });
  const keyOf = ([x, y, op, k, factor]: Spec) => [x, y, op, numeralOf(exact(k)), factor].join();
  return [...new Map(specs.map((spec) => [keyOf(spec), spec])).values()];
}

type Limit = { k: Rational; strict: boolean };
type Fact = readonly [x: number, y: number, op: Spec[2], k: Rational];

const OPPOSITE = { "<=": ">", "<": ">=", ">=": "<", ">": "<=" } as const;

const isBelow = (a: Limit, b: Limit | undefined) =>
  !b || a.k.lt(b.k) || (a.k.equals(b.k) && a.strict && !b.strict);

function floydWarshall(sort: Sort, facts: readonly Fact[]) {
  const size = 1 + Math.max(0, ...facts.map(([x, y]) => Math.max(x, y)));
  const best = times(size, () => new Array<Limit | undefined>(size));
  const offer = (x: number, y: number, limit: Limit) => {
    if (isBelow(limit, best[x][y])) best[x][y] = limit;
  };
  const state = (x: number, y: number, k: Rational, strict: boolean) =>
    offer(x, y, sort === INT ? { k: strict ? k.ceil().sub(1) : k.floor(), strict: false } : { k, strict });
  for (const [x, y, op, k] of facts) {
    if (!op.includes(">")) state(x, y, k, op === "<");
    if (!op.includes("<")) state(y, x, k.neg(), op === ">");
  }
  for (let via = 0; via < size; via++)
    for (let x = 0; x < size; x++)
      for (let y = 0; y < size; y++) {
        const [a, b] = [best[x][via], best[via][y]];
        if (a && b) offer(x, y, { k: a.k.add(b.k), strict: a.strict || b.strict });
      }
  return best.every((row, x) => !row[x] || !isBelow(row[x], { k: ZERO, strict: false }));
}

/** Whether the literals can be refuted by splitting on one disequality at most. Exact if they hold none. */
export function isRefutable(sort: Sort, specs: readonly Spec[], literals: readonly Literal[]) {
  const facts: Fact[] = [];
  const unequal: Fact[] = [];
  for (const literal of literals) {
    const [x, y, op, k, factor = 1] = specs[Math.abs(literal) - 1];
    const bound = exact(k).div(factor);
    if (literal < 0 && op === "=") unequal.push([x, y, op, bound]);
    else facts.push([x, y, literal > 0 || op === "=" ? op : OPPOSITE[op], bound]);
  }
  const fails = (...more: Fact[]) => !floydWarshall(sort, [...facts, ...more]);
  return fails() || unequal.some(([x, y, , k]) => fails([x, y, "<", k]) && fails([x, y, ">", k]));
}
