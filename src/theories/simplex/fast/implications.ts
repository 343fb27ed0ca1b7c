import { type Atom, atomOf, type Literal } from "../../../logic/clause.ts";

/** A stack of literals, and what was found to follow while each was on top. An atom that is in neither is open. */
export class Implications {
  readonly stack: Literal[] = [];
  /** By atom: its literal on the stack, or 0. */
  private readonly asserted: Literal[] = [];
  /** By atom: its position in `found`, or −1. */
  private readonly positions: number[] = [];
  private readonly found: Literal[] = [];
  /** By position in `found`, as is the next. One literal is by far the most common cause, and needs no array. */
  private readonly causes: (Literal | readonly Literal[])[] = [];
  private readonly depths: number[] = [];
  private given = 0;

  addAtom(atom: Atom): void {
    while (this.asserted.length <= atom) {
      this.asserted.push(0);
      this.positions.push(-1);
    }
  }

  get hasWaiting(): boolean {
    while (this.given < this.found.length && this.asserted[atomOf(this.found[this.given])] !== 0)
      this.given++;
    return this.given < this.found.length;
  }

  isOpen(literal: Literal): boolean {
    const atom = atomOf(literal);
    return this.asserted[atom] === 0 && this.positions[atom] < 0;
  }

  isOnStack(literal: Literal): boolean {
    return this.asserted[atomOf(literal)] === literal;
  }

  push(literal: Literal): void {
    this.stack.push(literal);
    this.asserted[atomOf(literal)] = literal;
  }

  /** Precondition: the literal is open. */
  imply(literal: Literal, because: Literal | readonly Literal[]): void {
    this.positions[atomOf(literal)] = this.found.push(literal) - 1;
    this.causes.push(because);
    this.depths.push(this.stack.length);
  }

  next(): Literal {
    return this.hasWaiting ? this.found[this.given++] : 0;
  }

  explain(literal: Literal): Literal[] {
    const because = this.causes[this.positions[atomOf(literal)]];
    return typeof because === "number" ? [because] : because.slice();
  }

  shrinkTo(size: number): void {
    const { stack, found, depths } = this;
    while (stack.length > size) this.asserted[atomOf(stack.pop() as Literal)] = 0;
    while (found.length > 0 && depths[found.length - 1] > size) {
      this.positions[atomOf(found.pop() as Literal)] = -1;
      this.causes.pop();
      depths.pop();
    }
    this.given = Math.min(this.given, found.length);
  }
}
