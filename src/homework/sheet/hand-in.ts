import * as v from "valibot";
import type { Posed, StoredAnswer } from "../../derivation/exercise.ts";
import { type Opened, readDocument } from "../../derivation/read-document.ts";
import { text, whole } from "../../derivation/schema.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { HAND_IN_FORMAT } from "./recognise.ts";
import { documentOf, type Sheet, type SheetTask, type TaskDocument } from "./sheet.ts";
import { linkTo, readStored, storedText } from "./stored.ts";
import { normaliseId, variantFor } from "./variant.ts";

/** The student's own report: nothing vouches for it. */
export interface Effort {
  readonly hints: number;
  readonly tries: number;
}

export interface TaskWork extends Effort {
  /** The task's id. */
  readonly task: string;
  /** The stamp of the variant that it was done on. */
  readonly variant: string;
  /** Those after the given ones, as a document has them. They are checked when the task is graded. */
  readonly steps: readonly unknown[];
  readonly answer?: StoredAnswer;
  /** The document's `declarations`, `atoms` and `definitions`, where the steps brought new atoms. */
  readonly signature?: Readonly<Record<string, unknown>>;
}

/** Plain data. It names the sheet, and holds none of its formulas. */
export interface HandIn {
  /** The sheet's id. */
  readonly sheet: string;
  /** The sheet's title, for whoever opens this alone. */
  readonly title: string;
  /** Normalised. */
  readonly student: string;
  readonly works: readonly TaskWork[];
}

const fields = v.record(text, v.unknown(), "expected an object");

const work = v.object({
  task: text,
  variant: text,
  steps: v.array(v.unknown(), "expected a list of steps"),
  answer: v.optional(fields),
  signature: v.optional(fields),
  hints: v.fallback(whole, 0),
  tries: v.fallback(whole, 0),
});

const schema = v.object({
  sheet: text,
  title: v.optional(text, ""),
  student: v.pipe(text, v.transform(normaliseId)),
  works: v.array(work, "expected a list"),
});

/** Takes a file's text or a link. Throws an InputError. */
export const readHandIn = (given: string): HandIn =>
  readStored(given, { format: HAND_IN_FORMAT, name: "hand-in" }, schema);

export const writeHandIn = (handIn: HandIn): string => storedText(HAND_IN_FORMAT, handIn);

/** The fragment, from its `#`. */
export const handInLink = (handIn: HandIn): string => linkTo(writeHandIn(handIn));

/** The shortest form, in ASCII, for a platform to keep. It is a link's fragment, so `readHandIn` reads it. */
export const handInState = (handIn: HandIn): string => handInLink({ ...handIn, title: "" });

export const emptyHandIn = ({ id, title }: Sheet, student: string): HandIn => ({
  sheet: id,
  title,
  student: normaliseId(student),
  works: [],
});

export const workOn = ({ works }: HandIn, { id }: SheetTask): TaskWork | undefined =>
  works.find(({ task }) => task === id);

/** Records the main line and the answer of `posed`, which must stem from this student's variant of the task. */
export function withWork(handIn: HandIn, task: SheetTask, posed: Posed, effort?: Partial<Effort>): HandIn {
  const { document: given, stamp } = variantFor(task, handIn.student);
  const { steps, declarations, atoms, definitions } = documentOf({
    ...posed,
    branches: [],
    notes: undefined,
  });
  const hasNewAtoms = Object.keys(atoms).length > Object.keys(given.atoms).length;
  const before = workOn(handIn, task);
  const recorded: TaskWork = {
    task: task.id,
    variant: stamp,
    steps: steps.slice(given.steps.length),
    ...(posed.exercise.answer && { answer: posed.exercise.answer }),
    ...(hasNewAtoms && { signature: { declarations, atoms, definitions } }),
    hints: effort?.hints ?? before?.hints ?? 0,
    tries: effort?.tries ?? before?.tries ?? 0,
  };
  return { ...handIn, works: [...handIn.works.filter((other) => other !== before), recorded] };
}

/** The text of an ordinary document: the variant with the work on it. */
export function documentWith(given: TaskDocument, done: TaskWork | undefined): string {
  const { declarations, atoms, definitions } = done?.signature ?? given;
  const steps = [...given.steps, ...(done?.steps ?? [])];
  const exercise = { ...given.exercise, answer: done?.answer };
  return JSON.stringify({
    ...given,
    declarations,
    atoms,
    definitions,
    steps,
    position: steps.length,
    exercise,
  });
}

/** The text of the student's variant with their work. Work on another variant is left out. */
export function taskDocument(task: SheetTask, handIn: HandIn): string {
  const { document, stamp } = variantFor(task, handIn.student);
  const done = workOn(handIn, task);
  return documentWith(document, done?.variant === stamp ? done : undefined);
}

/** Opens `taskDocument`. Throws an InputError. */
export const resumeTask = (task: SheetTask, handIn: HandIn): ProofTask<Opened> =>
  readDocument(taskDocument(task, handIn));
