import { expose } from "comlink";
import type { Step } from "../../calculus/step.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Verdict } from "../../search/engine/engine.ts";
import { prove } from "../../search/prove.ts";
import type { Entailment, Question } from "../../search/question.ts";
import { Run } from "../../search/run.ts";
import type { Settings } from "../../search/settings.ts";
import type { Snapshot } from "../../search/snapshot.ts";
import { maySplit, type StrategyName } from "../../search/strategies.ts";
import { needsTheory } from "../../theories/registry.ts";
import { NotLoaded } from "../loading/not-loaded.ts";
import { type Gain, gainSince, type Size, sizeOf } from "./gain.ts";

let problem: Problem;
/** The size of the problem as the page last heard of it. */
let reported: Size;
let run: Run;

/** A result, and the new terms and atoms without which it cannot be read. */
export interface Reply<Result> {
  readonly result: Result;
  readonly gain?: Gain;
}

function reply<Result>(result: Result): Reply<Result> {
  const gain = gainSince(problem, reported);
  reported = sizeOf(problem);
  return { result, gain };
}

const SLICE_MS = 100;

/** A problem can be large, so it is sent once. */
async function load(given: Problem): Promise<void> {
  problem = given;
  reported = sizeOf(problem);
  if (!needsTheory(problem)) return;
  await import("../../theories/all.ts").catch(() => {
    throw new NotLoaded();
  });
}

function start(strategy: StrategyName, settings: Settings, from: Snapshot): void {
  run = new Run(problem, strategy, settings, from);
}

/** Steps that are found are not held back by slow ones, or by a search that need not end. */
function take(amount: number): Reply<{ steps: Step[]; complete: boolean }> {
  const { engine } = run;
  const end = performance.now() + SLICE_MS;
  const steps = run.take(
    amount,
    maySplit(problem) ? () => engine.casesAreDue || performance.now() > end : undefined,
  );
  return reply({ steps, complete: engine.verdict !== undefined });
}

/** Goes on for a moment without recording. */
function hurry(): { verdict: Verdict | undefined; conflicts: number } {
  const { engine } = run;
  engine.stopRecording();
  for (const end = performance.now() + SLICE_MS; !engine.run(256) && performance.now() < end; );
  return { verdict: engine.verdict, conflicts: engine.statistics.conflicts };
}

let queue: Promise<unknown> = Promise.resolve();

/** The page does not wait between requests, and none may overtake a `load` that waits for the theories. */
const inTurn =
  <Args extends unknown[], Result>(work: (...args: Args) => Result | Promise<Result>) =>
  (...args: Args): Promise<Result> => {
    const result = queue.then(() => work(...args));
    queue = result.catch(() => undefined);
    return result;
  };

const api = {
  load: inTurn(load),
  start: inTurn(start),
  take: inTurn(take),
  hurry: inTurn(hurry),
  prove: inTurn((question: Omit<Question, "problem">): Reply<Entailment> => reply(prove(problem, question))),
};

export type SearchApi = typeof api;

expose(api);
