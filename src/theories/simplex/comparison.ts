import { constraintOf } from "../../logic/linear.ts";
import { INT, type Term } from "../../logic/term.ts";
import { type BoundSide, LOWER, UPPER } from "./bounds.ts";
import { contentOf, divide, type Exact, exactOf, isNegative, negate } from "./exact.ts";
import type { Whole } from "./whole.ts";

/** A sum of terms with coprime integer coefficients. Atoms with proportional sums share one. */
export interface Form {
  readonly coefficients: ReadonlyMap<Term, Whole>;
  readonly isInteger: boolean;
}

/** An atom as `form ≤ limit`, `form ≥ limit` or `form = limit`. The form may be empty, and is then 0. */
export interface Comparison {
  readonly form: Form;
  readonly limit: Exact;
  /** Undefined for an equality. */
  readonly side: BoundSide | undefined;
  readonly isStrict: boolean;
  /** The sum that `constraintOf` gives is factor·(form − limit). */
  readonly factor: Exact;
}

/** Reads each atom once. */
export class Comparisons {
  private readonly known = new Map<Term, Comparison>();
  /** By the summands, with signs such that the first is positive. */
  private readonly forms = new Map<string, Form>();

  /** Precondition: `isComparison(atom)`. */
  of(atom: Term): Comparison {
    let comparison = this.known.get(atom);
    if (!comparison) {
      comparison = this.read(atom);
      this.known.set(atom, comparison);
    }
    return comparison;
  }

  private read(atom: Term): Comparison {
    const { sum, relation } = constraintOf(atom);
    const terms = [...sum.coefficients.keys()];
    const written = [...sum.coefficients.values()].map(exactOf);
    const content = contentOf(written) || 1;
    const lead = written.at(0) ?? 1;
    const unit = isNegative(lead) ? negate(content) : content;
    let key = "";
    for (let i = 0; i < terms.length; i++) key += `${divide(written[i], unit)}*${terms[i].id},`;

    let form = this.forms.get(key);
    let factor = form && terms.length > 0 ? divide(lead, form.coefficients.get(terms[0]) as Whole) : content;
    if (!form) {
      // A new form is left side minus right side, as its first atom was written; a lone term stands for itself.
      const isMirrored = terms.length === 1 ? isNegative(lead) : atom.op === ">=" || atom.op === ">";
      factor = isMirrored ? negate(content) : content;
      const coefficients = new Map<Term, Whole>();
      for (let i = 0; i < terms.length; i++) coefficients.set(terms[i], divide(written[i], factor) as Whole);
      form = { coefficients, isInteger: terms.every(({ sort }) => sort === INT) };
      this.forms.set(key, form);
    }
    return {
      form,
      limit: divide(negate(exactOf(sum.constant)), factor),
      side: relation === "=" ? undefined : isNegative(factor) ? LOWER : UPPER,
      isStrict: relation === "<",
      factor,
    };
  }
}
