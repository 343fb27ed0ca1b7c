import * as v from "valibot";
import { readSignature } from "../encoding/read-signature.ts";
import { InputError, type Warning } from "../input/error.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { atomOf, clauseOf } from "../logic/clause.ts";
import { tidyLabels } from "../logic/clause-names.ts";
import { type Problem, propositionalProblem } from "../logic/problem.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { SETTING_NAMES, SETTINGS, type Settings, TEACHING } from "../search/settings.ts";
import { fits, isStrategyName, objectionTo } from "../search/strategies.ts";
import { withGoal } from "./goal.ts";
// Whoever can read a problem can also solve it.
import "../theories/all.ts";
import { theoryOf } from "../theories/registry.ts";
import { type Derivation, type Setup, startDerivation } from "./derivation.ts";
import type { Exercise } from "./exercise.ts";
import { errorAt, type Path, parseJson } from "./json.ts";
import { carriedNotes } from "./notes.ts";
import { type IllegalStep, replay } from "./replay.ts";
import { type DocumentFields, documentSchema } from "./schema.ts";
import { withSolver } from "./solver-choice.ts";
import type { StepHistory } from "./step-history.ts";
import { VERSION } from "./write-document.ts";
import "../systems/all.ts";

export interface Opened {
  /** As far as its steps are legal. */
  readonly derivation: Derivation;
  readonly illegal?: IllegalStep;
  /** About what was passed over. */
  readonly warnings?: readonly Warning[];
}

/** Throws an InputError if the text is no document of a version that we know. */
export function* readDocument(text: string): ProofTask<Opened> {
  return yield* replayDocument(text, parseDocument(text));
}

/** What a document says, as plain data. None of its steps has passed the reducer yet. */
export interface ParsedDocument
  extends Pick<DocumentFields, "note" | "position" | "view" | "exercise" | "lesson"> {
  readonly problem: Problem;
  readonly setup: Partial<Setup>;
  /** Those of the main line, and then those of each branch. */
  readonly stepLists: readonly (readonly (Step & { readonly note?: string })[])[];
  readonly branches: readonly { readonly of: number; readonly from: number }[];
  readonly warnings: readonly Warning[];
}

export function parseDocument(text: string): ParsedDocument {
  const fields = fieldsOf(text);
  // An exercise has no goal, as its rules would be a short cut.
  const read = problemOf(text, fields.exercise ? { ...fields, goal: undefined } : fields);
  const solved = withSolver(read, fields.solver);
  const given = read.goal ? withGoal(solved, read.goal) : solved;
  const { system, title, source, panels, note, position, view, exercise, lesson } = fields;
  const named = fields.strategy ?? "";
  const usable = isStrategyName(named) && fits(named, system) && !objectionTo(named, theoryOf(given));
  const strategy = usable ? named : undefined;
  return {
    problem: given,
    setup: { system, strategy, settings: settingsOf(fields, given), title, source, panels },
    stepLists: [fields, ...fields.branches].map(({ steps }) => steps.map(stepOf)),
    branches: fields.branches.map(({ of, from }) => ({ of, from })),
    warnings: unknownValues(text, fields),
    note,
    position,
    view,
    exercise,
    lesson,
  };
}

/** Hands each step to the reducer. The text is for the places of errors. */
export function* replayDocument(
  text: string,
  fields: ParsedDocument,
  onStep?: () => void,
): ProofTask<Opened> {
  const start = startDerivation({ ...fields.setup, problem: fields.problem });
  const [main, ...others] = fields.stepLists;

  // Naming the clauses may copy the problem, and splits must grow the copy.
  const { problem, line } = start;
  let illegal = yield* replay(problem, line, main, onStep);
  const lines: StepHistory[] = [line];
  const notes = new Map<Step | "start", string>(carriedNotes(main, ({ note }) => note, line.steps));
  if (fields.note) notes.set("start", fields.note);
  for (const [index, { of, from }] of fields.branches.entries()) {
    const steps = others[index];
    const parent = lines[of];
    if (!parent || from > parent.length) {
      if (illegal) break;
      throw errorAt(text, ["branches", index], `branch ${index + 1} starts from a step that does not exist`);
    }
    lines.push(parent.fork(from));
    const fault = yield* replay(problem, lines[index + 1], steps, onStep);
    illegal ??= fault && { ...fault, branch: index + 1 };
    for (const [step, note] of carriedNotes(steps, ({ note }) => note, lines[index + 1].steps.slice(from)))
      notes.set(step, note);
  }
  const position = Math.min(fields.position ?? line.length, line.length);
  return {
    derivation: {
      ...start,
      branches: lines.slice(1),
      position,
      view: fields.view ?? {},
      notes: notes.size > 0 ? notes : undefined,
      exercise: exerciseOf(text, fields, line),
      lesson: fields.lesson,
    },
    illegal,
    warnings: fields.warnings,
  };
}

