import type { Edge, Edges } from "./edges.ts";
import type { EdgePropagation } from "./propagation.ts";
import type { EdgeWeight, Weights } from "./scale.ts";

const NONE = -1;

/** Keeps the distance between every two nodes, and so finds every implied edge (Nieuwenhuis and Oliveras, 2005). */
export class DensePropagation implements EdgePropagation {
  private readonly size: number;
  /** By cell, which is from·size + to. Infinity where there is no path. */
  private readonly distances: Weights;
  /** The edges of a cell, asserted or not, as a linked list. */
  private readonly firstInCell: Int32Array;
  private readonly nextInCell: Int32Array;
  /** The nodes to which the new edge is a short cut from its tail. */
  private readonly targets: Int32Array;
  /** What was overwritten, and for each edge given, how much had been before it. */
  private oldCells = new Int32Array(1024);
  private oldDistances: Weights;
  private oldCount = 0;
  private readonly marks: number[] = [];

  constructor(private readonly edges: Edges) {
    const { variables, scale, from } = edges;
    const size = variables.length;
    this.size = size;
    this.distances = scale.zeros(size * size).fill(Infinity);
    for (let node = 0; node < size; node++) this.distances[node * size + node] = scale.zero;
    this.firstInCell = new Int32Array(size * size).fill(NONE);
    this.nextInCell = new Int32Array(from.length);
    for (let edge = edges.count - 1; edge >= 0; edge--) this.watch(edge);
    this.targets = new Int32Array(size);
    this.oldDistances = scale.zeros(this.oldCells.length);
  }

  watch(edge: Edge): void {
    const cell = this.edges.from[edge] * this.size + this.edges.to[edge];
    this.nextInCell[edge] = this.firstInCell[cell];
    this.firstInCell[cell] = edge;
  }

  findImplied(edge: Edge, report: (implied: Edge) => void): void {
    const { size, distances, targets, firstInCell, nextInCell } = this;
    const { from, to, weights } = this.edges;
    const tail = from[edge];
    const head = to[edge];
    const weight = weights[edge];
    this.marks.push(this.oldCount);
    if (distances[tail * size + head] <= weight) return;

    let targetCount = 0;
    for (let target = 0; target < size; target++) {
      const onward = distances[head * size + target];
      if (onward !== Infinity && weight + onward < distances[tail * size + target])
        targets[targetCount++] = target;
    }
    for (let source = 0; source < size; source++) {
      const toTail = distances[source * size + tail];
      if (toTail === Infinity || toTail + weight >= distances[source * size + head]) continue;
      for (let i = 0; i < targetCount; i++) {
        const cell = source * size + targets[i];
        const distance = toTail + weight + distances[head * size + targets[i]];
        const before = distances[cell];
        if (distance >= before) continue;
        this.remember(cell, before);
        distances[cell] = distance;
        for (let other = firstInCell[cell]; other !== NONE; other = nextInCell[other])
          if (distance <= weights[other] && weights[other] < before) report(other);
      }
    }
  }

  backtrack(size: number): void {
    const { marks, distances, oldCells, oldDistances } = this;
    if (size >= marks.length) return;
    for (let i = this.oldCount - 1; i >= marks[size]; i--) distances[oldCells[i]] = oldDistances[i];
    this.oldCount = marks[size];
    marks.length = size;
  }

  private remember(cell: number, distance: EdgeWeight): void {
    if (this.oldCount === this.oldCells.length) this.makeRoom();
    this.oldCells[this.oldCount] = cell;
    this.oldDistances[this.oldCount++] = distance;
  }

  private makeRoom(): void {
    const { oldCells, oldDistances, oldCount } = this;
    this.oldCells = new Int32Array(2 * oldCount);
    this.oldCells.set(oldCells);
    this.oldDistances = this.edges.scale.zeros(2 * oldCount);
    for (let i = 0; i < oldCount; i++) this.oldDistances[i] = oldDistances[i];
  }
}
