// A Line and a Problem grow in place, which suits the page. A History hides that: nothing in it ever changes.

import { type Derivation, settingsToResume } from "../derivation/derivation.ts";
import { StepHistory } from "../derivation/step-history.ts";
import type { Warning } from "../input/error.ts";
import type { State } from "../kernel/state.ts";
import type { Step } from "../kernel/step.ts";
import { copyOf } from "../logic/growth.ts";
import type { Problem } from "../logic/problem.ts";
import type { Settings } from "../search/settings.ts";
import { theoryOf } from "../theories/registry.ts";
// A document may hold an exercise of any kind.
import "../exercises/registry.ts";

/** Steps in a list that links backwards, so that any number of histories can share their beginning. */
interface Stretch {
  readonly earlier: Stretch | undefined;
  readonly steps: readonly Step[];
}

export interface History {
  /** As it was read. */
  readonly origin: Derivation;
  readonly warnings: readonly Warning[];
  /** The steps since the origin. */
  readonly added: Stretch | undefined;
  readonly length: number;
  readonly state: State;
  readonly problem: Problem;
  /** Without the first decisions that are used up. */
  readonly settings: Settings;
}

export function historyOf(origin: Derivation, warnings: readonly Warning[] = []): History {
  const { line, problem } = origin;
  const { length } = line;
  const settings = settingsToResume(origin);
  return { origin, warnings, added: undefined, length, state: line.stateAt(length), problem, settings };
}

export function stepsOf({ origin, added }: History): Step[] {
  const stretches: (readonly Step[])[] = [];
  for (let stretch = added; stretch; stretch = stretch.earlier) stretches.push(stretch.steps);
  return [origin.line.steps, ...stretches.reverse()].flat();
}

const lineFrom = (state: State, problem: Problem): StepHistory =>
  StepHistory.from({ ...state, calculus: { ...state.calculus, problem, theory: theoryOf(problem) } });

/** For a problem, a copy that has not grown. Using it again saves setting up the theory at each step. */
const spareCopies = new WeakMap<Problem, Problem>();

/** Lends the work a derivation that starts at the last state, with a problem of its own. Both may grow. */
export function advance<Result>(
  history: History,
  work: (draft: Derivation) => Result,
): { next: History; result: Result } {
  const { origin, problem, settings } = history;
  const copy = spareCopies.get(problem) ?? copyOf(problem);
  // Work that throws may have grown the copy.
  spareCopies.delete(problem);
  const line = lineFrom(history.state, copy);
  const draft = { ...origin, problem: copy, settings, line, branches: [], position: 0 };
  const result = work(draft);
  const hasGrown = copy.atomCount > problem.atomCount || copy.terms.length > problem.terms.length;
  if (!hasGrown) spareCopies.set(problem, copy);
  const next = {
    ...history,
    added: { earlier: history.added, steps: line.steps },
    length: history.length + line.length,
    state: line.stateAt(line.length),
    problem: hasGrown ? copy : problem,
    settings: settingsToResume(draft),
  };
  return { next, result };
}

/** All that was read, with the added steps on its main line. */
export function wholeOf(history: History): Derivation {
  const { origin, problem, length } = history;
  if (length === origin.line.length) return origin;
  // Notes belong to steps and branches share steps, so both move to the new line's own.
  const notes = new Map(origin.notes);
  const extended = (line: StepHistory, steps: readonly Step[]): StepHistory => {
    for (const step of steps.slice(line.length)) {
      if (line.append(step)) throw new Error("a step that was legal no longer is");
      const note = notes.get(step);
      if (note) notes.set(line.steps[line.length - 1], note);
    }
    return line;
  };
  const line = extended(lineFrom(origin.line.stateAt(0), problem), stepsOf(history));
  const branches = origin.branches.map((old) => extended(line.fork(origin.line.sharedWith(old)), old.steps));
  return { ...origin, problem, line, branches, notes, position: length, view: {} };
}
