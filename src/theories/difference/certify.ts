import { atomOf, type Clause, type Literal, negateAll } from "../../logic/clause.ts";
import type { DifferenceAtoms } from "./atoms.ts";
import { ABOVE, AT_LEAST, assertedBy, BELOW, type DifferenceBound, isEquality } from "./bounds.ts";
import type { Cycle, CycleEdge, DifferenceCertificate } from "./certificate.ts";
import { type Edge, Edges } from "./edges.ts";
import { ConstraintGraph } from "./graph.ts";

/**
 * Negative cycles in the negation of the clause, or undefined if it takes more than one disequality to find any.
 * The graph is built over the clause's own atoms, so the size of the problem does not matter.
 */
export function certify(atoms: DifferenceAtoms, clause: Clause): DifferenceCertificate | undefined {
  const allBounds: DifferenceBound[] = [];
  const premises: CycleEdge[] = [];
  const asserted: Edge[] = [];
  const disequalities: [Literal, Edge][] = [];
  for (const literal of negateAll(clause)) {
    const bounds = atoms.boundsOf(atomOf(literal));
    if (!bounds) continue;
    const first = allBounds.length;
    allBounds.push(...bounds);
    premises.push(...bounds.map((_, place) => premiseAt(literal, bounds, place)));
    asserted.push(...assertedBy(bounds, literal > 0).map((place) => first + place));
    if (isEquality(bounds) && literal < 0) disequalities.push([literal, first]);
  }

  const graph = new ConstraintGraph(new Edges(allBounds));
  const cycleThrough = (edge: Edge): Cycle | undefined => {
    const path = graph.pathAgainst(edge);
    return path && [...path, edge].map((each) => premises[each]);
  };
  for (const edge of asserted) if (!graph.add(edge, 0)) return { cycles: [cycleThrough(edge) ?? []] };
  for (const [disequality, first] of disequalities) {
    const below = cycleThrough(first + BELOW);
    const above = below && cycleThrough(first + ABOVE);
    if (below && above) return { cycles: [below, above], disequality };
  }
  return undefined;
}

function premiseAt(literal: Literal, bounds: readonly DifferenceBound[], place: number): CycleEdge {
  if (!isEquality(bounds)) return { literal };
  return { literal, side: place === AT_LEAST || place === ABOVE ? "above" : "below" };
}
