import { analyse } from "../../analysis/analysis.ts";
import { membersOf } from "../../analysis/clause-status.ts";
import type { HeldConflict } from "../../analysis/conflict-scene.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { type Literal, sortedByAtom } from "../../logic/clause.ts";
import { listed, type Phrase, say } from "../../logic/phrase.ts";
import type { Family, OwnPart } from "../family.ts";
import { CANDIDATES } from "./candidates.ts";
import { narrateState } from "./narration.ts";
import { RULES, type SkipResolveRule } from "./rules/index.ts";
import type { PendingConflict, SkipResolveState } from "./state.ts";
import { translation } from "./strategy.ts";
import { WORDING } from "./wording.ts";

const printOwn = ({ own }: SkipResolveState): Phrase => (own ? [{ clause: own.proof.clause }] : say`$⊤$`);

function ownParts(state: SkipResolveState): OwnPart[] {
  const { clauses, trail, own } = state;
  const names = membersOf(clauses).flatMap((member) => (member.learned ? [clauses.nameOf(member)] : []));
  return [
    { symbol: "U", label: "Learned", value: names.length > 0 ? listed(names, 3) : say`$∅$` },
    { symbol: "k", label: "Decisions", value: [String(trail.level)] },
    { symbol: "C", label: "Conflict clause", value: printOwn(state), isConflict: !!own },
  ];
}

/** Resolve follows the usual chain, and has got as far as M has shrunk. */
function heldConflict({ own, trail }: SkipResolveState): HeldConflict | undefined {
  if (!own?.origin) return undefined;
  const { member, trail: whole } = own.origin;
  const explanations = analyse(whole, member.clause).stages.flatMap((stage) =>
    stage.pivot && stage.pivot.index >= trail.size ? [{ ...stage.pivot, clause: stage.clause }] : [],
  );
  const stepAcross = (literal: Literal): AnyStep | undefined =>
    literal === trail.last?.literal ? { rule: "Resolve" } : undefined;
  return { member, trail: whole, explanations, stepAcross };
}

/** Weidenbach's CDCL, as Blanchette, Fleury, Lammich and Weidenbach formalise it (JAR 2018). */
export const skipResolve: Family<PendingConflict | undefined, SkipResolveRule> = {
  table: RULES,
  keyOf: (own) => (own ? sortedByAtom(own.proof.clause).join() : "⊤"),
  isSettled: ({ own }) => !own,
  forWorker: (own) => own && { proof: { kind: "resolution", clause: own.proof.clause, premises: [] } },
  printOwn,
  ownParts,
  heldConflict,
  candidates: CANDIDATES,
  wording: WORDING,
  narrate: narrateState,
  translation,
};
