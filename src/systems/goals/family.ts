// The rules with which Abstract DPLL goes on from a model. A calculus has one only if its problem has a goal.
import { allTrue } from "../../analysis/clause-status.ts";
import type { Family, RuleCandidates } from "../family.ts";
import { block } from "./rules/block.ts";
import { improve } from "./rules/improve.ts";
import { WORDING } from "./wording.ts";

/** The clause takes a search, so the step on offer is the strategy's. Away from a model, any step shows why not. */
const atModel = (rule: string): RuleCandidates => ({
  suggest: ({ classified }) =>
    allTrue(classified)
      ? { otherwise: "needs a model of M", isOpen: true }
      : { step: { rule, clause: [] }, otherwise: "M is no model yet" },
});

export const goalRules: Family = {
  table: { Block: block, Improve: improve },
  candidates: { Block: atModel("Block"), Improve: atModel("Improve") },
  wording: WORDING,
};
