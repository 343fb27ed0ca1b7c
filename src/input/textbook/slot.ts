import { BOOL, INT, REAL, type Sort } from "../../logic/term.ts";

/** The sort of everything that is shown to be neither a formula nor a number. */
const UNIVERSE: Sort = "U";

/** What the uses of a term show of its sort. Clues are bits, so that they add up. */
export const CLUE = {
  formula: 1,
  number: 2,
  /** Digits and minus signs belong to formulas as well. */
  numberUnlessFormula: 4,
  integer: 8,
  real: 16,
  /** An argument or a result of an uninterpreted function. */
  applied: 32,
};

/** A sort that is not known yet: a node of a union-find structure. */
export class Slot {
  private parent: Slot = this;

  constructor(private clues = 0) {}

  get sort(): Sort {
    if (this.has(CLUE.formula)) return BOOL;
    if (!this.has(CLUE.number | CLUE.numberUnlessFormula)) return UNIVERSE;
    return this.has(CLUE.integer) && !this.has(CLUE.real) ? INT : REAL;
  }

  /** Whether any of the clues is there. */
  has(clues: number): boolean {
    return (this.root().clues & clues) !== 0;
  }

  add(clues: number): this {
    this.root().clues |= clues;
    return this;
  }

  join(other: Slot): void {
    const from = this.root();
    const to = other.root();
    from.parent = to;
    to.clues |= from.clues;
  }

  private root(): Slot {
    let slot: Slot = this;
    while (slot.parent !== slot) {
      slot.parent = slot.parent.parent;
      slot = slot.parent;
    }
    return slot;
  }
}
