import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import type { Node } from "./term-graph.ts";

/** The bits of an atom's status. An atom with none of them is open to propagation. */
const ON_STACK = 1;
/** It is false on the stack, and was the first to keep two classes apart. */
export const SEPARATES = 2;
const IMPLIED = 4;
const GIVEN = 8;

/** The implied literals in the order they were found, each with just enough to explain it later. */
export class ImpliedEqualities {
  /** By atom. */
  readonly status: Uint8Array;
  /** By implied atom: two nodes that are equal if it is true, and that `witness` keeps apart if false. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** By atom implied false: a false equality, whose sides equal `left` and `right` in this order. */
  readonly witness: Int32Array;
  /** By implied atom: the size of the stack when it was found. */
  readonly foundAt: Int32Array;

  private readonly queue: Int32Array;
  private head = 0;
  private end = 0;

  private readonly stack: Int32Array;
  /** By stack position: where the queue's head was when that literal came. */
  private readonly headBefore: Int32Array;
  stackSize = 0;

  constructor(size: number) {
    this.status = new Uint8Array(size);
    this.left = new Int32Array(size);
    this.right = new Int32Array(size);
    this.witness = new Int32Array(size);
    this.foundAt = new Int32Array(size);
    this.queue = new Int32Array(size);
    this.stack = new Int32Array(size);
    this.headBefore = new Int32Array(size);
  }

  push(atom: Atom): void {
    this.status[atom] |= ON_STACK;
    this.headBefore[this.stackSize] = this.head;
    this.stack[this.stackSize++] = atom;
  }

  imply(literal: Literal, left: Node, right: Node, witness: Atom): void {
    const atom = atomOf(literal);
    this.status[atom] = IMPLIED;
    this.left[atom] = left;
    this.right[atom] = right;
    this.witness[atom] = witness;
    this.foundAt[atom] = this.stackSize;
    this.queue[this.end++] = literal;
  }

  /** The oldest consequence that is not on the stack and has not been given, or 0. */
  next(): Literal {
    while (this.head < this.end) {
      const literal = this.queue[this.head++];
      if (this.status[atomOf(literal)] !== IMPLIED) continue;
      this.status[atomOf(literal)] |= GIVEN;
      return literal;
    }
    return 0;
  }

  /** To a size below the present one. */
  backtrack(size: number): void {
    const { status, queue, stack, foundAt } = this;
    while (this.stackSize > size) status[stack[--this.stackSize]] &= ~(ON_STACK | SEPARATES);
    while (this.end > 0 && foundAt[atomOf(queue[this.end - 1])] > size) status[atomOf(queue[--this.end])] = 0;
    // A consequence that was passed over for being on the stack may be off it now.
    this.head = this.headBefore[size];
  }
}
