import { analyse } from "../../analysis/analysis.ts";
import { clauseOfHeld } from "../../analysis/held-conflict.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { type Literal, sameClause } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import { familyOf } from "../../systems/systems.ts";
import { type Departure, departs, mayUse, type Situation } from "../situation.ts";
import { cutOf } from "./cuts.ts";
import { proposalIn } from "./proposal.ts";
import { roleOf } from "./roles.ts";
import { ruleIn } from "./words.ts";

/** Judges a legal step by the strategy's, where there is a conflict clause. Literals may be explained in any order. */
export function departureInAnalysis(situation: Situation, step: AnyStep): Departure {
  const { state } = situation;
  const usual = proposalIn(situation);
  if (!usual || !mayUse(situation, usual.rule)) return undefined;
  const { level, clause }: AnyStep = usual;
  const [role, usualRole] = [roleOf(state, step), roleOf(state, usual)];
  if (role === "fail") return undefined;
  const explained = role === "other" && step.clause && step.literal;
  if (explained && mayBeDropped(situation, explained)) return undefined;
  if (explained && role === usualRole && staysInCut(situation, explained))
    return departs(
      say`${{ literal: -explained }} stays in the clause that the strategy learns, so it needs no explanation.`,
      "past-first-uip",
    );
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

/** A course may leave level 0 out of a learned clause, or minimise it. */
function mayBeDropped({ state: { trail }, derivation }: Situation, literal: Literal): boolean {
  const level = trail.entryOf(literal)?.level ?? 0;
  return level === 0 || (derivation.settings.minimise === "yes" && level < trail.level);
}

function staysInCut({ state, derivation }: Situation, literal: Literal): boolean {
  const held = familyOf(state.calculus.system).heldConflict?.(state);
  const cut = held && cutOf(analyse(state.trail, clauseOfHeld(held)), derivation.settings.scheme);
  return !!cut?.includes(-literal);
}
