import { InputError, type Place } from "../input/error.ts";
import { quote } from "../input/source.ts";
import type { Problem } from "../logic/problem.ts";
import { BOOL, isNumeric, subtermsOf, type Term } from "../logic/term.ts";

const isNumber = ({ sort }: Term): boolean => isNumeric(sort);

/** No theory covers numbers together with uninterpreted functions or sorts, so such a problem is refused. */
export function refuseCombination(
  { terms, atoms }: Problem,
  placeOf?: (symbol: string) => Place | undefined,
): void {
  if (!terms.some(isNumber)) return;
  const used = subtermsOf(atoms.values());
  if (!used.some(isNumber)) return;
  const applied = used.find(({ op, args }) => op === "apply" && args.length > 0);
  const foreign = applied ?? used.find((term) => term.sort !== BOOL && !isNumber(term));
  if (!foreign) return;
  const cause = `${quote(foreign.name)} ${applied ? "is an uninterpreted function" : "has an uninterpreted sort"}`;
  throw new InputError(
    `${cause}, and combining that with arithmetic is not supported.`,
    placeOf?.(foreign.name),
    "theory-combination",
  );
}
