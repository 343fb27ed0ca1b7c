import type { Posed } from "../../derivation/exercise.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { assignmentOf } from "../grade.ts";
import { readExercise } from "../read-submission.ts";
import { digest, hashOfText } from "./chance.ts";
import { type Renaming, renamed } from "./renaming.ts";
import type { SheetTask, TaskDocument } from "./sheet.ts";

/** Frozen. Case, width, invisible characters and the amount of space do not count. Empty means no id. */
export const normaliseId = (id: string): string =>
  id
    .normalize("NFKC")
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();

export interface TaskVariant {
  readonly document: TaskDocument;
  /** Which of the task's bases it was made from, and how. */
  readonly base: number;
  readonly renaming: Renaming;
  /** Work names its variant by this. The task's words, points and options are no part of it. */
  readonly stamp: string;
}

/** Frozen. */
export function variantFor({ id, vary, bases }: SheetTask, student: string): TaskVariant {
  const draw = (what: string): number => hashOfText(`${what}\n${id}\n${normaliseId(student)}`);
  const base = draw("base") % bases.length;
  const { seeds } = bases[base];
  const seed = seeds ? seeds[draw("seed") % seeds.length] : draw("seed");
  const { document, renaming } = renamed(bases[base], vary ? seed : 0);
  const { exercise, atoms, clauses, steps } = document;
  const given = steps.map(({ rule, literal }) => [rule, literal]);
  return { document, base, renaming, stamp: digest([exercise.kind, atoms, clauses, given]).slice(0, 7) };
}

/** Takes the given steps through the reducer. Throws an InputError if the document is no good exercise. */
export function* posedFrom(document: TaskDocument): ProofTask<Posed> {
  return yield* assignmentOf(yield* readExercise(JSON.stringify(document)));
}

/** The exercise that this student gets, without any work. Throws an InputError. */
export const variantOf = (task: SheetTask, student: string): ProofTask<Posed> =>
  posedFrom(variantFor(task, student).document);
