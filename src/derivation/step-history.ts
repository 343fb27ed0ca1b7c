import { endsConflict, leavesBranch, rejectsTrail } from "../analysis/step-kinds.ts";
import type { Condition } from "../kernel/condition.ts";
import { apply } from "../kernel/reducer.ts";
import { effectsOf } from "../kernel/rule.ts";
import { type Calculus, fingerprint, type State } from "../kernel/state.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";

/** A state is kept every so many steps. Those in between are replayed. */
const SPACING = 1024;

/** A sequence of steps from ∅ ‖ N, each of which has passed the reducer. It only ever grows. */
export class StepHistory {
  /** The states after a checkpoint, as far as they were last replayed. */
  private block: { readonly start: number; readonly states: State[] } | undefined;

  private constructor(
    private readonly taken: Step[],
    private readonly checkpoints: State[],
    private tip: State,
    /** By position. */
    private readonly fingerprints: number[],
    private readonly columns: Readonly<Record<"levels" | "trailSizes" | "learned", number[]>>,
    /** The indexes of such steps, ascending. */
    private readonly marks: Readonly<Record<"decisions" | "conflicts" | "rejections", number[]>>,
  ) {}

  static from(initial: State): StepHistory {
    return new StepHistory(
      [],
      [initial],
      initial,
      [fingerprint(initial)],
      { levels: [0], trailSizes: [0], learned: [0] },
      {
        decisions: [],
        conflicts: [],
        rejections: [],
      },
    );
  }

  get steps(): readonly Step[] {
    return this.taken;
  }

  get length(): number {
    return this.taken.length;
  }

  /** With this, a history can stand for a state in `ruleOf` and `effectsOf`. */
  get calculus(): Calculus {
    return this.tip.calculus;
  }

  /** The decision level at each position. */
  get levels(): readonly number[] {
    return this.columns.levels;
  }

  /** The length of M at each position. */
  get trailSizes(): readonly number[] {
    return this.columns.trailSizes;
  }

  /** How many clauses of N are learned ones, at each position. */
  get learned(): readonly number[] {
    return this.columns.learned;
  }

  /** Whether the state at this position is `fail`, or what stands for that in the system. */
  failsAt(position: number): boolean {
    return position === this.length && !!this.tip.failedOn;
  }

  /** Takes the step at the end of the line, or returns the condition that it fails. */
  append(step: Step): Condition | undefined {
    const outcome = apply(this.tip, step);
    if (outcome.refusal) return outcome.refusal;
    if (this.decides(step)) this.marks.decisions.push(this.length);
    if (rejectsTrail(this, step, (clause) => this.tip.trail.falsifies(clause)))
      this.marks.rejections.push(this.length);
    if (outcome.state.failedOn || endsConflict(this, step, leavesBranch(this, step) && this.isRejected()))
      this.marks.conflicts.push(this.length);
    this.taken.push(sharingClauses(step, this.tip, outcome.state));
    const { levels, trailSizes, learned } = this.columns;
    levels.push(outcome.state.trail.level);
    trailSizes.push(outcome.state.trail.size);
    learned.push(learned[learned.length - 1] + learnedBy(step, this.tip, outcome.state));
    this.tip = outcome.state;
    this.fingerprints.push(fingerprint(this.tip));
    if (this.length % SPACING === 0) this.checkpoints.push(this.tip);
    return undefined;
  }

  private decides(step: Step): boolean {
    return effectsOf(this, step).addsLiteral === "decision";
  }

  /** Whether the theory has rejected M since the search last chose a branch. */
  private isRejected(): boolean {
    let index = this.marks.rejections.at(-1);
    if (index === undefined) return false;
    for (; index < this.length; index++)
      if (this.decides(this.taken[index]) || leavesBranch(this, this.taken[index])) return false;
    return true;
  }

  /** The state after this many steps. */
  stateAt(position: number): State {
    const start = position - (position % SPACING);
    if (position === this.length) return this.tip;
    if (this.block?.start !== start) this.block = { start, states: [this.checkpoints[start / SPACING]] };
    const { states } = this.block;
    while (states.length <= position - start) {
      const outcome = apply(states[states.length - 1], this.taken[start + states.length - 1]);
      if (outcome.refusal) throw new Error("a step that was legal no longer is");
      states.push(outcome.state);
    }
    return states[position - start];
  }

  /** A new line that shares the steps up to this position. */
  fork(position: number): StepHistory {
    const before = (indexes: readonly number[]): number[] => indexes.slice(0, countBelow(indexes, position));
    const upTo = (column: readonly number[]): number[] => column.slice(0, position + 1);
    return new StepHistory(
      this.taken.slice(0, position),
      this.checkpoints.slice(0, Math.floor(position / SPACING) + 1),
      this.stateAt(position),
      upTo(this.fingerprints),
      {
        levels: upTo(this.columns.levels),
        trailSizes: upTo(this.columns.trailSizes),
        learned: upTo(this.columns.learned),
      },
      {
        decisions: before(this.marks.decisions),
        conflicts: before(this.marks.conflicts),
        rejections: before(this.marks.rejections),
      },
    );
  }

  /** How many steps this line and a fork of it, or of its forks, have in common. */
  sharedWith(other: StepHistory): number {
    let [low, high] = [0, Math.min(this.length, other.length)];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.taken[middle] === other.taken[middle]) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  countsAt(position: number): { decisions: number; conflicts: number } {
    const { decisions, conflicts } = this.marks;
    return { decisions: countBelow(decisions, position), conflicts: countBelow(conflicts, position) };
  }

  /** The last earlier position with the same M and the same N, if the derivation has come full circle. */
  earlierVisit(position: number): number | undefined {
    const state = this.stateAt(position);
    for (let at = position; at > 0; ) {
      at = this.fingerprints.lastIndexOf(this.fingerprints[position], at - 1);
      if (at >= 0 && sameState(this.stateAt(at), state)) return at;
    }
    return undefined;
  }
}

/** Forget takes the newest copy, so a clause of the input goes only if no learned copy is left. */
function learnedBy({ clause }: AnyStep, before: State, after: State): number {
  const growth = after.clauses.size - before.clauses.size;
  return growth >= 0 || (clause && before.clauses.findNewest(clause)?.learned) ? growth : 0;
}

function countBelow(ascending: readonly number[], limit: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function sameState(a: State, b: State): boolean {
  const within = (one: State, other: State): boolean =>
    one.clauses.members().every(({ clause }) => other.clauses.find(clause));
  const spelled = ({ trail }: State): string =>
    trail
      .entries()
      .map(({ literal, level }) => `${literal}@${level}`)
      .join();
  const { family } = a.calculus.definition;
  return (
    !a.failedOn === !b.failedOn &&
    family.keyOf?.(a.own) === family.keyOf?.(b.own) &&
    spelled(a) === spelled(b) &&
    within(a, b) &&
    within(b, a)
  );
}

/** A copy of the step that names its clauses by N's own arrays: that saves memory, and prints them alike. */
function sharingClauses(step: Step, before: State, after: State): Step {
  const { rule, literal, clause, conflict }: AnyStep = step;
  // Most steps are of these two kinds, and a copy with fixed fields is the quickest to make.
  const { addsLiteral } = effectsOf(before, step);
  if (addsLiteral === "decision") return { rule, literal } as Step;
  if (addsLiteral === "unit")
    return { rule, literal, clause: after.trail.last?.reason?.clause ?? clause } as Step;
  const held = (named: Clause): Clause => before.clauses.find(named)?.clause ?? named;
  return { ...step, ...(clause && { clause: held(clause) }), ...(conflict && { conflict: held(conflict) }) };
}
