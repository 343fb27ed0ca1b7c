import { constraintOf } from "../../logic/linear.ts";
import { INT, type Term } from "../../logic/term.ts";
import { type BoundSide, LOWER, UPPER } from "./bounds.ts";
import { contentOf, divide, type Exact, exactOf, isNegative, negate, numeratorOf } from "./exact.ts";
import { opposite, type Whole } from "./whole.ts";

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

const keyOf = (entries: readonly (readonly [Term, Whole])[]): string =>
  entries.map(([term, coefficient]) => `${coefficient}*${term.id}`).join();

/** Reads each atom once. */
export class Comparisons {
  private readonly known = new Map<Term, Comparison>();
  private readonly forms = new Map<string, Form>();

  /** Precondition: `isComparison(atom)`. */
  of(atom: Term): Comparison {
    const comparison = this.known.get(atom) ?? this.read(atom);
    this.known.set(atom, comparison);
    return comparison;
  }

  private read(atom: Term): Comparison {
    const { sum, relation } = constraintOf(atom);
    const written = [...sum.coefficients].map(([term, each]) => [term, exactOf(each)] as const);
    const content = contentOf(written.map(([, each]) => each)) || 1;
    const entries = written.map(([term, each]) => [term, numeratorOf(divide(each, content))] as const);
    const mirrored = entries.map(([term, each]) => [term, opposite(each)] as const);

    // A new form is left side minus right side, as its first atom was written; a lone term stands for itself.
    const prefersMirror = entries.length === 1 ? entries[0][1] < 0 : atom.op === ">=" || atom.op === ">";
    const isMirrored = !this.forms.has(keyOf(entries)) && (prefersMirror || this.forms.has(keyOf(mirrored)));
    const factor = isMirrored ? negate(content) : content;
    return {
      form: this.formOf(isMirrored ? mirrored : entries),
      limit: divide(negate(exactOf(sum.constant)), factor),
      side: relation === "=" ? undefined : isNegative(factor) ? LOWER : UPPER,
      isStrict: relation === "<",
      factor,
    };
  }

  private formOf(entries: readonly (readonly [Term, Whole])[]): Form {
    const key = keyOf(entries);
    const form = this.forms.get(key) ?? {
      coefficients: new Map(entries),
      isInteger: entries.every(([term]) => term.sort === INT),
    };
    this.forms.set(key, form);
    return form;
  }
}
