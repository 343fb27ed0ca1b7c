import { atomOf, type Clause, negateAll } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { theoryAtomsAmong } from "./atoms.ts";
import type { BaseRef, OffsetCertificate, OffsetChain, OffsetLink } from "./certificate.ts";
import { argumentPairs, type Hop, type NodePair, pathBetween } from "./forest.ts";
import type { OffsetNode } from "./graph.ts";
import { type Contradiction, OffsetSolver } from "./solver.ts";

/** Runs a closure on the clause's own terms. Undefined if the clause is not valid. */
export function certify(problem: Problem, clause: Clause): OffsetCertificate | undefined {
  const solver = new OffsetSolver(theoryAtomsAmong(problem, clause.map(atomOf)));
  const assumed = negateAll(clause).filter((literal) => solver.knows(atomOf(literal)));
  // Disequalities come last, so that one which meets its own negation finds it merged.
  for (const literal of [...assumed.filter((each) => each > 0), ...assumed.filter((each) => each < 0)])
    if (!solver.setTrue(literal)) return certificateOf(solver.contradiction as Contradiction);
  return undefined;
}

const refOf = ({ base }: OffsetNode): BaseRef => base?.id ?? null;

const keyOf = ([a, b]: NodePair): string => `${a.id} ${b.id}`;

const timeOf = (hops: readonly Hop[]): number =>
  hops.reduce((time, { reason }) => Math.max(time, reason.time), 0);

/** A cycle through the origin reads best from there: 3 = x = … = 4. */
function fromOrigin(cycle: readonly Hop[]): Hop[] {
  const start = Math.max(
    0,
    cycle.findIndex(({ from }) => from.base === null),
  );
  return [...cycle.slice(start), ...cycle.slice(0, start)];
}

function certificateOf({ hops, denied }: Contradiction): OffsetCertificate {
  const main = denied === null ? fromOrigin(hops) : hops;
  const paths = new Map<string, readonly Hop[]>();
  const todo = [main];
  for (const path of todo) {
    for (const pair of path.filter(({ reason }) => reason.literal === undefined).flatMap(argumentPairs)) {
      if (pair[0] === pair[1] || paths.has(keyOf(pair))) continue;
      const below = pathBetween(...pair);
      paths.set(keyOf(pair), below);
      todo.push(below);
    }
  }
  const inOrder = [...paths].sort(([, a], [, b]) => timeOf(a) - timeOf(b));
  const indexes = new Map(inOrder.map(([key], index) => [key, index]));

  const linkOf = (hop: Hop): OffsetLink => {
    const { literal } = hop.reason;
    const step = { to: refOf(hop.to), offset: `${hop.offset}` };
    if (literal !== undefined) return { ...step, literal };
    return { ...step, congruence: argumentPairs(hop).map((pair) => indexes.get(keyOf(pair)) ?? null) };
  };
  const chainOf = (path: readonly Hop[]): OffsetChain => ({
    from: path.length > 0 ? refOf(path[0].from) : null,
    links: path.map(linkOf),
  });
  return { chains: [...inOrder.map(([, path]) => chainOf(path)), chainOf(main)], denied };
}
