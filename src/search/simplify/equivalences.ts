import { PERMANENT } from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import { boundsOf, END, START } from "../engine/watches.ts";
import { FROZEN, GONE, type WorkingFormula } from "./working-formula.ts";

/** Classes of literals that N makes equivalent. In the end one literal of each class stands for the others. */
export class Equivalences {
  /** By code, a union-find forest in which the tree of ¬l mirrors that of l. */
  private readonly parents: Int32Array;

  constructor(readonly formula: WorkingFormula) {
    this.parents = new Int32Array(formula.marks.length);
    for (let code = 0; code < this.parents.length; code++) this.parents[code] = code;
  }

  rootOf(code: Code): Code {
    const { parents } = this;
    let root = code;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  /** Returns the literal that is a root no longer, or 0 if there is none. */
  merge(a: Code, b: Code): Code {
    const { flags } = this.formula;
    let kept = Math.min(this.rootOf(a), this.rootOf(b));
    let other = Math.max(this.rootOf(a), this.rootOf(b));
    if (kept === (other ^ 1)) this.formula.add([], PERMANENT);
    if (kept >> 1 === other >> 1) return 0;
    if ((flags[other >> 1] & FROZEN) > (flags[kept >> 1] & FROZEN)) [kept, other] = [other, kept];
    this.parents[other] = kept;
    this.parents[other ^ 1] = kept ^ 1;
    return other;
  }

  /**
   * Literals on a cycle of binary clauses are equivalent (Aspvall, Plass and Tarjan 1979). This is Gabow's search for
   * strongly connected components. Precondition: the watches are in order.
   */
  mergeCycles(): void {
    const { pool, bounds } = this.formula.space.propagator.watches;
    const { values } = this.formula.assignment;
    const DONE = 0x7fffffff;
    /** By code: its place in `open` from 1 up, and how far its list has been read. */
    const places = new Int32Array(values.length);
    const cursors = new Int32Array(values.length);
    const open: Code[] = [];
    const componentStarts: number[] = [];
    const path: Code[] = [];
    for (let start = 2; start < values.length; start++) {
      if (places[start] === 0 && values[start] === 0) path.push(start);
      while (path.length > 0) {
        const code = path[path.length - 1];
        const list = boundsOf(code ^ 1);
        if (places[code] === 0) {
          places[code] = open.push(code);
          componentStarts.push(places[code]);
          cursors[code] = bounds[list + START];
        }
        const at = cursors[code];
        if (at < bounds[list + END]) {
          cursors[code] += 2;
          const implied = pool[at + 1];
          if (pool[at] > 0 || values[implied] !== 0) continue;
          if (places[implied] === 0) path.push(implied);
          else while (componentStarts[componentStarts.length - 1] > places[implied]) componentStarts.pop();
          continue;
        }
        path.pop();
        if (componentStarts[componentStarts.length - 1] !== places[code]) continue;
        const first = componentStarts.pop() as number;
        while (open.length >= first) {
          const member = open.pop() as Code;
          places[member] = DONE;
          if (member !== code) this.merge(member, code);
        }
      }
    }
  }

  /** Replaces each literal that is not frozen by its root. Returns how many atoms went. Precondition: N is swept. */
  substitute(): number {
    const { formula, parents } = this;
    let count = 0;
    for (let code = 2; code < parents.length; code += 2) {
      const root = this.rootOf(code);
      if (root === code || formula.assignment.values[code] !== 0 || (formula.flags[code >> 1] & FROZEN) !== 0)
        continue;
      parents[code] = root;
      parents[code ^ 1] = root ^ 1;
      formula.flags[code >> 1] |= GONE;
      formula.extension.pushEquivalence(code, root);
      count++;
    }
    if (count > 0) formula.sweep(parents);
    return count;
  }
}
