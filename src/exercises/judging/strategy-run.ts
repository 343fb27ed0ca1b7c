// The strategy's whole run. Resumed at one state, the engine has lost its activities and its place in a schedule.
import { sameStep, settingsToResume } from "../../derivation/derivation.ts";
import type { Posed } from "../../derivation/exercise.ts";
import type { Step } from "../../kernel/step.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import { Run } from "../../search/run.ts";
import { snapshotOf } from "../../search/snapshot.ts";
import { unlessStopped } from "../../search/stop.ts";
import { fits, maySplit, objectionTo } from "../../search/strategies.ts";
import { theoryOf } from "../../theories/registry.ts";

/** More steps than anyone takes by hand. */
const MAX_STEPS = 1000;

/** Rounds of the engine. A search by cases need not end. */
const BUDGET = 20_000;

/** Undefined if the strategy cannot run here, or `use` takes too long. */
function withRunFrom<Result>(posed: Posed, position: number, use: (run: Run) => Result): Result | undefined {
  const { strategy, system, line } = posed;
  const state = line.stateAt(position);
  if (state.failedOn || objectionTo(strategy, theoryOf(posed.problem)) || !fits(strategy, system))
    return undefined;
  const problem = position === 0 && maySplit(posed.problem) ? withoutNewAtoms(posed.problem) : posed.problem;
  const settings = settingsToResume({ ...posed, line: line.fork(position) });
  let left = BUDGET;
  return unlessStopped(
    () => --left < 0,
    () => use(new Run(problem, strategy, settings, snapshotOf(state))),
  )?.result;
}

/** How many steps the strategy takes from a position to the end, if that can be told. */
export const stepsLeft = (posed: Posed, position: number): number | undefined =>
  withRunFrom(posed, position, (run) => run.take(MAX_STEPS).length);

/** Whether the strategy, run from the start or from the given state, comes to this position and takes the step. */
export function runTakes(posed: Posed, step: Step): boolean {
  const steps = [...posed.line.steps.slice(0, posed.position), step];
  return [...new Set([0, posed.exercise.from])].some((start) =>
    withRunFrom(posed, start, (run) => {
      // One move of the engine may be several steps.
      const ahead: Step[] = [];
      return steps.slice(start).every((taken) => {
        if (ahead.length === 0) ahead.push(...run.take(1));
        const own = ahead.shift();
        return own && sameStep(own, taken);
      });
    }),
  );
}
