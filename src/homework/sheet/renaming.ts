// Frozen: a student's variant must be the same in every release. It works on stored JSON, and runs no other code.
import type { AnyStep } from "../../kernel/step.ts";
import type { Clause, Literal } from "../../logic/clause.ts";
import { FrozenRandom } from "./chance.ts";
import type { BaseVariant, TaskDocument } from "./sheet.ts";

export interface Renaming {
  /** From an atom to its new literal. Other atoms stay. */
  readonly literals: ReadonlyMap<number, Literal>;
  readonly names: ReadonlyMap<string, string>;
}

const NAME = /\|[^|]*\||[\p{L}_][\p{L}\p{N}_]*/gu;
const CONSTANT = /^\(declare-fun ([A-Za-z][A-Za-z0-9_]*) \(\) (.+)\)$/;

const namesIn = (text: string): string[] => text.match(NAME) ?? [];

const sortsOfConstants = ({ declarations }: TaskDocument): [name: string, sort: string][] =>
  declarations.flatMap((declaration) => {
    const found = CONSTANT.exec(declaration);
    return found ? [[found[1], found[2]]] : [];
  });

/** Its formula is the task, so only names may change. */
const showsSource = ({ exercise }: TaskDocument): boolean => exercise.kind === "encode";

/** The atoms that mean nothing beyond themselves, in order. */
function plainAtoms(document: TaskDocument): number[] {
  const { atoms, definitions = {}, clauses } = document;
  const constants = new Set(sortsOfConstants(document).map(([name]) => name));
  const compound = Object.values(atoms).filter((term) => !constants.has(term));
  const bound = new Set([...compound, ...Object.entries(definitions).flat()].flatMap(namesIn));
  return [...new Set(clauses.flat().map(Math.abs))]
    .filter((atom) => !atoms[atom] || (constants.has(atoms[atom]) && !bound.has(atoms[atom])))
    .sort((a, b) => a - b);
}

/** "Lowest atom first" makes the same decisions afterwards, since no atom overtakes a decided one. */
function drawLiterals(random: FrozenRandom, { document, decided = [] }: BaseVariant): Map<number, Literal> {
  const places = plainAtoms(document);
  const waiting = [...places];
  const literals = new Map<number, Literal>();
  for (const place of places) {
    const isBefore = (atom: number): boolean => (places.includes(atom) ? literals.has(atom) : atom < place);
    const ready = waiting.filter((atom) => decided.every((other) => other >= atom || isBefore(other)));
    const atom = ready[random.below(ready.length)];
    waiting.splice(waiting.indexOf(atom), 1);
    literals.set(atom, decided.includes(atom) || random.below(2) ? place : -place);
  }
  return literals;
}

/** Constants of one sort trade names. Single letters may also become other letters. */
function drawNames(random: FrozenRandom, document: TaskDocument): Map<string, string> {
  const { declarations, definitions = {}, source } = document;
  const constants = sortsOfConstants(document).filter(([name]) => !Object.hasOwn(definitions, name));
  const taken = new Set([...declarations, source?.text ?? ""].flatMap(namesIn));
  const names = new Map<string, string>();
  for (const sort of new Set(constants.map(([, each]) => each))) {
    if (sort === "Bool" && !showsSource(document)) continue;
    const own = constants.filter(([, each]) => each === sort).map(([name]) => name);
    const letters = own.every((name) => /^[a-z]$/.test(name))
      ? sort === "Bool"
        ? "abcdpqrs"
        : "abcdeuwxyz"
      : "";
    const drawn = random.shuffled([...own, ...[...letters].filter((letter) => !taken.has(letter))]);
    for (const [index, name] of own.entries()) {
      names.set(name, drawn[index]);
      taken.add(drawn[index]);
    }
  }
  return names;
}

export const renamedLiteral = ({ literals }: Renaming, literal: Literal): Literal =>
  Math.sign(literal) * (literals.get(Math.abs(literal)) ?? Math.abs(literal));

export const renamedText = ({ names }: Renaming, text: string): string =>
  text.replace(NAME, (name) => names.get(name) ?? name);

/** Literals of plain atoms are sorted, as their old order would show the base. */
export function renamedClause(renaming: Renaming, clause: Clause): Clause {
  const literals = clause.map((literal) => renamedLiteral(renaming, literal));
  const isPlain = clause.every((literal) => renaming.literals.has(Math.abs(literal)));
  return isPlain ? literals.sort((a, b) => Math.abs(a) - Math.abs(b)) : literals;
}

export function renamedStep(renaming: Renaming, step: AnyStep): AnyStep {
  const { literal, clause, conflict, premises } = step;
  return {
    ...step,
    ...(literal && { literal: renamedLiteral(renaming, literal) }),
    ...(clause && { clause: renamedClause(renaming, clause) }),
    ...(conflict && { conflict: renamedClause(renaming, conflict) }),
    ...(premises && { premises: premises.map((premise) => renamedClause(renaming, premise)) }),
  };
}

export const inverseOf = ({ literals, names }: Renaming): Renaming => ({
  literals: new Map([...literals].map(([atom, to]) => [Math.abs(to), Math.sign(to) * atom])),
  names: new Map([...names].map(([name, to]) => [to, name])),
});

/** Seed 0 leaves the base as it is. */
export function renamed(base: BaseVariant, seed: number): { document: TaskDocument; renaming: Renaming } {
  const { document } = base;
  if (seed === 0) return { document, renaming: { literals: new Map(), names: new Map() } };
  const random = new FrozenRandom(seed);
  const renaming: Renaming = {
    literals: showsSource(document) ? new Map() : drawLiterals(random, base),
    names: drawNames(random, document),
  };
  const literal = (each: Literal): Literal => renamedLiteral(renaming, each);
  const text = (each: string): string => renamedText(renaming, each);
  const terms = (table: Readonly<Record<string, string>>): Record<string, string> =>
    Object.fromEntries(Object.entries(table).map(([key, term]) => [key, text(term)]));
  const steps = (list: readonly AnyStep[]): AnyStep[] =>
    list.map((step) => renamedStep(renaming, { ...step, note: undefined } as AnyStep));
  const { exercise, settings, source, definitions } = document;
  const clauses = document.clauses.map((clause) => renamedClause(renaming, clause));
  return {
    renaming,
    document: {
      ...document,
      note: undefined,
      source: source && showsSource(document) ? { ...source, text: text(source.text) } : undefined,
      declarations: document.declarations.map(text),
      atoms: terms(document.atoms),
      definitions: definitions && terms(definitions),
      clauses: base.reorders ? random.shuffled(clauses) : clauses,
      steps: steps(document.steps),
      settings: settings && {
        ...settings,
        decide: settings.decide?.map(literal),
        prefer: settings.prefer?.map(literal),
      },
      exercise: {
        ...exercise,
        ...(typeof exercise.literal === "number" && { literal: literal(exercise.literal) }),
        ...(Array.isArray(exercise.claimed) && { claimed: steps(exercise.claimed) }),
      },
    },
  };
}
