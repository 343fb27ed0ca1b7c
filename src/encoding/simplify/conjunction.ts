import type { Term } from "../../logic/term.ts";
import { NormalTerms } from "./normal-terms.ts";
import { type Restorer, restorerOf } from "./restorer.ts";
import { Rewriter } from "./rewriter.ts";
import { conjunctsOf, Facts, Substitution } from "./substitution.ts";

const MAX_ROUNDS = 10;
/** The second round must promise to remove one constant for this many terms, the third two, and so on. */
const TERMS_PER_ELIMINATION = 200;

/** The assertions in normal form, as the passes change them. */
export class Conjunction {
  readonly normal = new NormalTerms();
  /** In the order of the passes. */
  readonly restorers: Restorer[] = [];
  conjuncts: readonly Term[] = [];
  private used: readonly Term[] | undefined;

  /** The copy into normal form is the first round of substitution. */
  constructor(assertions: readonly Term[], termCount: number) {
    this.run(new Substitution(this.normal, new Facts(assertions, termCount), termCount));
  }

  /** The conjuncts and all below them, arguments first. */
  get terms(): readonly Term[] {
    this.used ??= this.findTerms();
    return this.used;
  }

  /** Puts formulas in normal form in the place of the conjuncts. */
  replace(formulas: readonly Term[]): void {
    this.conjuncts = conjunctsOf(this.normal, formulas);
    this.used = undefined;
  }

  /** For formulas that were built in the table directly. */
  normalised(formulas: readonly Term[]): Term[] {
    const rewriter = new Rewriter(this.normal, formulas);
    return formulas.map((formula) => rewriter.rewrite(formula));
  }

  substitute(): void {
    const { terms } = this.normal.table;
    for (let round = 1; round < MAX_ROUNDS; round++) {
      const facts = new Facts(this.conjuncts, terms.length, this.normal);
      if (facts.eliminable === 0 || facts.eliminable * TERMS_PER_ELIMINATION < round * this.terms.length)
        return;
      const substitution = new Substitution(this.normal, facts, terms.length);
      if (!this.run(substitution.keepAllBut(this.terms, (term) => facts.definitions.has(term)))) return;
    }
  }

  /** Returns whether a constant was removed. */
  private run(substitution: Substitution): boolean {
    this.replace(substitution.run());
    const { eliminations } = substitution;
    if (eliminations.length > 0) this.restorers.push(restorerOf(eliminations));
    return eliminations.length > 0;
  }

  private findTerms(): Term[] {
    const all = this.normal.table.terms;
    const isUsed = new Uint8Array(all.length);
    for (const { id } of this.conjuncts) isUsed[id] = 1;
    const used: Term[] = [];
    for (let id = all.length - 1; id >= 0; id--) {
      if (!isUsed[id]) continue;
      const { args } = all[id];
      for (let i = 0; i < args.length; i++) isUsed[args[i].id] = 1;
      used.push(all[id]);
    }
    return used.reverse();
  }
}
