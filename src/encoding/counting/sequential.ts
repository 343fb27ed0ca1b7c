import type { Term } from "../../logic/term.ts";
import type { Circuit } from "./circuit.ts";
import { ascending, runningTotals, type WeightedFormula } from "./count.ts";

const LITERALS_PER_ATOM = 10;

/**
 * The sequential counter (Sinz, CP 2005): an atom says that the first i summands reach j. With weights it is a
 * decision diagram. Gives a literal for each bound, or nothing, and adds nothing, if it needs more literals than `room`.
 */
export function sequential(
  circuit: Circuit,
  summands: readonly WeightedFormula[],
  bounds: readonly bigint[],
  room: number,
): Term[] | undefined {
  const totals = runningTotals(summands);
  const needed: bigint[][] = [];
  let wanted = bounds;
  let size = 0;
  for (let i = summands.length; i > 0; i--) {
    const open = [...new Set(wanted)].filter((bound) => bound > 0n && bound <= totals[i]);
    size += LITERALS_PER_ATOM * open.length;
    if (size > room) return undefined;
    needed.push(open);
    wanted = open.flatMap((bound) => [bound, bound - summands[i - 1].weight]);
  }
  needed.reverse();

  let row = new Map<bigint, Term>();
  const reaches = (bound: bigint): Term => (bound <= 0n ? circuit.true : (row.get(bound) ?? circuit.false));
  for (const [i, { formula, weight }] of summands.entries()) {
    const next = new Map<bigint, Term>();
    for (const bound of needed[i].sort(ascending)) {
      const [withIt, without] = [reaches(bound - weight), reaches(bound)];
      const splits = [[withIt, formula] as const, [without, circuit.true] as const];
      next.set(bound, withIt === without ? without : circuit.anyOf(splits));
    }
    row = next;
  }
  return bounds.map(reaches);
}
