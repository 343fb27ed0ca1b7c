import type { Literal } from "../../logic/clause.ts";
import type { ProofForest } from "./proof-forest.ts";
import { NONE, type Node } from "./term-graph.ts";

const OWNER = 0;
const OTHER = 1;
const LITERAL = 2;
const POSITION = 3;
const OLDER = 4;
const FIELDS = 5;

/**
 * Literals on the stack that equate two nodes which were equal already. They are no edges of the proof
 * forest, but one of them can stand for a whole stretch of a path.
 */
export class Shortcuts {
  /** After `findAlong`, by index on the path: the furthest index that one literal reaches, or NONE. */
  readonly reach: Int32Array;
  readonly literals: Int32Array;
  private readonly records: Int32Array;
  private end = 0;
  /** By node: the newest shortcut that it owns. */
  private readonly newest: Int32Array;
  private readonly indexOnPath: Int32Array;

  constructor(nodeCount: number, capacity: number) {
    this.reach = new Int32Array(nodeCount);
    this.literals = new Int32Array(nodeCount);
    this.records = new Int32Array(FIELDS * capacity);
    this.newest = new Int32Array(nodeCount).fill(NONE);
    this.indexOnPath = new Int32Array(nodeCount).fill(NONE);
  }

  /** A shortcut is listed at one end only. That should be the less busy one, to keep the lists short. */
  add(owner: Node, other: Node, literal: Literal, position: number): void {
    const { records, end } = this;
    records[end + OWNER] = owner;
    records[end + OTHER] = other;
    records[end + LITERAL] = literal;
    records[end + POSITION] = position;
    records[end + OLDER] = this.newest[owner];
    this.newest[owner] = end;
    this.end += FIELDS;
  }

  backtrack(stackSize: number): void {
    const { records } = this;
    while (this.end > 0 && records[this.end - FIELDS + POSITION] >= stackSize) {
      this.end -= FIELDS;
      this.newest[records[this.end + OWNER]] = records[this.end + OLDER];
    }
  }

  /** Finds the shortcuts along the forest's last path, among the first `stackSize` literals. */
  findAlong({ pathNodes }: ProofForest, length: number, stackSize: number): void {
    const { records, reach, indexOnPath } = this;
    for (let index = 0; index <= length; index++) {
      indexOnPath[pathNodes[index]] = index;
      reach[index] = NONE;
    }
    for (let index = 0; index <= length; index++) {
      for (let record = this.newest[pathNodes[index]]; record !== NONE; record = records[record + OLDER]) {
        const otherIndex = indexOnPath[records[record + OTHER]];
        if (otherIndex === NONE || records[record + POSITION] >= stackSize) continue;
        const from = Math.min(index, otherIndex);
        const to = Math.max(index, otherIndex);
        if (to <= reach[from]) continue;
        reach[from] = to;
        this.literals[from] = records[record + LITERAL];
      }
    }
    for (let index = 0; index <= length; index++) indexOnPath[pathNodes[index]] = NONE;
  }
}
