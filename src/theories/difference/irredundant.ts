import { type Literal, negateAll } from "../../logic/clause.ts";
import type { DifferenceAtoms } from "./atoms.ts";
import { certify } from "./certify.ts";

/**
 * The premises that are needed to contradict the disequality. Its two paths are simple, but an equality on one
 * also runs backwards, and may do the work of a part of the other.
 */
export function neededAgainst(
  atoms: DifferenceAtoms,
  disequality: Literal,
  premises: readonly Literal[],
): Literal[] {
  let needed = [...new Set(premises)];
  const isEquation = (literal: Literal): boolean => atoms.problem.atoms.get(literal)?.op === "=";
  if (!needed.some(isEquation)) return needed;
  for (const premise of needed) {
    const others = needed.filter((other) => other !== premise);
    if (certify(atoms, negateAll([disequality, ...others]))) needed = others;
  }
  return needed;
}
