import type { Condition } from "../../../kernel/condition.ts";
import type { Trail } from "../../../kernel/trail.ts";
import type { Clause } from "../../../logic/clause.ts";
import { say } from "../../../logic/phrase.ts";

/**
 * A pure literal has no reason, so no conflict may come to rest on it: a new clause may hold its negation only
 * if an earlier literal makes that clause true. Then Fail has a refutation, also with a theory. The condition
 * is listed only where it fails.
 */
export function pureLiteralsKept(trail: Trail, clause: Clause): Condition[] {
  const broken = clause.find((literal) => {
    const entry = trail.entryOf(literal);
    if (entry?.rule !== "PureLiteral" || entry.literal === literal) return false;
    return !clause.some((other) => trail.isTrue(other) && (trail.entryOf(other)?.index ?? 0) < entry.index);
  });
  if (!broken) return [];
  return [
    {
      schema: "the pure literals of $M$ stay pure",
      holds: false,
      detail: () =>
        say`${{ literal: -broken }} was set because it was pure, and the clause has ${{ literal: broken }}; Restart first`,
    },
  ];
}
