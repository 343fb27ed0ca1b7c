import { isTheoryLemma } from "../analysis/step-kinds.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep } from "../kernel/step.ts";
import { type Atom, atomOf } from "../logic/clause.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import { subscript } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import type { SearchIndex } from "./search-index.ts";

/**
 * What the order of AD Thm. 5 sees of a state. Its trail is M₀ l₁ M₁ … lₚ Mₚ with decisions l₁ … lₚ, and m(X) is
 * the number of atoms less the length of X.
 */
export type TerminationMeasure =
  | "fail"
  | {
      /** m(M₀), …, m(Mₚ) */
      readonly parts: readonly number[];
      /** m(M) */
      readonly whole: number;
    };

export interface OrderComparison {
  readonly direction: "falls" | "stays" | "rises";
  /** The level i of case (i), the whole trail of case (ii), or `fail`. Absent if the measures are equal. */
  readonly by?: number | "whole" | "fail";
}

const inputAtoms = new WeakMap<Problem, ReadonlySet<Atom>>();

/** The atoms that occur in the input, and those that the splits of a line bring in. */
export function atomsIn(problem: Problem, index?: SearchIndex): number {
  const given = inputAtoms.get(problem) ?? new Set(problem.clauses.flat().map(atomOf));
  inputAtoms.set(problem, given);
  return given.size + [...(index?.splitAtoms ?? [])].filter((atom) => !given.has(atom)).length;
}

export function measureAt(index: SearchIndex, position: number, atoms: number): TerminationMeasure {
  if (effectsOf(index.line, index.line.steps[position - 1]).fails) return "fail";
  const length = index.trailSizes.at(position);
  const decisions = index.pathAt(position).filter(({ kind }) => kind === "decision");
  const ends = [...decisions.map(({ start }) => index.trailSizes.at(start - 1)), length];
  const parts = ends.map((end, level) => atoms - (end - (level === 0 ? 0 : ends[level - 1] + 1)));
  return { parts, whole: atoms - length };
}

export function compare(before: TerminationMeasure, after: TerminationMeasure): OrderComparison {
  if (before === "fail" || after === "fail")
    return before === after
      ? { direction: "stays" }
      : { direction: after === "fail" ? "falls" : "rises", by: "fail" };
  const level = before.parts.findIndex((part, i) => i < after.parts.length && part !== after.parts[i]);
  const change = level >= 0 ? after.parts[level] - before.parts[level] : after.whole - before.whole;
  if (change === 0) return { direction: "stays" };
  return { direction: change < 0 ? "falls" : "rises", by: level >= 0 ? level : "whole" };
}

const THEORY_LEMMA = say`A theory lemma changes only $N$, which the order ignores. The strategies follow it with Backjump or Fail, which fall, or else restart and keep it for good; there are only finitely many lemmas.`;

/** Why the measure moved as it did, and where it did not fall, why the strategies end all the same. */
export function accountFor(
  context: Pick<State, "calculus">,
  step: AnyStep,
  { direction, by }: OrderComparison,
  afterTheoryConflict: boolean,
): Phrase {
  const part = { math: `M${subscript(typeof by === "number" ? by : 0)}` };
  const emptied =
    direction === "rises" ? say`empties $M$, which gives up the ground gained` : say`finds $M$ empty already`;
  const { literal = 0 } = step;
  const does = effectsOf(context, step);
  if (does.fails) return say`$fail$ lies below every other state, and no rule leads on from it.`;
  if (does.addsLiteral === "decision")
    return say`The old levels are all unchanged, so the whole trail decides. With ${{ literal, decision: true }} it misses one literal fewer: case\u00a0(ii).`;
  if (does.addsLiteral)
    return does.undoes
      ? say`${{ literal }} joins ${part}, so one literal fewer is missing there. The first difference decides, so it does not matter how much was thrown away after it: case\u00a0(i).`
      : say`${{ literal }} joins ${part}, so one literal fewer is missing there, and no earlier level has changed: case\u00a0(i).`;
  if (does.excludesModels)
    return say`This rule ${emptied}. The strategy keeps its clause for good, so no model comes twice, and it ends if finitely many such clauses exclude them all.`;
  if (does.undoes)
    return does.addsClause
      ? say`This rule ${emptied}. The strategy still ends: it keeps this lemma for good, and there are only finitely many lemmas.`
      : say`Restart ${emptied}; by hand one could restart for ever. ${
          afterTheoryConflict
            ? say`A strategy that restarts after a theory lemma keeps it for good, and there are only finitely many lemmas.`
            : say`The strategies allow ever longer runs between restarts, so one run is long enough to finish.`
        }`;
  if (does.removesClause)
    return say`Forget changes only $N$, which the order ignores, so Learn and Forget could alternate for ever. The strategies forget only what they have learned, and learn only at a conflict.`;
  if (does.addsAtoms)
    return say`A split changes only $N$, which the order ignores; its new atoms are counted from the start. The strategies keep it for good, so they end if the theory draws its atoms from a finite set. Branching on unbounded integers need not.`;
  return does.byTheory || isTheoryLemma(step)
    ? THEORY_LEMMA
    : say`Learn changes only $N$, which the order ignores, so by hand one could learn for ever. The strategies learn at most one such clause for each Backjump, and that falls.`;
}
