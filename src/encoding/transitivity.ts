import { InputError } from "../input/error.ts";
import { MAX_TRIANGLES, printLimit } from "../input/limits.ts";
import type { Atom } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import type { Term } from "../logic/term.ts";
import { Rewriting } from "./rewriting.ts";

/** A constant, and its neighbours at the time it was taken out of the graph. */
type Elimination = readonly [vertex: Term, neighbours: readonly Term[]];

/**
 * Adds clauses that make the equalities transitive. In the graph that has the equalities for its edges, no cycle
 * may have exactly one false edge. Once the graph is chordal, it is enough to say so of the triangles (Bryant and
 * Velev). Precondition: all atoms are constants or equalities of constants. Throws an InputError at the limit.
 */
export function withTransitivity(problem: Problem): Problem {
  const equalities = [...problem.atoms.values()].filter(({ op }) => op === "=");
  const eliminations = eliminate(equalities);
  const rewriting = new Rewriting(problem);
  rewriting.rewriteAtoms((term) => term);
  const { table, numbering, clauses } = rewriting;
  const edge = (left: Term, right: Term): Atom => numbering.numberOf(table.build("=", [left, right]));
  for (const { args } of equalities) if (args[0] === args[1]) clauses.push([edge(args[0], args[0])]);
  for (const [vertex, neighbours] of eliminations) {
    const spokes = neighbours.map((neighbour) => edge(vertex, neighbour));
    for (let i = 0; i < neighbours.length; i++) {
      for (let j = i + 1; j < neighbours.length; j++) {
        const [a, b, c] = [spokes[i], spokes[j], edge(neighbours[i], neighbours[j])];
        clauses.push([-a, -b, c], [-a, -c, b], [-b, -c, a]);
      }
    }
  }
  return rewriting.result();
}

/** Takes out a vertex of least degree again and again, and joins its neighbours by chords. */
function eliminate(equalities: readonly Term[]): Elimination[] {
  const graph = new Map<Term, Set<Term>>();
  const neighboursOf = (vertex: Term): Set<Term> => graph.get(vertex) as Set<Term>;
  for (const { args } of equalities) {
    for (const [i, side] of args.entries()) {
      if (side !== args[1 - i]) graph.set(side, (graph.get(side) ?? new Set<Term>()).add(args[1 - i]));
    }
  }
  // A vertex is filed again whenever its degree changes, and the stale entries are passed over.
  const byDegree: Term[][] = [];
  let least = 0;
  const file = (vertex: Term): void => {
    const { size } = neighboursOf(vertex);
    if (!byDegree[size]?.push(vertex)) byDegree[size] = [vertex];
    least = Math.min(least, size);
  };
  for (const vertex of [...graph.keys()].reverse()) file(vertex);

  const eliminations: Elimination[] = [];
  let triangles = 0;
  while (graph.size > 0) {
    const vertex = byDegree[least]?.pop();
    if (!vertex) least++;
    if (!vertex || graph.get(vertex)?.size !== least) continue;
    triangles += (least * (least - 1)) / 2;
    if (triangles > MAX_TRIANGLES) failAtSize();
    const neighbours = [...neighboursOf(vertex)].sort((a, b) => a.id - b.id);
    graph.delete(vertex);
    for (const neighbour of neighbours) {
      const own = neighboursOf(neighbour);
      own.delete(vertex);
      for (const other of neighbours) if (other !== neighbour) own.add(other);
      file(neighbour);
    }
    eliminations.push([vertex, neighbours]);
  }
  return eliminations;
}

function failAtSize(): never {
  const size = `more than the limit of ${printLimit(3 * MAX_TRIANGLES)} clauses`;
  throw new InputError(
    `Transitivity would need ${size}. Choose a lazy strategy.`,
    undefined,
    "encoding-size",
  );
}

/** Each equality a = b becomes a propositional atom of the name [a = b]. */
export function withPlainEqualities(problem: Problem, takenNames: Iterable<string>): Problem {
  const rewriting = new Rewriting(problem);
  const taken = new Set([...takenNames, ...problem.terms.map(({ name }) => name)]);
  rewriting.rewriteAtoms((term) => {
    if (term.op !== "=") return term;
    let name = `[${term.args[0].name} = ${term.args[1].name}]`;
    while (taken.has(name)) name += "′";
    taken.add(name);
    return rewriting.name(name, term);
  });
  return rewriting.result();
}
