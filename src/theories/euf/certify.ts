import { atomOf, type Clause, negateAll } from "../../logic/clause.ts";
import { assume } from "./assume.ts";
import type { EufAtoms } from "./atoms.ts";
import type { Equation, EufCertificate, Link } from "./certificate.ts";
import { CongruenceClosure } from "./congruence.ts";
import { CONGRUENCE, type Reason } from "./proof-forest.ts";
import { type Node, TermGraph } from "./term-graph.ts";

/**
 * A proof that the clause holds in EUF, or undefined if the closure of its negation has no contradiction.
 * The closure is built over the clause's own terms, so the size of the problem does not matter.
 */
export function certify(atoms: EufAtoms, clause: Clause): EufCertificate | undefined {
  const graph = new TermGraph(clause.flatMap((literal) => atoms.get(atomOf(literal)) ?? []));
  const closure = new CongruenceClosure(graph);
  const violated = assume(closure, atoms, negateAll(clause)).find(({ left, right }) =>
    closure.areEqual(left, right),
  );
  return (
    violated && { equations: prove(closure, [violated.left, violated.right]), violated: violated.literal }
  );
}

type Pair = readonly [Node, Node];

/** An edge of the proof forest, with the pairs of arguments that it rests on if it is a congruence. */
interface Edge {
  readonly to: Node;
  readonly reason: Reason;
  readonly premises: readonly Pair[];
}

/** Equations that end in the goal, each after those it uses. Terms can be too deep for recursion. */
function prove(closure: CongruenceClosure, goal: Pair): Equation[] {
  const { graph } = closure;
  const equations: Equation[] = [];
  const indexByKey = new Map<number, number>();
  const keyOf = ([a, b]: Pair): number => Math.min(a, b) * graph.size + Math.max(a, b);
  const linkOf = ({ to, reason, premises }: Edge): Link =>
    reason === CONGRUENCE
      ? { to: graph.refOf(to), congruence: premises.map((pair) => indexByKey.get(keyOf(pair)) ?? null) }
      : { to: graph.refOf(to), literal: reason };

  const todo: { pair: Pair; edges?: Edge[] }[] = [{ pair: goal }];
  for (let task = todo.pop(); task; task = todo.pop()) {
    const { pair, edges } = task;
    if (indexByKey.has(keyOf(pair))) continue;
    if (edges) {
      equations.push({ left: graph.refOf(pair[0]), right: graph.refOf(pair[1]), links: edges.map(linkOf) });
      indexByKey.set(keyOf(pair), equations.length - 1);
      continue;
    }
    const path = edgesBetween(closure, pair);
    todo.push({ pair, edges: path });
    for (const { premises } of path.toReversed()) {
      for (const premise of premises.toReversed())
        if (premise[0] !== premise[1]) todo.push({ pair: premise });
    }
  }
  return equations;
}

function edgesBetween({ graph, forest }: CongruenceClosure, [left, right]: Pair): Edge[] {
  const edges: Edge[] = [];
  const length = forest.trace(left, right);
  for (let index = 0; index < length; index++) {
    const to = forest.pathNodes[index + 1];
    const reason = forest.pathReasons[index];
    const fromArgs = reason === CONGRUENCE ? graph.argsOf(forest.pathNodes[index]) : [];
    const toArgs = reason === CONGRUENCE ? graph.argsOf(to) : [];
    edges.push({ to, reason, premises: fromArgs.map((arg, i) => [arg, toArgs[i]]) });
  }
  return edges;
}
