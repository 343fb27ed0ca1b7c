// Part marks for a derivation. docs/marks.md states the rule.
import { chainTo } from "../../analysis/analysis.ts";
import { followOf, type Posed } from "../../derivation/exercise.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { type Clause, sortedByAtom } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { stopIfAsked } from "../../search/stop.ts";
import { isAnalysing } from "../judging/analysis-rules.ts";
import { departureFromTask } from "../judging/follow.ts";
import { LEMMA_ROLES, roleOf } from "../judging/roles.ts";
import { stepsLeft } from "../judging/strategy-run.ts";
import { ruleIn } from "../judging/words.ts";
import { type Situation, situationOf } from "../situation.ts";
import { type Detour, type Marks, mistakesAt } from "./marks.ts";

/** Under `rules` no verdict depends on the strategy, so a long derivation is not judged to its end. */
const MAX_JUDGED_UNDER_RULES = 300;

export function* firstDetour({ derivation }: Situation): ProofTask<Detour | undefined> {
  for (let position = derivation.exercise.from; position < derivation.position; position++) {
    const before = situationOf({ ...derivation, position });
    const feedback = yield* departureFromTask(before, derivation.line.steps[position]);
    if (feedback) return { step: position + 1, feedback };
  }
  return undefined;
}

export const describeDetour = ({ line }: Pick<Posed, "line">, { step, feedback }: Detour): Phrase =>
  say`step ${step} (${ruleIn(line, line.steps[step - 1].rule)}) leaves the strategy: ${feedback.text}`;

const keyOf = (clause: Clause): string => sortedByAtom(clause).join();

/** Whether resolving a false clause with reasons gives the clause, by whatever scheme. */
const comesFromAnalysis = ({ state, classified }: Situation, clause: Clause): boolean =>
  state.trail.falsifies(clause) &&
  classified.conflicting.some((conflict) => chainTo(state.trail, conflict.clause, clause));

/** Counts the steps that earn, and those that cost. */
class Tally {
  right = 0;
  lost = 0;
  /** Decisions earn once a right step builds on them. Otherwise guessing a model would pay. */
  decisions = 0;
  /** What `right` was when the last new clause was learned. A restart undoes the rest. */
  private kept = 0;
  private readonly learned = new Set<string>();
  private readonly shortCuts = new Set<string>();
  /** Up to the next decision, the steps only cash in a short cut. */
  private restsOnShortCut = false;

  count(before: Situation, step: AnyStep, isDetour: boolean): void {
    const { state, last } = before;
    const role = roleOf(state, step);
    const key = step.clause && keyOf(step.clause);
    const learns = LEMMA_ROLES.some((each) => each === role);
    if (isDetour && step.clause && (learns || role === "jump") && !comesFromAnalysis(before, step.clause)) {
      if (!state.clauses.find(step.clause)) this.shortCuts.add(keyOf(step.clause));
    }
    if (role === "decision") this.restsOnShortCut = false;
    else if (key !== undefined && this.shortCuts.has(key) && !learns && role !== "forget")
      this.restsOnShortCut = true;
    if (role === "restart" && !isAnalysing(state)) [this.right, this.decisions] = [this.kept, 0];

    if (isDetour || this.restsOnShortCut) {
      this.lost += 1 + this.decisions;
      this.decisions = 0;
    } else if (role === "decision") this.decisions++;
    else if (role !== "restart" && role !== "forget") {
      const isRepeated = learns && this.learned.has(key ?? "");
      if (isRepeated || (role === "split" && roleOf(state, last) === "split")) return;
      this.right += 1 + this.decisions;
      this.decisions = 0;
      if (learns) this.learned.add(key ?? "");
      if (learns) this.kept = this.right;
    }
  }
}

/** Marks the steps after the given ones. `isAtEnd` says that they reach `fail` or a model. */
export function* marksOfSteps({ derivation }: Situation, isAtEnd: boolean): ProofTask<Marks> {
  const { exercise, line } = derivation;
  const isFree = followOf(exercise) === "rules";
  if (isFree && isAtEnd) return { finished: true, share: 1, mistakes: [] };
  const end = Math.min(derivation.position, isFree ? exercise.from + MAX_JUDGED_UNDER_RULES : Infinity);
  const tally = new Tally();
  const detours: Detour[] = [];
  const lengthAt = (position: number): number =>
    tally.right + tally.lost + tally.decisions + Math.max(1, stepsLeft(derivation, position) ?? end);
  // The task is as long as it was before any detour, so that skipping steps cannot raise the share.
  let length = 1;
  for (let position = exercise.from; position < end; position++) {
    stopIfAsked();
    const [before, step] = [situationOf({ ...derivation, position }), line.steps[position]];
    const feedback = yield* departureFromTask(before, step);
    if (feedback && detours.at(-1)?.step !== position) length = Math.max(length, lengthAt(position));
    if (feedback) detours.push({ step: position + 1, feedback });
    tally.count(before, step, !!feedback);
  }
  const [first] = detours;
  if (isAtEnd && !first) return { finished: true, share: 1, mistakes: [] };

  const earned = tally.right + (first ? 0 : tally.decisions);
  const atEnd = isAtEnd ? tally.right + tally.lost + tally.decisions : lengthAt(end);
  return {
    finished: false,
    share: earned && earned / Math.max(length, atEnd, stepsLeft(derivation, exercise.from) ?? 0),
    mistakes: detours.flatMap(({ step, feedback }) => mistakesAt(step, feedback)),
    fault: first && !isFree ? describeDetour(derivation, first) : undefined,
  };
}
