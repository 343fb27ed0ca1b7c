import type { Settings } from "../settings.ts";
import type { Assignment } from "./assignment.ts";
import type { ClauseRef, ClauseStore } from "./clause-store.ts";
import type { Code } from "./code.ts";

/** Of the unit clauses, the one with the lowest rank is next. `open` is its undefined literal. */
export type UnitRank = (ref: ClauseRef, open: Code) => number;

/** Undefined where the order of N decides alone. It depends on the state only, so a resumed run agrees. */
export function unitRankFor(
  { units, phase }: Settings,
  assignment: Assignment,
  store: ClauseStore,
): UnitRank | undefined {
  if (units === "lowest") return (_, open) => (phase === "true" ? open : open ^ 1);
  if (units !== "oldest") return undefined;
  return (ref) => {
    const codes = store.codesOf(ref);
    let position = assignment.size - 1;
    while (position >= 0 && !codes.includes(assignment.trail[position] ^ 1)) position--;
    return position;
  };
}
