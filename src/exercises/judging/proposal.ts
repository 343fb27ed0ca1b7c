import { type Setup, sameStep, settingsToResume } from "../../derivation/derivation.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import { Engine } from "../../search/engine/engine.ts";
import { Run, recordingFor } from "../../search/run.ts";
import { type Snapshot, snapshotOf, startOf } from "../../search/snapshot.ts";
import { unlessStopped } from "../../search/stop.ts";
import { fits, objectionTo, STRATEGIES } from "../../search/strategies.ts";
import { SYSTEMS } from "../../systems/listing.ts";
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

/** Rounds of the engine. A translated run does not stop short of a search by cases. */
const BUDGET = 400;

function firstStep(setup: Setup, from: Snapshot): Step | undefined {
  const { problem, strategy, settings, system } = setup;
  if (!SYSTEMS[system].engineRunsIn) return engineSteps(setup, from).next().value;
  let left = BUDGET;
  return unlessStopped(
    () => --left < 0,
    () => new Run(problem, strategy, settings, from).take(1),
  )?.result[0];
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
    latest = { state, setup, step: firstStep({ ...derivation, settings }, snapshotOf(state)) };
  return latest.step;
}

/** Whether a run from the start comes here and decides. Precondition: there is a proposal. */
export function runDecidesHere({ derivation, state }: Situation): boolean {
  const { problem, system, line, position } = derivation;
  if (SYSTEMS[system].engineRunsIn) return false;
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
