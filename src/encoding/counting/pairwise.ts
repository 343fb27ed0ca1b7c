import type { Term } from "../../logic/term.ts";
import type { Circuit } from "./circuit.ts";
import { ascending, runningTotals, totalOf, type WeightedFormula } from "./count.ts";

/**
 * A clause for each least set of summands without which the bound is out of reach. For "at most one" these are the
 * pairs. Undefined if they have more literals than `room`.
 */
export function pairwiseClauses(
  given: readonly WeightedFormula[],
  bound: bigint,
  room: number,
): Term[][] | undefined {
  // With the heavy ones first, a set is least as soon as it weighs enough.
  const summands = given.toSorted((a, b) => ascending(b.weight, a.weight));
  const totals = runningTotals(summands);
  const total = totals[summands.length];
  const slack = total - bound;
  if (slack < 0n) return [[]];
  const clauses: Term[][] = [];
  const chosen: number[] = [];
  let [next, weight, size] = [0, 0n, 0];
  for (;;) {
    if (weight > slack) {
      size += chosen.length;
      if (size > room) return undefined;
      clauses.push(chosen.map((i) => summands[i].formula));
    } else if (weight + total - totals[next] > slack) {
      weight += summands[next].weight;
      chosen.push(next++);
      continue;
    }
    const last = chosen.pop();
    if (last === undefined) return clauses;
    weight -= summands[last].weight;
    next = last + 1;
  }
}

/** The clauses that say that the summands stay below the bound. */
export function pairwiseDenial(
  circuit: Circuit,
  summands: readonly WeightedFormula[],
  bound: bigint,
  room: number,
): Term[][] | undefined {
  const opposites = summands.map(({ formula, weight }) => ({ formula: circuit.not(formula), weight }));
  return pairwiseClauses(opposites, totalOf(summands) - bound + 1n, room);
}

/** For a count inside a formula, which needs an atom. Arguments and result are those of `sequential`. */
export function pairwise(
  circuit: Circuit,
  summands: readonly WeightedFormula[],
  bounds: readonly bigint[],
  room: number,
): Term[] | undefined {
  const { table } = circuit;
  const literals: Term[] = [];
  for (const bound of bounds) {
    const share = room / (2 * bounds.length);
    const ifTrue = pairwiseClauses(summands, bound, share);
    const ifFalse = ifTrue && pairwiseDenial(circuit, summands, bound, share);
    if (!ifTrue || !ifFalse) return undefined;
    const define = (constant: Term): void => {
      for (const clause of ifTrue) circuit.add([circuit.not(constant), ...clause]);
      for (const clause of ifFalse) circuit.add([constant, ...clause]);
    };
    if (ifTrue.length === 0) literals.push(circuit.true);
    else if (ifFalse.length === 0) literals.push(circuit.false);
    else literals.push(circuit.name(circuit.all(ifTrue.map((clause) => table.build("or", clause))), define));
  }
  return literals;
}
