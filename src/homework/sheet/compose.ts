// Making and editing a sheet. Nothing here is frozen: the sheet carries the results.
import { classifyClauses } from "../../analysis/clause-status.ts";
import { DEFAULT_FOLLOW, type Follow, type Posed, takesSteps } from "../../derivation/exercise.ts";
import { settingsUnder } from "../../derivation/profile.ts";
import { generate, type Level } from "../../exercises/generate/generate.ts";
import type { ExerciseKindName } from "../../exercises/registry.ts";
import { InputError } from "../../input/error.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import type { Profile } from "../../search/settings.ts";
import { digest } from "./chance.ts";
import { type Difficulty, difficultyOf, isLike } from "./difficulty.ts";
import { renamed } from "./renaming.ts";
import { type BaseVariant, documentOf, type Sheet, type SheetTask, type TaskDocument } from "./sheet.ts";
import { posedFrom } from "./variant.ts";

/** More would make the link of five tasks too long to paste. */
const BASES = 6;
const MOST_DRAWS = 60;
/** Renamings that are tried to confirm that any will do, and to list those that do where not. */
const SAMPLE = 4;
const MOST_TRIED = 80;
/** About as many of the unrestricted renamings of a small formula turn out alike. */
const ENOUGH_VARIETY = 20;

/** What can change without harm to work that is already done. */
export interface TaskOptions {
  readonly points?: number;
  readonly text?: string;
  readonly hints?: boolean;
  readonly follow?: Follow;
  readonly rules?: readonly string[];
}

const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31);

export const newSheet = (title: string, profile?: Profile): Sheet => ({
  id: digest([freshSeed(), freshSeed()]).slice(0, 10),
  title,
  ...(profile && { profile }),
  tasks: [],
});

/** The task keeps its id and its variants. An option that is given as undefined is removed. */
export function amendTask(task: SheetTask, { points = task.points, ...options }: TaskOptions): SheetTask {
  const bases = task.bases.map(({ document, ...base }) => ({
    ...base,
    document: { ...document, exercise: { ...document.exercise, ...options } },
  }));
  return { ...task, points, bases };
}

/** Undefined where the document is no good exercise. */
function* measured(document: TaskDocument): ProofTask<Difficulty | undefined> {
  try {
    return yield* difficultyOf(yield* posedFrom(document));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** How many different documents some seeds give. */
const varietyOf = (base: BaseVariant, seeds: readonly number[]): number =>
  new Set(seeds.map((seed) => JSON.stringify(renamed(base, seed).document))).size;

/** Says how the document may be renamed so that it stays like `least`. */
function* baseOf(document: TaskDocument, own: Difficulty, least: Difficulty): ProofTask<BaseVariant> {
  const { line, settings, exercise } = yield* posedFrom(document);
  const bySteps = takesSteps(exercise.kind);
  // The order of the clauses chooses among unit clauses, and among false ones.
  const reorders =
    !bySteps && !document.labels && classifyClauses(line.stateAt(line.length)).conflicting.length <= 1;
  const careful = {
    document,
    ...(own.decided.length > 0 && { decided: own.decided }),
    ...(reorders && { reorders }),
  };
  // Only then does a careful renaming leave the strategy's run as it is.
  const isRunFixed =
    exercise.kind !== "refute" &&
    !own.usesPureLiterals &&
    settings.order === "lowest" &&
    !["walk", "target"].includes(settings.phase) &&
    ["in-order", "oldest"].includes(settings.units);
  const variety =
    isRunFixed && bySteps
      ? varietyOf(
          careful,
          Array.from({ length: MOST_TRIED }, (_, i) => i + 1),
        )
      : 0;
  const keepsRun = !bySteps || variety >= ENOUGH_VARIETY;
  // Each seed will be tried, so it may change anything.
  const base = keepsRun ? careful : { document, ...(!document.labels && { reorders: true }) };
  const seeds = [0];
  for (let seed = 1; seed <= MOST_TRIED; seed++) {
    yield undefined;
    const other = yield* measured(renamed(base, seed).document);
    if (other && isLike(least, other)) seeds.push(seed);
    if (keepsRun && seed === SAMPLE && seeds.length > SAMPLE) return base;
  }
  return { ...base, seeds };
}

/**
 * A task from the lecturer's own exercise, which is a `pose`. It keeps its own profile and options.
 * Throws an InputError if the state does not suit the task.
 */
export function* ownTask(
  posed: Posed,
  { vary = false, ...options }: TaskOptions & { readonly vary?: boolean } = {},
): ProofTask<SheetTask> {
  const document = documentOf(yield* posedFrom(documentOf(posed)));
  const own = vary && (yield* difficultyOf(yield* posedFrom(document)));
  const bases = [own ? yield* baseOf(document, own, own) : { document }];
  return amendTask({ id: digest(freshSeed()).slice(0, 6), points: 1, vary, bases }, options);
}

/** A task from a generator, with a few bases that are alike in difficulty. A seed fixes it, and its id. */
export function* drawnTask(
  kind: ExerciseKindName,
  level: Level,
  { profile, seed = freshSeed(), ...options }: TaskOptions & { profile?: Profile; seed?: number } = {},
): ProofTask<SheetTask> {
  const { follow = DEFAULT_FOLLOW } = options;
  const drawn: { document: TaskDocument; difficulty: Difficulty }[] = [];
  let alike: typeof drawn = [];
  for (let draw = 0; draw < MOST_DRAWS && alike.length < BASES; draw++) {
    yield undefined;
    const posed = generate(kind, level, seed + draw, profile?.system);
    const written = documentOf({ ...posed, settings: settingsUnder(posed.settings, profile) });
    const document = {
      ...written,
      source: kind === "encode" ? written.source : undefined,
      exercise: { ...written.exercise, origin: undefined, follow },
    };
    const difficulty = yield* measured(document);
    if (!difficulty) continue;
    drawn.push({ document, difficulty });
    for (const least of drawn) {
      const others = drawn.filter((other) => other !== least && isLike(least.difficulty, other.difficulty));
      if (others.length >= alike.length) alike = [least, ...others];
    }
  }
  if (alike.length === 0) throw new InputError("no exercise of this kind and level suits the profile");
  const bases: BaseVariant[] = [];
  for (const { document, difficulty } of alike.slice(0, BASES))
    bases.push(yield* baseOf(document, difficulty, alike[0].difficulty));
  const id = digest([kind, level, seed]).slice(0, 6);
  return amendTask({ id, points: 1, vary: true, generator: { kind, level }, bases }, options);
}
