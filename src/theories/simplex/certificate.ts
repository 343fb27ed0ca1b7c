import type { Literal } from "../../logic/clause.ts";
import type { Numeral } from "../../logic/number.ts";

/**
 * The negation of one of the clause's literals, times a weight. `premiseOf` in premise.ts gives the
 * constraint `sum ⋈ 0` that is multiplied.
 */
export interface Summand {
  readonly literal: Literal;
  /** Positive, except that an equality may have any weight. */
  readonly weight: Numeral;
  /** All its variables are integers: it is first scaled to coprime coefficients, and its constant rounded. */
  readonly rounded?: true;
}

/** The summands add up to a false comparison of two numbers, such as 0 < 0. */
export interface FarkasCertificate {
  readonly kind: "farkas";
  readonly summands: readonly Summand[];
}

/** The literal is s ≠ t. It stands for s < t in the first Farkas sum, and for s > t in the second. */
export interface DisequalityCertificate {
  readonly kind: "disequality";
  readonly literal: Literal;
  readonly below: readonly Summand[];
  readonly above: readonly Summand[];
}

/** An equality, or else an inequality `sum ≤ 0` that the opposite one makes `sum = 0`. Any weight will do. */
export interface LinearEquation extends Summand {
  /** Its weight makes it the exact opposite of the first before that is weighted. */
  readonly opposite?: Summand;
}

/** The equations add up to one over integers, whose constant is no multiple of its coefficients' gcd. */
export interface GcdCertificate {
  readonly kind: "gcd";
  readonly equations: readonly LinearEquation[];
}

export type ArithmeticCertificate = FarkasCertificate | DisequalityCertificate | GcdCertificate;