/** Absent too if an illegal step keeps the line from the state that the exercise is about. */
function exerciseOf(
  text: string,
  { exercise, stepLists: [steps] }: ParsedDocument,
  line: StepHistory,
): Exercise | undefined {
  if (!exercise) return undefined;
  if (exercise.from > steps.length)
    throw errorAt(text, ["exercise", "from"], "the exercise starts after a step that does not exist");
  return exercise.from > line.length ? undefined : exercise;
}

/** Throws an InputError at the first fault. The fields that are passed over may hold anything. */
export function fieldsOf(text: string, passedOver: readonly (keyof DocumentFields)[] = []): DocumentFields {
  const json = parseJson(text) as { format?: unknown; version?: unknown } | null;
  if (json?.format === "backjump-sheet")
    throw errorAt(text, ["format"], "this is a sheet of tasks, and not one derivation: open it on the page");
  if (json?.format === "backjump-hand-in")
    throw errorAt(text, ["format"], "this is a hand-in, and not one derivation: grade it against its sheet");
  if (json?.format !== "backjump") {
    throw errorAt(text, ["format"], 'this is not a Backjump document: "format" must be "backjump"');
  }
  if (typeof json.version === "number" && json.version > VERSION) {
    throw errorAt(text, ["version"], `this document has version ${json.version}: it needs a newer Backjump`);
  }
  if (json.version !== VERSION) throw errorAt(text, ["version"], `"version" must be ${VERSION}`);

  const kept = { ...json, ...Object.fromEntries(passedOver.map((name) => [name, undefined])) };
  const result = v.safeParse(documentSchema, kept, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = (issue.path ?? []).map((item) => item.key as string | number);
  const missing = issue.input === undefined;
  throw errorAt(text, path, `${describe(path)}${missing ? " is missing" : `: ${issue.message}`}`);
}

/** `step 3, "literal"` */
function describe(path: Path): string {
  const singular: Record<string, string> = {
    steps: "step",
    clauses: "clause",
    branches: "branch",
    declarations: "declaration",
  };
  return path
    .flatMap((key, i) => {
      if (typeof key === "number") return `${singular[path[i - 1]]} ${key + 1}`;
      return typeof path[i + 1] === "number" ? [] : `"${key}"`;
    })
    .join(", ");
}

export function problemOf(
  text: string,
  { declarations, atoms, definitions = {}, ...fields }: DocumentFields,
): Problem {
  const clauses = fields.clauses.map(clauseOf);
  // The search for evidence may bring new atoms, and must not give a meaning to a number that a step uses.
  const steps = Object.keys(atoms).length > 0 ? [fields, ...fields.branches].flatMap((it) => it.steps) : [];
  const named = steps.flatMap((step) => ("clause" in step ? [step.clause] : []));
  const labels = tidyLabels(fields.labels?.slice(0, clauses.length) ?? []);
  try {
    const problem = readSignature(
      { declarations, atoms, definitions, goal: fields.goal },
      clauses,
      propositionalProblem(named).atomCount,
    );
    return labels ? { ...problem, labels } : problem;
  } catch (error) {
    throw error instanceof InputError ? errorAt(text, entryNamedIn(error.message), error.message) : error;
  }
}

/** An error in the signature starts with the entry that it is about. */
function entryNamedIn(message: string): Path {
  const [, kind, key] = /^(Declaration|Atom) (\d+)/.exec(message) ?? [];
  if (kind) return kind === "Atom" ? ["atoms", key] : ["declarations", Number(key) - 1];
  if (message.startsWith("The goal")) return ["goal"];
  return [message.startsWith("The definition") ? "definitions" : "atoms"];
}

const isValueOf = (name: (typeof SETTING_NAMES)[number], value: unknown): boolean =>
  typeof value === "string" && Object.hasOwn(SETTINGS[name].options, value);

/** A newer version may know more values, so the document still opens. */
function unknownValues(text: string, { settings = {} }: Partial<DocumentFields>): Warning[] {
  const given = settings as Record<string, unknown>;
  return SETTING_NAMES.filter((name) => name in given && !isValueOf(name, given[name])).map((name) => {
    const values = Object.keys(SETTINGS[name].options).join(", ");
    const message = `the setting "${name}" is none of ${values}, so ${TEACHING[name]} is used`;
    const { line, column } = errorAt(text, ["settings", name], message);
    return { message, line, column };
  });
}

function settingsOf({ settings: stored = {}, profile }: Partial<DocumentFields>, problem: Problem): Settings {
  const given = stored as Record<string, unknown>;
  const known = SETTING_NAMES.filter((name) => isValueOf(name, given[name]));
  const literals = (list: unknown): number[] =>
    ((list ?? []) as number[]).filter((literal) => atomOf(literal) <= problem.atomCount);
  return {
    ...TEACHING,
    ...Object.fromEntries(known.map((name) => [name, given[name]])),
    decide: literals(given.decide),
    prefer: literals(given.prefer),
    ...(profile && { profile }),
  };
}

export const stepOf = (step: DocumentFields["steps"][number]): Step => {
  const { clause, premises }: AnyStep = step;
  return {
    ...step,
    ...(clause && { clause: clauseOf(clause) }),
    ...(premises && { premises: premises.map(clauseOf) }),
  };
};
