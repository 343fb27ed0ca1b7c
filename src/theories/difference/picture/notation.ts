import { printRational, type Rational, signOf, ZERO } from "../../../logic/number.ts";
import { printTerm } from "../../../logic/print.ts";
import type { DifferenceBound, DifferenceVariable } from "../bounds.ts";

/** number − deltas·δ */
export interface Amount {
  readonly number: Rational;
  readonly deltas: number;
}

export const totalOf = (bounds: readonly DifferenceBound[]): Amount => ({
  number: bounds.reduce((sum, { weight }) => sum.add(weight), ZERO),
  deltas: bounds.filter(({ isStrict }) => isStrict).length,
});

export function printAmount({ number, deltas }: Amount): string {
  if (deltas === 0) return printRational(number);
  const small = deltas === 1 ? "δ" : `${deltas}δ`;
  return signOf(number) === 0 ? `−${small}` : `${printRational(number)} − ${small}`;
}

export const printWeight = (bound: DifferenceBound): string => printAmount(totalOf([bound]));

/** −3 − 1 + 2 = −2 */
export function printSum(bounds: readonly DifferenceBound[]): string {
  const total = printAmount(totalOf(bounds));
  if (bounds.length < 2) return total;
  const summands = bounds.map(printWeight).map((weight, i) => {
    if (weight.includes(" ")) return i === 0 ? `(${weight})` : `+ (${weight})`;
    return i === 0 ? weight : weight.startsWith("−") ? `− ${weight.slice(1)}` : `+ ${weight}`;
  });
  return `${summands.join(" ")} = ${total}`;
}

export const nameOf = (variable: DifferenceVariable): string => (variable ? printTerm(variable) : "0");

export const printDifference = ({ minuend, subtrahend }: DifferenceBound): string =>
  minuend === subtrahend ? "0" : `${nameOf(minuend)} − ${nameOf(subtrahend)}`;

/** Both ends stay, since that is where generated names and large numbers differ. */
export function shortened(text: string, length: number): string {
  const letters = [...text];
  if (letters.length <= length) return text;
  const head = Math.floor((length - 1) / 2);
  return `${letters.slice(0, head).join("")}…${letters.slice(head + 1 - length).join("")}`;
}
