import type { ClauseSet } from "../../calculus/clause-set.ts";
import type { Entry } from "../../calculus/trail.ts";

/** A few letters for why a literal is on the trail. A reason need not be in N, and then has no number. */
export function reasonLabel(clauses: ClauseSet, { rule, reason }: Entry): string {
  if (rule === "Decide") return "";
  if (rule === "PureLiteral") return "pure";
  if (rule === "Backtrack") return "flip";
  if (rule === "TheoryPropagate") return "T";
  const member = reason && clauses.find(reason.clause);
  return member ? `C${member.id}` : rule === "Backjump" ? "jump" : "forgotten";
}
