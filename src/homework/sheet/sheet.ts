import * as v from "valibot";
import type { Posed } from "../../derivation/exercise.ts";
import { profileSchema } from "../../derivation/profile-schema.ts";
import { clause, flag, text, whole } from "../../derivation/schema.ts";
import { writeDocument } from "../../derivation/write-document.ts";
import type { AnyStep } from "../../kernel/step.ts";
import type { Clause } from "../../logic/clause.ts";
import type { Profile } from "../../search/settings.ts";
import { SHEET_FORMAT } from "./recognise.ts";
import { linkTo, readStored, storedText } from "./stored.ts";

/** A document with an exercise, as JSON has it. The fields that are not named pass through. */
export interface TaskDocument {
  readonly declarations: readonly string[];
  readonly atoms: Readonly<Record<string, string>>;
  readonly definitions?: Readonly<Record<string, string>>;
  readonly clauses: readonly Clause[];
  readonly steps: readonly AnyStep[];
  readonly exercise: { readonly kind: string; readonly [field: string]: unknown };
  readonly source?: { readonly text: string };
  readonly settings?: { readonly decide?: Clause; readonly prefer?: Clause };
  readonly [field: string]: unknown;
}

/** What a task's variants are made from, and what their renaming must respect. */
export interface BaseVariant {
  readonly document: TaskDocument;
  /** The atoms that the strategy decides. They keep their signs, and stay before the atoms after them. */
  readonly decided?: readonly number[];
  /** The clauses may change places. */
  readonly reorders?: boolean;
  /** The only renamings that may be used, where others would change the difficulty. */
  readonly seeds?: readonly number[];
}

export interface SheetTask {
  /** It stays when the sheet is edited. Work is filed under it, and variants depend on it. */
  readonly id: string;
  readonly points: number;
  /** Each student gets a renaming of a base. */
  readonly vary: boolean;
  /** What drew the bases, unless the lecturer gave a state. */
  readonly generator?: { readonly kind: string; readonly level: number };
  readonly bases: readonly BaseVariant[];
}

/** Plain data. docs/sheets.md describes it. */
export interface Sheet {
  /** It stays when the sheet is edited. */
  readonly id: string;
  readonly title: string;
  readonly profile?: Profile;
  readonly tasks: readonly SheetTask[];
}

const LIST = "expected a list";
const texts = v.record(text, text, "expected an object whose values are text");
const clauses = v.array(clause, LIST);
const steps = v.array(
  v.looseObject(
    { rule: text, clause: v.optional(clause), conflict: v.optional(clause), premises: v.optional(clauses) },
    "expected a step",
  ),
  LIST,
);

/** As much as renaming relies on. The rest is checked when the variant is opened. */
const documentShape = v.looseObject(
  {
    declarations: v.optional(v.array(text, LIST), []),
    atoms: v.optional(texts, {}),
    definitions: v.optional(texts),
    clauses,
    steps,
    exercise: v.looseObject({ kind: text, claimed: v.optional(steps) }, "expected an exercise"),
    source: v.optional(v.looseObject({ text })),
    settings: v.optional(v.looseObject({ decide: v.optional(clause), prefer: v.optional(clause) })),
  },
  "expected a document",
);

const base = v.object({
  document: documentShape,
  decided: v.optional(v.array(whole, LIST)),
  reorders: v.optional(flag),
  seeds: v.optional(v.pipe(v.array(whole, LIST), v.nonEmpty("expected at least one seed"))),
});

const POINTS = "expected a number that is not negative";

const task = v.object({
  id: text,
  points: v.pipe(v.number(POINTS), v.finite(POINTS), v.minValue(0, POINTS)),
  vary: flag,
  generator: v.optional(v.object({ kind: text, level: whole })),
  bases: v.pipe(v.array(base, LIST), v.nonEmpty("expected at least one base")),
});

const schema = v.object({
  id: text,
  title: text,
  profile: v.optional(profileSchema),
  tasks: v.pipe(
    v.array(task, LIST),
    v.check((tasks) => new Set(tasks.map(({ id }) => id)).size === tasks.length, "two tasks have one id"),
  ),
}) as v.GenericSchema<unknown, Sheet>;

/** Takes a file's text or a link. Throws an InputError. */
export const readSheet = (given: string): Sheet =>
  readStored(given, { format: SHEET_FORMAT, name: "sheet" }, schema);

export const writeSheet = (sheet: Sheet): string => storedText(SHEET_FORMAT, sheet);

/** The fragment, from its `#`. */
export const sheetLink = (sheet: Sheet): string => linkTo(writeSheet(sheet));

/** Sums of fractions are shown to students, so they are kept to hundredths. */
export const roundPoints = (points: number): number => Math.round(points * 100) / 100;

export const maxScoreOf = ({ tasks }: Sheet): number =>
  roundPoints(tasks.reduce((sum, { points }) => sum + points, 0));

export const documentOf = (posed: Posed): TaskDocument => JSON.parse(writeDocument(posed));

/** A single exercise, which is an `assignmentOf`, as a sheet of one task that is the same for all. */
export const sheetOfExercise = (posed: Posed, points = 1): Sheet => ({
  id: "exercise",
  title: posed.title ?? "",
  profile: posed.settings.profile,
  tasks: [{ id: "exercise", points, vary: false, bases: [{ document: documentOf(posed) }] }],
});
