import type { Linear } from "../../../logic/linear.ts";
import { type Numeral, numeralOf, printNumber, printRational } from "../../../logic/number.ts";
import { printTerm } from "../../../logic/print.ts";
import type { TracedValue } from "../trace.ts";

export type Sign = "≤" | "<" | "=" | "≠" | ">" | "≥";

export const SIGNS = { "<=": "≤", "<": "<", "=": "=" } as const;

export const MIRRORED: Record<Sign, Sign> = { "≤": "≥", "<": ">", "=": "=", "≠": "≠", ">": "<", "≥": "≤" };

/** coefficient·name. Multiples of one variable share a column. */
export interface Multiple {
  readonly column: number;
  readonly coefficient: Numeral;
  readonly name: string;
}

/** With its sign, as it stands in a sum. A fraction is bracketed, since 1/2x reads in two ways. */
export function printMultiple({ coefficient, name }: Omit<Multiple, "column">, isFirst: boolean): string {
  const size = coefficient.replace("-", "");
  const factor = size === "1" ? "" : size.includes("/") ? `(${size})` : size;
  const product = factor && /^\P{L}/u.test(name) ? `${factor}·${name}` : factor + name;
  if (isFirst) return size === coefficient ? product : `−${product}`;
  return `${size === coefficient ? "+" : "−"} ${product}`;
}

export const printMultiples = (multiples: readonly Multiple[]): string =>
  multiples.map((each, i) => printMultiple(each, i === 0)).join(" ") || "0";

export const multiplesOf = ({ coefficients }: Linear): Multiple[] =>
  [...coefficients].map(([term, each]) => ({
    column: term.id,
    coefficient: numeralOf(each),
    name: printTerm(term),
  }));

/** `sum sign 0`, with the constant moved to the right. */
export const printComparison = (sum: Linear, sign: Sign): string =>
  `${printMultiples(multiplesOf(sum))} ${sign} ${printRational(sum.constant.neg())}`;

export function printValue({ real, delta }: TracedValue): string {
  if (delta === "0") return printNumber(real);
  const [numerator, ...denominator] = delta.split("/");
  const small = [printMultiple({ coefficient: numerator, name: "δ" }, real === "0"), ...denominator].join(
    "/",
  );
  return real === "0" ? small : `${printNumber(real)} ${small}`;
}
