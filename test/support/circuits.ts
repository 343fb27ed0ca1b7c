import type { Clause } from "../../src/logic/clause.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { randomClause } from "./generators.ts";
import { type Random, times } from "./random.ts";

/** The clauses of an output and three inputs: and, xor, if-then-else, majority, copy, and xor of three. */
const GATES: ((o: number, a: number, b: number, c: number) => Clause[])[] = [
  (o, a, b) => [
    [-o, a],
    [-o, b],
    [o, -a, -b],
  ],
  (o, a, b, c) => [
    [-o, a],
    [-o, b],
    [-o, c],
    [o, -a, -b, -c],
  ],
  (o, a, b) =>
    [1, -1].flatMap((s) => [
      [-s * o, s * a, b],
      [s * o, s * a, -b],
    ]),
  (o, a, b, c) =>
    [1, -1].flatMap((s) => [
      [-a, s * b, -s * o],
      [a, s * c, -s * o],
    ]),
  (o, a, b, c) =>
    [1, -1].flatMap((s) =>
      [
        [a, b],
        [a, c],
        [b, c],
      ].map(([x, y]) => [s * x, s * y, -s * o]),
    ),
  (o, a) => [
    [-o, a],
    [o, -a],
  ],
  (o, a, b, c) =>
    [1, -1].flatMap((s) => [1, -1].flatMap((t) => [1, -1].map((u) => [s * a, t * b, u * c, -s * t * u * o]))),
];

/** Random gates, some of them twice, with random clauses over their wires and a group of which at most one is true. */
export function constrainedCircuit(random: Random, inputs: number, gates: number, constraints: number) {
  const clauses: Clause[] = [];
  const made: [gate: number, a: number, b: number, c: number][] = [];
  for (let output = inputs + 1; output <= inputs + gates; output++) {
    const wire = () => random.literal(output - 1);
    made.push(
      made.length > 0 && random.chance(0.15)
        ? random.pick(made)
        : [random.below(GATES.length), wire(), wire(), wire()],
    );
    const [gate, a, b, c] = made[made.length - 1];
    // A gate that lacks a clause defines nothing, though it nearly looks as if it did.
    const own = GATES[gate](random.chance(0.5) ? output : -output, a, b, c).filter(() => random.chance(0.98));
    clauses.push(...own.map((clause) => [...new Set(clause)]));
  }
  const atomCount = inputs + gates;
  const group = randomClause(random, atomCount, random.between(0, 9));
  clauses.push(...group.flatMap((a, i) => group.slice(0, i).map((b) => [-a, -b])));
  clauses.push(
    ...times(constraints, () => randomClause(random, atomCount, random.pick([2, 3, 3, 3, 3, 3, 4]))),
  );
  return propositionalProblem(random.shuffled(clauses), atomCount);
}
