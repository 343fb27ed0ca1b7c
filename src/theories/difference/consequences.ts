import type { Edge } from "./edges.ts";

/** The time of what holds on the empty stack. */
export const ALWAYS = -1;
const NEVER = -2;

/** Which edges are known to follow from the stack, and since when. */
export class ImpliedEdges {
  /** By edge. */
  private readonly times: number[] = [];
  /** By time: the edges that follow since then. */
  private readonly byTime: Edge[][] = [];
  private end = 0;

  grow(edgeCount: number): void {
    while (this.times.length < edgeCount) this.times.push(NEVER);
  }

  has(edge: Edge): boolean {
    return this.times[edge] !== NEVER;
  }

  timeOf(edge: Edge): number {
    return this.times[edge];
  }

  add(edge: Edge, time: number): void {
    this.times[edge] = time;
    if (time === ALWAYS) return;
    while (this.byTime.length <= time) this.byTime.push([]);
    this.byTime[time].push(edge);
    if (time >= this.end) this.end = time + 1;
  }

  /** Forgets what follows only since this time or later. */
  backtrack(time: number): void {
    while (this.end > time) {
      const edges = this.byTime[--this.end];
      for (let edge = edges.pop(); edge !== undefined; edge = edges.pop()) this.times[edge] = NEVER;
    }
  }
}
