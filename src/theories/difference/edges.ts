import type { DifferenceBound, DifferenceVariable } from "./bounds.ts";
import { Scale, type Weights } from "./scale.ts";

export type Vertex = number;

/** x − y ≤ k is an edge from x to y of weight k. Edge `e ^ 1` is the negation of edge `e`. */
export type Edge = number;

/** The node of the number 0. */
export const ORIGIN: Vertex = 0;

/** Every edge that some literal could assert, with its weight as an integer. */
export class Edges {
  /** By node. */
  readonly variables: DifferenceVariable[] = [undefined];
  readonly scale: Scale;
  /** By edge. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weights: Weights;

  /** Edges are numbered as the bounds are, and nodes in order of appearance. */
  constructor(bounds: readonly DifferenceBound[]) {
    const nodes = new Map<DifferenceVariable, Vertex>([[undefined, ORIGIN]]);
    const nodeOf = (variable: DifferenceVariable): Vertex => {
      if (!nodes.has(variable)) nodes.set(variable, this.variables.push(variable) - 1);
      return nodes.get(variable) ?? ORIGIN;
    };
    this.from = new Int32Array(bounds.length);
    this.to = new Int32Array(bounds.length);
    for (let edge = 0; edge < bounds.length; edge++) {
      this.from[edge] = nodeOf(bounds[edge].minuend);
      this.to[edge] = nodeOf(bounds[edge].subtrahend);
    }
    this.scale = new Scale(bounds, this.variables.length);
    this.weights = this.scale.zeros(bounds.length);
    for (let edge = 0; edge < bounds.length; edge++) this.weights[edge] = this.scale.weightOf(bounds[edge]);
  }
}
