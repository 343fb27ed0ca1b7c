import type { HeldConflict } from "../../analysis/conflict-scene.ts";
import { sortedByAtom } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { Family, OwnNotation, OwnPart } from "../family.ts";
import { CANDIDATES, explainAttempt } from "./candidates.ts";
import { explanationOf } from "./moves.ts";
import { narrate } from "./narration.ts";
import { isWrittenAsSet, writtenConflict } from "./notation.ts";
import { type ConflictRuleName, RULES } from "./rules/index.ts";
import { type ConflictOrNo, type ConflictState, firstOf, proofOfUsed } from "./state.ts";
import { translation } from "./translation.ts";
import { WORDING } from "./wording.ts";

const printOwn = ({ own }: ConflictState): Phrase => (own ? [{ clause: own.clause }] : say`$no$`);

const ownParts = ({ own }: ConflictState, notation: OwnNotation): OwnPart[] => [
  {
    symbol: "C",
    label: isWrittenAsSet(notation) ? "Conflict set" : "Conflict clause",
    value: own ? writtenConflict(own.clause, notation) : say`$no$`,
    isConflict: !!own,
  },
];

function heldConflict(state: ConflictState): HeldConflict | undefined {
  const { own } = state;
  return (
    own && {
      member: firstOf(state, own),
      explanations: own.explanations.map(({ literal, by, resolvent }) => ({
        literal,
        reason: proofOfUsed(state, by),
        clause: resolvent,
      })),
      stepAcross: (literal) => explanationOf(state, literal) ?? explainAttempt(state, literal),
    }
  );
}

/** Tinelli and Barrett's rules over ⟨M, N, C⟩, after Krstić and Goel. */
export const conflictClause: Family<ConflictOrNo, ConflictRuleName> = {
  table: RULES,
  keyOf: (own) => (own ? sortedByAtom(own.clause).join() : "no"),
  isSettled: ({ own }) => !own,
  candidates: CANDIDATES,
  wording: WORDING,
  narrate,
  printOwn,
  ownParts,
  heldConflict,
  translation,
};
