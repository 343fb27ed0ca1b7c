// Abstract DPLL is the common ground of the systems: a step is read by its effects, and restated there.
import { chainTo } from "../analysis/analysis.ts";
import { classifyClauses } from "../analysis/clause-status.ts";
import { effectsOf, ruleOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep, Evidence } from "../kernel/step.ts";
import type { TrailEntry } from "../kernel/trail.ts";
import type { Clause } from "../logic/clause.ts";
import { familyOf } from "../systems/systems.ts";
import type { StepHistory } from "./step-history.ts";

/**
 * The steps of Abstract DPLL with learning that do what the line's step does, without their evidence. A step of
 * a conflict's analysis has none, as Backjump does all that at once. Undefined if nothing there does the like.
 * `reached` is the state to which the earlier steps have led.
 */
export function abstractSteps(line: StepHistory, index: number, reached: State): AnyStep[] | undefined {
  const step: AnyStep = line.steps[index];
  const [before, after] = [line.stateAt(index), line.stateAt(index + 1)];
  const { does, entailedBy } = ruleOf(line, step);
  const isNew = (clause: Clause): boolean => !reached.clauses.find(clause);
  const learning = (clause: Clause | undefined, evidence?: Evidence): AnyStep[] =>
    clause && isNew(clause) ? [{ rule: "Learn", clause, evidence }] : [];

  if (after.failedOn) {
    const clause = conflictAt(line, index, reached) ?? [];
    return [...learning(clause), { rule: "Fail", clause }];
  }
  if (does.addsLiteral && does.undoes) {
    const { literal, level, reason } = after.trail.last as TrailEntry;
    const jump = { rule: "Backjump", literal, level, clause: reason?.clause };
    const learned = does.addsClause ? learning(reason?.clause) : [];
    return [{ ...jump, conflict: conflictAt(line, index, reached) }, ...learned];
  }
  if (does.addsLiteral) return [stepFor(after, after.trail.last as TrailEntry)];
  if (does.undoes === "all") {
    const kept = after.trail.entries().map((entry) => stepFor(after, entry));
    return [...learning(step.clause), { rule: "Restart" }, ...kept];
  }
  // Backjump and Fail need their false clause in N.
  if (does.opensConflict && entailedBy === "theory") return learning(step.clause);
  if (before.clauses === after.clauses) return [];
  if (!step.clause) return undefined;
  if (does.addsAtoms) return [{ rule: "ExtendedLearn", clause: step.clause, asked: step.asked }];
  if (!does.addsClause) return [{ rule: "Forget", clause: step.clause }];
  // A clause that is learned during an analysis lies on its chain, which saves a search.
  const conflict = reached.trail.falsifies(step.clause) && conflictAt(line, index, reached);
  const chain = conflict && chainTo(reached.trail, conflict, step.clause);
  return learning(step.clause, chain ? [chain] : undefined);
}

function stepFor(state: State, entry: TrailEntry): AnyStep {
  const { literal, reason } = entry;
  const { addsLiteral } = effectsOf(state, entry);
  if (!reason) return { rule: addsLiteral === "pure" ? "PureLiteral" : "Decide", literal };
  const rule = addsLiteral === "theory" ? "TheoryPropagate" : "UnitPropagate";
  return { rule, literal, clause: reason.clause };
}

/** The false clause with which the conflict began that this step ends. */
function conflictAt(line: StepHistory, index: number, reached: State): Clause | undefined {
  const step: AnyStep = line.steps[index];
  let at = familyOf(line.calculus.system).heldConflict ? index : -1;
  while (at >= 0 && !effectsOf(line, line.steps[at]).opensConflict) at--;
  const opening: AnyStep | undefined = line.steps[at];
  const named = [step.conflict, opening?.clause, step.clause].find(
    (clause) => clause && reached.trail.falsifies(clause),
  );
  return named ?? classifyClauses(reached).conflicting[0]?.clause;
}
