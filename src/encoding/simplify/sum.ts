import { rationalOf } from "../../logic/number.ts";
import type { Term } from "../../logic/term.ts";
import { add, type Exact, exactOf, multiply, negate } from "../../theories/simplex/exact.ts";

export interface Monomial {
  readonly variable: Term;
  coefficient: Exact;
}

export const isLinear = ({ op }: Term): boolean => op === "+" || op === "-" || op === "*" || op === "to_real";

/** Precondition: the term is a number. */
export const valueOfNumber = ({ name }: Term): Exact =>
  name.length < 16 && !name.includes("/") ? Number(name) : exactOf(rationalOf(name));

/** The factor with which a linear term, itself of this weight, adds one of its arguments. */
export function weightOfArgument({ op, args }: Term, index: number, weight: Exact): Exact {
  if (op === "*") return index === 0 ? 0 : multiply(weight, valueOfNumber(args[0]));
  return op === "-" && (index > 0 || args.length === 1) ? negate(weight) : weight;
}

const byVariable = (a: Monomial, b: Monomial): number => a.variable.id - b.variable.id;

/** Adds up terms in normal form. A variable is any term that is neither linear nor a number. */
export class LinearSum {
  constant: Exact = 0;
  private readonly parts: Monomial[] = [];

  /** The normal form nests linear terms three deep at most, which bounds the recursion. */
  add(term: Term, weight: Exact = 1): this {
    if (weight === 0) return this;
    if (term.op === "number") this.constant = add(this.constant, multiply(weight, valueOfNumber(term)));
    else if (!isLinear(term)) this.parts.push({ variable: term, coefficient: weight });
    else for (let i = 0; i < term.args.length; i++) this.add(term.args[i], weightOfArgument(term, i, weight));
    return this;
  }

  /** In order of id, each variable once, and no coefficient zero. */
  summands(): Monomial[] {
    const { parts } = this;
    if (parts.length < 2) return parts;
    if (parts.length > 2) parts.sort(byVariable);
    else if (byVariable(parts[0], parts[1]) > 0) parts.reverse();
    let size = 0;
    for (const part of parts) {
      const last = size > 0 ? parts[size - 1] : undefined;
      if (last?.variable !== part.variable) parts[size++] = part;
      else {
        last.coefficient = add(last.coefficient, part.coefficient);
        if (last.coefficient === 0) size--;
      }
    }
    parts.length = size;
    return parts;
  }
}
