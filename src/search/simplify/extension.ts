import type { Atom, Literal } from "../../logic/clause.ts";
import type { Assignment } from "../engine/assignment.ts";
import { type Code, codeOf, literalOf, positive } from "../engine/code.ts";

/**
 * Turns a model of the simplified clauses into one of the original clauses (Eén and Biere 2005). It keeps clauses that
 * were taken out, each with a literal whose flip mends it and breaks no clause that was left at the time.
 */
export class Extension {
  /** For each clause: its literals, the one to flip, and how many literals there are. */
  private readonly stack: number[] = [];

  /** `atoms` occurred in N before it was simplified. */
  constructor(private readonly atoms: readonly Atom[]) {}

  push(codes: ArrayLike<Code>, from: number, size: number, flip: Code): void {
    for (let k = from; k < from + size; k++) this.stack.push(codes[k]);
    this.stack.push(flip, size);
  }

  /** `code` takes the value of `other`. */
  pushEquivalence(code: Code, other: Code): void {
    this.stack.push(code, other ^ 1, code, 2, code ^ 1, other, code ^ 1, 2);
  }

  /** `code` is true, unless a clause pushed earlier needs it false. */
  pushDefault(code: Code): void {
    this.stack.push(code, code, 1);
  }

  /** Precondition: the literals make the simplified clauses true, and none of their atoms was taken out. */
  extend(literals: readonly Literal[], { atomCount, values }: Assignment): Literal[] {
    const { stack } = this;
    const isTrue = new Uint8Array(atomCount + 1);
    const isGiven = new Uint8Array(atomCount + 1);
    // The assignment also has the atoms that simplification brought in.
    for (let atom = 1; atom <= atomCount; atom++) if (values[positive(atom)] > 0) isTrue[atom] = 1;
    for (const literal of literals) {
      isGiven[codeOf(literal) >> 1] = 1;
      if (literal > 0) isTrue[literal] = 1;
    }
    for (let end = stack.length; end > 0; ) {
      const flip = stack[end - 2];
      const start = end - 2 - stack[end - 1];
      let k = start;
      while (k < end - 2 && isTrue[stack[k] >> 1] === (stack[k] & 1)) k++;
      if (k === end - 2) isTrue[flip >> 1] = 1 - (flip & 1);
      end = start;
    }
    const others = this.atoms.filter((atom) => isGiven[atom] === 0);
    return literals.concat(others.map((atom) => literalOf(positive(atom) | (1 - isTrue[atom]))));
  }
}
