import { splitByLevel } from "../../analysis/analysis.ts";
import { ordinalUip } from "../../analysis/wording.ts";
import type { StepWith } from "../../kernel/step.ts";
import { type Clause, without } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import { type Departure, departs, type Situation } from "../situation.ts";
import { analysesOf, isCut, isRefuted } from "./cuts.ts";
import { decisionInClause } from "./mistakes.ts";

/** Judges a legal jump by its clause and its level alone. */
export function departureOfJump(
  situation: Situation,
  { clause, literal, level }: StepWith<"literal" | "clause" | "level">,
): Departure {
  const { state, classified, derivation } = situation;
  const { scheme } = derivation.settings;
  if (classified.conflicting.length === 0)
    return departs(say`No clause is false, and the strategy jumps only at a conflict.`);
  if (level === 0 && isRefuted(state, scheme)) return undefined;
  const ofClause = departureOfCut(situation, clause);
  const lowest = splitByLevel(state.trail, without(clause, literal)).level;
  if (ofClause?.mistake || level === lowest) return ofClause;
  return departs(
    say`The clause is unit at a lower level than ${level} too. The strategy goes back as far as it can, which drops decisions that had no part in the conflict.`,
    "short-jump",
  );
}

const SCHEME_WORDS = {
  "first-uip": "stops resolving at the first UIP",
  "last-uip": "resolves on to the last UIP",
  decisions: "resolves until only decisions are left",
} as const;

export function departureOfCut({ state, derivation }: Situation, clause: Clause): Departure {
  const { scheme } = derivation.settings;
  if (isCut(state, scheme, clause)) return undefined;
  const aside = scheme === "first-uip" && decisionInClause(state, clause);
  if (aside) return departs(say`${aside} The strategy ${SCHEME_WORDS[scheme]}.`, "decision-in-clause");

  const [{ uips }] = analysesOf(state);
  const index = uips.findIndex(({ literal }) => clause.includes(-literal));
  const wanted = scheme === "first-uip" ? 0 : uips.length - 1;
  return departs(
    index >= 0 && index !== wanted
      ? say`${{ literal: uips[index].literal }} is the ${ordinalUip(index)}, and the strategy ${SCHEME_WORDS[scheme]}.`
      : say`The strategy ${SCHEME_WORDS[scheme]}, and that gives another clause than ${{ clause }}.`,
  );
}
