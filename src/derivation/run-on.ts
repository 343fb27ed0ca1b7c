import { InputError } from "../input/error.ts";
import type { Step } from "../kernel/step.ts";
import { goalStepAt } from "../models/steps.ts";
import { pursue } from "../search/prove.ts";
import { Run } from "../search/run.ts";
import { snapshotOf } from "../search/snapshot.ts";
import { objectionTo } from "../search/strategies.ts";
import { theoryOf } from "../theories/registry.ts";
import { type Derivation, settingsToResume } from "./derivation.ts";

/**
 * Lets the strategy go on from the end of the line, in this thread, until it is over or has this length.
 * Throws an InputError if the strategy cannot run on the problem.
 */
export function runOn(derivation: Derivation, length = Number.POSITIVE_INFINITY): Derivation {
  const { problem, strategy, line } = derivation;
  const objection = objectionTo(strategy, theoryOf(problem));
  if (objection) throw new InputError(objection);
  const take = (step: Step): void => {
    if (line.append(step)) throw new Error(`the engine proposed an illegal ${step.rule} step`);
  };
  while (line.length < length && !line.failsAt(line.length)) {
    const run = new Run(
      problem,
      strategy,
      settingsToResume(derivation),
      snapshotOf(line.stateAt(line.length)),
    );
    while (line.length < length) {
      const steps = run.take(Math.min(4096, length - line.length));
      if (steps.length === 0) break;
      for (const step of steps.slice(0, length - line.length)) take(step);
    }
    const beyond = line.length < length && pursue(goalStepAt(problem, line.stateAt(line.length)));
    if (!beyond) break;
    take(beyond);
  }
  return { ...derivation, position: line.length };
}
