import type { AnyStep } from "../../kernel/step.ts";
import { sameClause } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import { type Departure, departs, mayUse, type Situation } from "../situation.ts";
import { proposalIn } from "./proposal.ts";
import { roleOf } from "./roles.ts";
import { ruleIn } from "./words.ts";

/** Judges a legal step by the strategy's, where there is a conflict clause. Any literal may be explained. */
export function departureInAnalysis(situation: Situation, step: AnyStep): Departure {
  const { state } = situation;
  const usual = proposalIn(situation);
  if (!usual || !mayUse(situation, usual.rule)) return undefined;
  const { level, clause }: AnyStep = usual;
  const [role, usualRole] = [roleOf(state, step), roleOf(state, usual)];
  if (role === "fail") return undefined;
  if (role !== usualRole) {
    const text = say`The strategy goes on with ${ruleIn(state, usual.rule)} here.`;
    return role === "other" && step.literal && state.trail.level > 0 && usualRole !== "restart"
      ? departs(say`The conflict clause allowed a jump already. ${text}`, "past-first-uip")
      : departs(text);
  }
  if (role === "jump" && (step.level ?? 0) > (level ?? 0))
    return departs(
      say`The clause is unit at a lower level too, and the strategy goes back as far as it can.`,
      "short-jump",
    );
  if (role === "learn" && !sameClause(step.clause ?? [], clause ?? []))
    return departs(say`The strategy learns the conflict clause, and no other.`);
  return undefined;
}
