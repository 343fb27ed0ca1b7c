import type { HeldConflict } from "../../analysis/conflict-scene.ts";
import { negateAll, sortedByAtom } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { Family, OwnNotation, OwnPart } from "../family.ts";
import { CANDIDATES, explainAttempt } from "./candidates.ts";
import { explanationOf } from "./moves.ts";
import { narrate } from "./narration.ts";
import { type ConflictRuleName, RULES } from "./rules/index.ts";
import { type ConflictOrNo, type ConflictState, firstOf, proofOfUsed } from "./state.ts";
import { translation } from "./translation.ts";
import { WORDING } from "./wording.ts";

const printOwn = ({ own }: ConflictState): Phrase => (own ? [{ clause: own.clause }] : say`$no$`);

function ownParts(state: ConflictState, { conflictAs }: OwnNotation): OwnPart[] {
  const part = { symbol: "C", isConflict: !!state.own };
  if (conflictAs !== "literals") return [{ ...part, label: "Conflict clause", value: printOwn(state) }];
  const literals = negateAll(state.own?.clause ?? []).flatMap((literal, i) =>
    i > 0 ? [{ math: ", " }, { literal }] : [{ literal }],
  );
  return [
    {
      ...part,
      label: "Conflict set",
      value: state.own ? [{ math: "{" }, ...literals, { math: "}" }] : printOwn(state),
    },
  ];
}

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
