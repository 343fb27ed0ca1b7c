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
  /** The tables may have room for more edges than this. */
  count: number;
  private readonly nodes = new Map<DifferenceVariable, Vertex>([[undefined, ORIGIN]]);

  /** Edges are numbered as the bounds are, and nodes in order of appearance. */
  constructor(bounds: readonly DifferenceBound[], room = 0) {
    this.count = bounds.length;
    this.from = new Int32Array(bounds.length + room);
    this.to = new Int32Array(bounds.length + room);
    for (let edge = 0; edge < bounds.length; edge++) this.connect(edge, bounds[edge]);
    this.scale = new Scale(bounds, this.variables.length);
    this.weights = this.scale.zeros(bounds.length + room);
    for (let edge = 0; edge < bounds.length; edge++) this.weights[edge] = this.scale.weightOf(bounds[edge]);
  }

  /** False, with nothing changed, if the bounds need more room, a new node or another scale. */
  extend(bounds: readonly DifferenceBound[]): boolean {
    const { nodes, scale } = this;
    const fits = (bound: DifferenceBound): boolean =>
      nodes.has(bound.minuend) && nodes.has(bound.subtrahend) && scale.fits(bound);
    if (this.count + bounds.length > this.from.length || !bounds.every(fits)) return false;
    for (const bound of bounds) {
      this.connect(this.count, bound);
      this.weights[this.count++] = scale.weightOf(bound);
    }
    return true;
  }

  private connect(edge: Edge, { minuend, subtrahend }: DifferenceBound): void {
    this.from[edge] = this.nodeOf(minuend);
    this.to[edge] = this.nodeOf(subtrahend);
  }

  private nodeOf(variable: DifferenceVariable): Vertex {
    const known = this.nodes.get(variable);
    if (known !== undefined) return known;
    this.nodes.set(variable, this.variables.length);
    return this.variables.push(variable) - 1;
  }
}
