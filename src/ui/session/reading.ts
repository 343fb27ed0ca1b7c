// A long text is read in a worker and taken over between frames. A short one is read at once, by the same code.
import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import type { InputOptions } from "../../derivation/from-input.ts";
import { type Opened, replayDocument } from "../../derivation/read-document.ts";
import { ClauseSet } from "../../kernel/clause-set.ts";
import { inputAtomCount } from "../../kernel/vocabulary.ts";
import { printClause } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { theoryOf } from "../../theories/registry.ts";
import { isLarge } from "../workers/flat-problem.ts";
import { Reader } from "../workers/reader.ts";
import {
  type ArgumentsOf,
  type JobName,
  type Remarks,
  type ResultOf,
  runJob,
} from "../workers/reading-jobs.ts";
import { inSlices, type Pausable } from "../workers/slices.ts";
import { inStage } from "./progress.ts";
import { keepEarlierWork, runWhileOpening } from "./replacing.ts";

/** Up to this many characters or bytes, reading takes less time than starting a worker. */
export const LONG = 20_000;

const SETTING_UP = "Setting up the clauses";

const reader = new Reader();

type Job = Exclude<JobName, "writeSignature">;

function lengthOf(given: string | Blob | Uint8Array): number {
  return given instanceof Blob ? given.size : given.length;
}

/** Runs a job as a stage of an opening, if what it is given is long. */
export async function read<Name extends Job>(
  name: Name,
  ...args: ArgumentsOf<Name>
): Promise<ResultOf<Name>> {
  if (lengthOf(args[0]) <= LONG) return await runJob(name, args);
  return inStage(
    ({ show }) => {
      show("Reading");
      return reader.run(name, args, {
        onReading: (share) => (share < 1 ? show("Reading", share) : show("Making the clauses")),
        onReceiving: (share) => show(SETTING_UP, share / 2),
      });
    },
    () => reader.interrupt(),
  );
}

/** Printing a negated comparison first indexes them all. */
const printSome = (problem: Problem): unknown => printClause(problem, [-1, -problem.atomCount]);

/** What the first state and its drawing will ask for, and then find ready. */
function* groundwork(problem: Problem): Pausable<void> {
  yield* ClauseSet.prepare(problem.clauses);
  for (const remembered of [theoryOf, inputAtomCount, printSome]) {
    yield 1;
    remembered(problem);
  }
  yield 1;
}

/** Does between frames what starting a derivation would do in one go. */
export async function prepare(problem: Problem): Promise<void> {
  if (isLarge(problem))
    await inStage(({ show }) => inSlices(groundwork(problem), (share) => show(SETTING_UP, (1 + share) / 2)));
  await keepEarlierWork();
}

export interface OpenedFormula {
  readonly derivation: Derivation;
  readonly remarks: Remarks;
}

export async function readFormula(text: string, options: InputOptions): Promise<OpenedFormula> {
  const { remarks, source, ...setup } = await read("readFormula", text, options);
  await prepare(setup.problem);
  return { derivation: startDerivation({ ...setup, source: source && { ...source, text } }), remarks };
}

export async function readStored(text: string): Promise<Opened> {
  // The kinds of exercise are fetched only for a document that may hold one, and the worker lacks them.
  const mayBeExercise = text.includes('"exercise"');
  if (mayBeExercise) await import("../../exercises/registry.ts");
  const stored = mayBeExercise ? runJob("parseDocument", [text]) : await read("parseDocument", text);
  await prepare(stored.problem);
  const total = stored.stepLists.reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  return runWhileOpening(
    replayDocument(text, stored, () => done++),
    () => done / Math.max(1, total),
  );
}
