import type { Clause, Literal } from "../../logic/clause.ts";

/** The literal of `second` on which the two resolve to `result`. Where several pairs clash, the others stay. */
export function pivotOf(first: Clause, second: Clause, result: Clause): Literal | undefined {
  const isKept = (literal: Literal): boolean => result.includes(literal);
  const clashing = second.filter((literal) => first.includes(-literal));
  const gives = (pivot: Literal): boolean =>
    first.every((literal) => literal === -pivot || isKept(literal)) &&
    second.every((literal) => literal === pivot || isKept(literal));
  return clashing.find((pivot) => gives(pivot) && !(isKept(pivot) && isKept(-pivot))) ?? clashing.find(gives);
}
