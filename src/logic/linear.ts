import { ONE, type Rational, rationalOf, signOf, ZERO } from "./number.ts";
import { isNumeric, type Term } from "./term.ts";

/** Σ cᵢ·xᵢ + constant. A variable is any term that is not a number, sum, difference or multiple. */
export interface Linear {
  /** In order of id, and none is zero. */
  readonly coefficients: ReadonlyMap<Term, Rational>;
  readonly constant: Rational;
}

/** `sum` stands in `relation` to 0. */
export interface Constraint {
  readonly sum: Linear;
  readonly relation: "<=" | "<" | "=";
}

const MINUS_ONE = rationalOf("-1");

// Most weights are 1 or −1, and a sum or product of fractions costs a gcd.
const negated = (number: Rational): Rational =>
  number === ONE ? MINUS_ONE : number === MINUS_ONE ? ONE : number.neg();
const times = (weight: Rational, number: Rational): Rational =>
  weight === ONE ? number : weight === MINUS_ONE ? negated(number) : weight.mul(number);

type Weighted = readonly [Term, Rational];

/** Σ weight·term. It visits a shared subterm once, by handing weights down from the parents, whose ids are higher. */
export function linearOf(...weighted: readonly Weighted[]): Linear {
  const heap: Weighted[] = [];
  for (let i = 0; i < weighted.length; i++) insert(heap, weighted[i]);
  const variables: Weighted[] = [];
  let constant = ZERO;
  while (heap.length > 0) {
    const term = heap[0][0];
    let weight = removeHighest(heap)[1];
    while (heap.length > 0 && heap[0][0] === term) weight = weight.add(removeHighest(heap)[1]);
    if (signOf(weight) === 0) continue;
    const { op, args } = term;
    if (op === "number") {
      const summand = times(weight, rationalOf(term.name));
      constant = constant === ZERO ? summand : constant.add(summand);
    } else if (op === "*") insert(heap, [args[1], times(weight, rationalOf(args[0].name))]);
    else if (op === "+" || op === "-" || op === "to_real") {
      for (let i = 0; i < args.length; i++)
        insert(heap, [args[i], op === "-" && (i > 0 || args.length === 1) ? negated(weight) : weight]);
    } else variables.push([term, weight]);
  }
  const coefficients = new Map<Term, Rational>();
  for (let i = variables.length - 1; i >= 0; i--) coefficients.set(variables[i][0], variables[i][1]);
  return { coefficients, constant };
}

/** Into a binary heap that has the highest id on top. */
function insert(heap: Weighted[], entry: Weighted): void {
  let at = heap.push(entry) - 1;
  for (; at > 0 && heap[(at - 1) >> 1][0].id < entry[0].id; at = (at - 1) >> 1)
    heap[at] = heap[(at - 1) >> 1];
  heap[at] = entry;
}

function removeHighest(heap: Weighted[]): Weighted {
  const highest = heap[0];
  const last = heap.pop() as Weighted;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1][0].id > heap[child][0].id) child++;
    if (heap[child][0].id <= last[0].id) break;
    heap[at] = heap[child];
  }
  if (heap.length > 0) heap[at] = last;
  return highest;
}

export const isComparison = ({ op, args }: Term): boolean =>
  op === "<=" || op === "<" || op === ">=" || op === ">" || (op === "=" && isNumeric(args[0].sort));

/** Precondition: `isComparison(atom)`. */
export function constraintOf({ op, args }: Term): Constraint {
  const sign = op === ">=" || op === ">" ? MINUS_ONE : ONE;
  const relation = op === "=" ? "=" : op === "<" || op === ">" ? "<" : "<=";
  return { sum: linearOf([args[0], sign], [args[1], negated(sign)]), relation };
}
