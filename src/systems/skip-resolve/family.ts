import { sortedByAtom } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import type { Family } from "../family.ts";
import { CANDIDATES } from "./candidates.ts";
import { narrateState } from "./narration.ts";
import { RULES, type SkipResolveRule } from "./rules/index.ts";
import type { PendingConflict } from "./state.ts";
import { translation } from "./strategy.ts";
import { WORDING } from "./wording.ts";

/** Weidenbach's CDCL, as Blanchette, Fleury, Lammich and Weidenbach formalise it (JAR 2018). */
export const skipResolve: Family<PendingConflict | undefined, SkipResolveRule> = {
  table: RULES,
  keyOf: (own) => (own ? sortedByAtom(own.proof.clause).join() : "⊤"),
  isSettled: ({ own }) => !own,
  printOwn: ({ own }) => (own ? [{ clause: own.proof.clause }] : say`$⊤$`),
  candidates: CANDIDATES,
  wording: WORDING,
  narrate: narrateState,
  translation,
};
