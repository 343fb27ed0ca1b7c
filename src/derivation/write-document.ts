import { writeSignature } from "../encoding/write-signature.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { isNewAtom, withoutNewAtoms } from "../kernel/vocabulary.ts";
import { type Atom, atomOf } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { SETTING_NAMES, type Settings, TEACHING } from "../search/settings.ts";
import { maySplit } from "../search/strategies.ts";
import type { Derivation } from "./derivation.ts";
import { storedExercise } from "./exercise.ts";
import { ownLabels } from "./numbering.ts";

export const VERSION = 1;

const BATCH = 2048;

/** A step as it is stored. Evidence is left out: it is found again on opening. */
export function bare({ rule, literal, premises, clause, level, conflict, asked }: AnyStep): object {
  return { rule, literal, premises, clause, level, conflict, asked };
}

function changedSettings(settings: Settings): object | undefined {
  const changed = [
    ...SETTING_NAMES.filter((name) => settings[name] !== TEACHING[name]),
    ...(["decide", "prefer"] as const).filter((name) => settings[name].length > 0),
  ];
  return changed.length > 0 ? Object.fromEntries(changed.map((name) => [name, settings[name]])) : undefined;
}

/** The atoms that came with splits and that a step uses. Undefined where no atoms come. */
export function newAtomsInUse({ problem, system, line, branches }: Derivation): Atom[] | undefined {
  const { goal } = problem;
  if (system !== "extended" && !maySplit(problem) && !goal) return undefined;
  const used = new Set<Atom>(goal?.kind === "models" ? goal.atoms : []);
  for (const { steps } of [line, ...branches]) {
    for (const step of steps) {
      const { byTheory, excludesModels } = effectsOf(line, step);
      if (!(byTheory || excludesModels) || !("clause" in step)) continue;
      for (const literal of step.clause) used.add(atomOf(literal));
    }
  }
  return [...used].filter((atom) => isNewAtom(problem, atom));
}

/** Without the atoms that came with splits but that no step uses, such as those of evidence. */
export function problemInUse(derivation: Derivation): Problem {
  const used = newAtomsInUse(derivation);
  return used ? withoutNewAtoms(derivation.problem, new Set(used)) : derivation.problem;
}

const unlessEmpty = (value: object): object | undefined =>
  Object.values(value).some((item) => item !== undefined) ? value : undefined;

function* list<Item>(
  items: readonly Item[],
  from: number,
  to: number,
  store: (item: Item) => unknown,
): Generator<string> {
  yield "[";
  for (let start = from; start < to; start += BATCH) {
    const batch = items
      .slice(start, Math.min(to, start + BATCH))
      .map((item) => `\n    ${JSON.stringify(store(item))}`);
    yield (start > from ? "," : "") + batch.join(",");
  }
  yield from < to ? "\n  ]" : "]";
}

const fieldsOf = (fields: object): string =>
  Object.entries(fields)
    .map(([name, value]) =>
      value === undefined ? "" : `\n  ${JSON.stringify(name)}: ${JSON.stringify(value)},`,
    )
    .join("");

/** The fields that say what the atoms mean. They cannot be written in pieces, so a worker may write them ahead. */
export function signatureFields(problem: Problem): string {
  const { declarations, atoms, definitions, goalTerms = [] } = writeSignature(problem);
  const { goal } = problem;
  return fieldsOf({
    declarations,
    atoms,
    definitions: unlessEmpty(definitions),
    goal: goal && {
      ...goal,
      ...(goal.kind === "models" ? { constants: goalTerms } : { term: goalTerms[0] }),
    },
  });
}

/** The JSON text in pieces, so that a long one can be packed or saved without stalling the page. */
export function* documentPieces(
  derivation: Derivation,
  signature = signatureFields(problemInUse(derivation)),
): Generator<string> {
  const { problem, system, strategy, settings, title, source, line, branches, position, view } = derivation;
  const { notes, panels, exercise, lesson } = derivation;
  const stored = (step: Step): object =>
    notes?.has(step) ? { ...bare(step), note: notes.get(step) } : bare(step);
  const lines = [line, ...branches];
  const lengths = lines.map((each) => each.length);
  const head = {
    format: "backjump",
    version: VERSION,
    system,
    title,
    note: notes?.get("start"),
    strategy,
    solver: problem.solver,
    settings: changedSettings(settings),
    profile: settings.profile,
    position,
    view: unlessEmpty(view),
    panels,
    exercise: exercise && storedExercise(exercise),
    lesson,
    source,
  };
  yield `{${fieldsOf(head)}`;
  yield signature;
  yield `${fieldsOf({ labels: ownLabels(problem) })}\n  "clauses": `;
  yield* list(problem.clauses, 0, problem.clauses.length, (clause) => clause);
  yield ',\n  "steps": ';
  yield* list(line.steps, 0, lengths[0], stored);

  for (let i = 1; i < lines.length; i++) {
    const shared = lines.slice(0, i).map((earlier) => earlier.sharedWith(lines[i]));
    const from = Math.max(...shared);
    yield `${i === 1 ? ',\n  "branches": [' : ", "}{"of": ${shared.indexOf(from)}, "from": ${from}, "steps": `;
    yield* list(lines[i].steps, from, lengths[i], stored);
    yield i === lines.length - 1 ? "}]" : "}";
  }
  yield "\n}\n";
}

export const writeDocument = (derivation: Derivation): string => [...documentPieces(derivation)].join("");
