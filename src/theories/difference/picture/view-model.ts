import { cached } from "../../../logic/cached.ts";
import { atomOf, type Literal } from "../../../logic/clause.ts";
import type { Model } from "../../../logic/model.ts";
import { printNumber } from "../../../logic/number.ts";
import type { Problem } from "../../../logic/problem.ts";
import { DifferenceAtoms } from "../atoms.ts";
import { assertedBy, type DifferenceBound, type DifferenceVariable } from "../bounds.ts";
import { DifferenceSolver } from "../solver.ts";

/** The setting `edges`: which way the edge of x − y ≤ k points. */
export type Direction = "minuend-first" | "subtrahend-first";

/** An edge, and the literal that says so. Each `bound` is one object for the life of the problem. */
export interface LiteralEdge {
  readonly literal: Literal;
  readonly bound: DifferenceBound;
}

export type EdgeEnds = readonly [from: DifferenceVariable, to: DifferenceVariable];

export const endsOf = ({ minuend, subtrahend }: DifferenceBound, direction: Direction): EdgeEnds =>
  direction === "minuend-first" ? [minuend, subtrahend] : [subtrahend, minuend];

export const joinSameNodes = ([a, b]: EdgeEnds, [c, d]: EdgeEnds): boolean =>
  (a === c && b === d) || (a === d && b === c);

export const isLoop = ({ minuend, subtrahend }: DifferenceBound): boolean => minuend === subtrahend;

/** The constraint graph of a trail. */
export interface TrailGraph {
  /** Of the whole problem: the nodes, and the edges that its atoms could give. */
  readonly variables: readonly DifferenceVariable[];
  readonly possible: readonly DifferenceBound[];
  /** In the trail's order. */
  readonly arcs: readonly LiteralEdge[];
  readonly disequalities: readonly Literal[];
  /** Absent if the edges have a negative cycle. */
  readonly solution: Model | undefined;
}

export const atomsOf = cached((problem: Problem): DifferenceAtoms => new DifferenceAtoms(problem));

export function trailGraphOf(problem: Problem, trail: readonly Literal[]): TrailGraph {
  const atoms = atomsOf(problem);
  const arcs: LiteralEdge[] = [];
  const disequalities: Literal[] = [];
  // A new solver, so that the solution does not depend on the way to this state.
  const solver = new DifferenceSolver(atoms);
  let isConsistent = true;
  for (const literal of trail) {
    const bounds = atoms.boundsOf(atomOf(literal));
    if (!bounds) continue;
    const places = assertedBy(bounds, literal > 0);
    if (places.length === 0) disequalities.push(literal);
    else isConsistent &&= solver.setTrue(literal);
    for (const place of places) if (!isLoop(bounds[place])) arcs.push({ literal, bound: bounds[place] });
  }
  const possible = atoms.all
    .flatMap((atom) => atoms.boundsOf(atom)?.[0] ?? [])
    .filter((each) => !isLoop(each));
  const variables = [...new Set(possible.flatMap(({ minuend, subtrahend }) => [minuend, subtrahend]))];
  return { variables, possible, arcs, disequalities, solution: isConsistent ? solver.model() : undefined };
}

export function valueIn({ solution }: TrailGraph, variable: DifferenceVariable): string | undefined {
  const value = variable && solution?.get(variable.name)?.rows[0].value;
  return typeof value === "string" ? printNumber(value) : undefined;
}
