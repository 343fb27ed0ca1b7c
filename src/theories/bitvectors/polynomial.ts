import { wrap } from "./signature.ts";

/** Coefficients modulo 2^width, none of them 0. A monomial is the sorted numbers of its factors, joined by *. */
export type Polynomial = ReadonlyMap<string, bigint>;

/** Past these a word counts as an unknown, so that the work for one term stays bounded. */
const MAX_MONOMIALS = 64;
const MAX_MONOMIAL_LENGTH = 100;

export const constant = (value: bigint): Polynomial => new Map(value ? [["", value]] : []);

export const constantIn = (polynomial: Polynomial): bigint | undefined =>
  polynomial.size === 0 ? 0n : polynomial.size === 1 ? polynomial.get("") : undefined;

export const keyOf = (polynomial: Polynomial): string => [...polynomial].map(String).sort().join(" ");

function collect(monomials: readonly (readonly [string, bigint])[], width: number): Polynomial | undefined {
  const sum = new Map<string, bigint>();
  for (const [monomial, coefficient] of monomials) {
    if (monomial.length > MAX_MONOMIAL_LENGTH) return undefined;
    const total = wrap((sum.get(monomial) ?? 0n) + coefficient, width);
    if (total) sum.set(monomial, total);
    else sum.delete(monomial);
  }
  return sum.size <= MAX_MONOMIALS ? sum : undefined;
}

const scaled = (polynomial: Polynomial, factor: bigint): [string, bigint][] =>
  [...polynomial].map(([monomial, coefficient]) => [monomial, coefficient * factor]);

const times = (a: string, b: string): string => (a && b ? `${a}*${b}`.split("*").sort().join("*") : a + b);

/** Undefined if the operator is not one of the ring, or the result is too large. */
export function polynomialOf(
  name: string,
  [a, b]: readonly Polynomial[],
  width: number,
): Polynomial | undefined {
  switch (name) {
    case "bvadd":
      return collect([...a, ...b], width);
    case "bvsub":
      return collect([...a, ...scaled(b, -1n)], width);
    case "bvneg":
      return collect(scaled(a, -1n), width);
    case "bvnot":
      return collect([...scaled(a, -1n), ["", -1n]], width);
    case "bvshl": {
      const amount = constantIn(b);
      return amount !== undefined && amount < width ? collect(scaled(a, 1n << amount), width) : undefined;
    }
    case "bvmul":
      return collect(
        [...a].flatMap(([left, factor]) =>
          scaled(b, factor).map(([right, product]) => [times(left, right), product] as const),
        ),
        width,
      );
    default:
      return undefined;
  }
}
