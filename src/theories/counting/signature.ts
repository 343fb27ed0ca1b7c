import type { LoweredSignature } from "../../logic/lowered.ts";
import { BOOL, INT, subtermsOf, type Term, type TermTable } from "../../logic/term.ts";

const RELATIONS = { "at-most": "<=", "at-least": ">=", pble: "<=", pbge: ">=", pbeq: "=" } as const;

type CountName = keyof typeof RELATIONS;

/** What the head of a term, such as `(_ pble 3 2 1)`, says. */
function partsOf({ name, args }: Term): { relation: "<=" | ">=" | "="; bound: bigint; weights: bigint[] } {
  const [, operator, bound, ...weights] = name.slice(1, -1).split(" ");
  return {
    relation: RELATIONS[operator as CountName],
    bound: BigInt(bound),
    weights: args.map((_, i) => BigInt(weights[i] ?? 1)),
  };
}

function asSum(table: TermTable, count: Term): Term {
  const { relation, bound, weights } = partsOf(count);
  const number = (value: bigint): Term => table.number(`${value}`, INT);
  const choices = count.args.map((arg, i) => table.build("ite", [arg, number(weights[i]), number(0n)]));
  return table.build(relation, [table.build("+", choices), number(bound)]);
}

/** z3's cardinality and pseudo-Boolean constraints. They become sums of `ite`, which encoding/counting takes. */
export const COUNTING: LoweredSignature = {
  op: "@count",
  reads: (name, isIndexed) => isIndexed && Object.hasOwn(RELATIONS, name),
  build(table, name, indices, args, reject) {
    const isWeighted = name.startsWith("pb");
    const example = `((_ ${name} ${isWeighted ? "3 2 1" : "1"}) p q)`;
    if (args.length === 0) reject(`“${name}” needs formulas to count, as in ${example}.`);
    if (indices.length !== (isWeighted ? args.length + 1 : 1) || !indices.every((it) => /^-?\d+$/.test(it))) {
      const wanted = isWeighted
        ? "a bound and a weight for each formula, all whole numbers"
        : "one whole number";
      reject(`“${name}” takes ${wanted}, as in ${example}.`);
    }
    const odd = args.findIndex(({ sort }) => sort !== BOOL);
    if (odd >= 0)
      reject(`“${name}” counts formulas, but its argument ${odd + 1} has sort ${args[odd].sort}.`);
    return table.lowered("@count", `(_ ${name} ${indices.map(BigInt).join(" ")})`, args, BOOL);
  },
  meaning(term, args) {
    const { relation, bound, weights } = partsOf(term);
    const sum = weights.reduce((total, weight, i) => (args[i] ? total + weight : total), 0n);
    return sum === bound || (relation === "<=" ? sum < bound : relation === ">=" && sum > bound);
  },
  lower(assertions, { table }) {
    const images = new Map<Term, Term>();
    const imageOf = (term: Term): Term => images.get(term) as Term;
    for (const original of subtermsOf(assertions)) {
      const term = table.withArgs(original, original.args.map(imageOf));
      images.set(original, term.op === "@count" ? asSum(table, term) : term);
    }
    return { assertions: assertions.map(imageOf), restore: (model) => model };
  },
};
