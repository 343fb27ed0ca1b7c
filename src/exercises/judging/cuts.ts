import {
  type Analysis,
  analyse,
  backjumpWith,
  chainTo,
  type Scheme,
  splitByLevel,
  stageOf,
} from "../../analysis/analysis.ts";
import { classifyClauses } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { type Clause, isSubset, type Literal } from "../../logic/clause.ts";

/** One for each false clause, in the order of N. */
export const analysesOf = (state: State): Analysis[] =>
  classifyClauses(state).conflicting.map(({ clause }) => analyse(state.trail, clause));

export const cutOf = (analysis: Analysis, scheme: Scheme): Clause =>
  analysis.stages[stageOf(analysis, scheme)].clause;

/** The scheme's jump from the first false clause, if there is one and a decision to undo. */
export function usualJump(state: State, scheme: Scheme): Step<"Backjump"> | undefined {
  const [analysis] = analysesOf(state);
  return analysis && backjumpWith(state.trail, analysis.conflict, cutOf(analysis, scheme));
}

/** A conflict rests on no decision. Any jump to level 0 then serves, and nothing is worth learning. */
export const isRefuted = (state: State, scheme: Scheme): boolean =>
  analysesOf(state).some((analysis) => cutOf(analysis, scheme).length === 0);

/** Whether the scheme gives the clause for some false clause: minimised or not, with or without level 0. */
export function isCut(state: State, scheme: Scheme, clause: Clause): boolean {
  const { trail } = state;
  const isAtLevelZero = (literal: Literal): boolean => trail.entryOf(literal)?.level === 0;
  return analysesOf(state).some((analysis) => {
    // On the way to the decisions, level 0 is resolved away too, where a person may leave it.
    const passed = scheme === "decisions" ? analysis.stages.flatMap((stage) => stage.clause) : [];
    const widest = [...cutOf(analysis, scheme), ...passed.filter(isAtLevelZero)];
    return isSubset(clause, widest) && chainTo(trail, analysis.conflict, clause) !== undefined;
  });
}

/** For a false clause that holds the decision of its level, which no 1UIP clause does: the 1UIP. */
export function uipInPlaceOfDecision(state: State, clause: Clause): Literal | undefined {
  const { trail } = state;
  if (!trail.falsifies(clause)) return undefined;
  const { level } = splitByLevel(trail, clause);
  if (level === 0) return undefined;
  const decision = trail.decisionOf(level).literal;
  const firsts = analysesOf(state).flatMap((it) => (it.level === level ? [it.uips[0].literal] : []));
  return clause.includes(-decision) && !firsts.includes(decision) ? firsts[0] : undefined;
}

/** Why a conflict cannot be analysed here, if it cannot. */
export function objectionToAnalysis(state: State): string | undefined {
  const [first] = classifyClauses(state).conflicting;
  if (!first) return "No clause is false in this state.";
  const { level } = splitByLevel(state.trail, first.clause);
  return level === 0 ? "The conflict is at level 0, so there is nothing to analyse." : undefined;
}
