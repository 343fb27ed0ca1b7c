import { type Setup, sameStep, settingsToResume } from "../../derivation/derivation.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import { Engine } from "../../search/engine/engine.ts";
import { recordingFor } from "../../search/run.ts";
import { type Snapshot, snapshotOf, startOf } from "../../search/snapshot.ts";
import { fits, objectionTo, STRATEGIES } from "../../search/strategies.ts";
import { theoryOf } from "../../theories/registry.ts";
import type { Situation } from "../situation.ts";
import { roleOf } from "./roles.ts";

/** It stops short of a search by cases, which need not end. Precondition: the strategy can run here. */
function* engineSteps({ problem, strategy, settings }: Setup, from: Snapshot): Generator<Step, undefined> {
  const steps: Step[] = [];
  const [theory, recording] = [theoryOf(problem), recordingFor(problem, (step) => steps.push(step))];
  const engine = new Engine({ problem, theory, strategy: STRATEGIES[strategy], settings, from, recording });
  do {
    engine.run(1);
    yield* steps.splice(0);
  } while (!engine.verdict && !engine.casesAreDue);
}

/** A split may make up a constant, so a hint and the step that follows it must come from one run. */
let latest: { readonly state: State; readonly setup: string; readonly step: Step | undefined } | undefined;

/** The engine's next step when it is resumed here, unless it is done, cannot run, or must search by cases. */
export function proposalIn({ derivation, problem, state }: Situation): Step | undefined {
  const { strategy, system, line, position } = derivation;
  if (state.failedOn || objectionTo(strategy, theoryOf(problem)) || !fits(strategy, system)) return undefined;
  const settings = settingsToResume({ ...derivation, line: line.fork(position) });
  const setup = JSON.stringify([strategy, settings]);
  if (latest?.state !== state || latest.setup !== setup)
    latest = { state, setup, step: engineSteps({ ...derivation, settings }, snapshotOf(state)).next().value };
  return latest.step;
}

/** Whether a run from the start comes here and decides. Precondition: there is a proposal. */
export function runDecidesHere({ derivation, state }: Situation): boolean {
  const { problem, system, line, position } = derivation;
  const run = engineSteps(
    { ...derivation, problem: withoutNewAtoms(problem) },
    startOf(problem.clauses, system),
  );
  const comesHere = line.steps.slice(0, position).every((taken) => {
    const { value } = run.next();
    return value && sameStep(value, taken);
  });
  return comesHere && roleOf(state, run.next().value) === "decision";
}
