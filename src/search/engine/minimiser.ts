import type { Atom } from "../../logic/clause.ts";
import type { Assignment } from "./assignment.ts";
import { type ClauseStore, HEADER } from "./clause-store.ts";
import type { Code } from "./code.ts";
import type { TheoryLink } from "./theory-link.ts";
import { widened } from "./widened.ts";

/** In the clause, or implied by literals that are. */
export const SEEN = 1;
const NEEDED = 2;

/** Marks on atoms that are cleared in the time it took to set them. */
export class AtomMarks {
  of: Uint8Array;
  private marked: Int32Array;
  private size = 0;

  constructor(atomCount: number) {
    this.of = new Uint8Array(atomCount + 1);
    this.marked = new Int32Array(atomCount + 1);
  }

  grow(atomCount: number): void {
    this.of = widened(this.of, atomCount + 1);
    this.marked = widened(this.marked, atomCount + 1);
  }

  /** Precondition: the atom has no mark. */
  set(atom: Atom, mark: number): void {
    this.of[atom] = mark;
    this.marked[this.size++] = atom;
  }

  clear(): void {
    while (this.size > 0) this.of[this.marked[--this.size]] = 0;
  }
}

/** Deeper than this, a literal is kept. It bounds the recursion. */
const MAX_DEPTH = 500;

/** Drops each literal of a backjump clause whose falsity follows, along reasons, from that of the others. */
export class Minimiser {
  /** A bit for each level in the clause. A path that leaves these levels ends in a foreign decision. */
  private levelBits = 0;
  private levelZeroIsFree = false;

  constructor(
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
    private readonly marks: AtomMarks,
    private readonly link: TheoryLink | undefined,
  ) {}

  /** Precondition: exactly the atoms of the clause are marked SEEN. Its first literal stays. */
  minimise(clause: Code[], levelZeroIsFree: boolean): void {
    const { levels } = this.assignment;
    this.levelZeroIsFree = levelZeroIsFree;
    this.levelBits = 0;
    for (let i = 0; i < clause.length; i++) this.levelBits |= 1 << (levels[clause[i] >> 1] & 31);
    let kept = Math.min(1, clause.length);
    for (let i = 1; i < clause.length; i++) {
      // On paper a level-0 literal is dropped by its own setting, not as a side effect of this one.
      if (levels[clause[i] >> 1] === 0 || !this.isImplied(clause[i] >> 1, 0)) clause[kept++] = clause[i];
    }
    while (clause.length > kept) clause.pop();
  }

  private isImplied(atom: Atom, depth: number): boolean {
    const { levels, reasons } = this.assignment;
    const { marks } = this;
    const reason = this.link ? this.link.reasonOf(atom) : reasons[atom];
    if (reason <= 0 || depth > MAX_DEPTH) return false;
    const { data } = this.store;
    for (let k = reason + HEADER, end = k + data[reason]; k < end; k++) {
      const cause = data[k] >> 1;
      if (cause === atom || marks.of[cause] === SEEN || (levels[cause] === 0 && this.levelZeroIsFree))
        continue;
      if (marks.of[cause] === NEEDED) return false;
      const inReach = levels[cause] > 0 && (this.levelBits & (1 << (levels[cause] & 31))) !== 0;
      const implied = inReach && this.isImplied(cause, depth + 1);
      marks.set(cause, implied ? SEEN : NEEDED);
      if (!implied) return false;
    }
    return true;
  }
}
