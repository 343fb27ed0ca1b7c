// A message copies its objects in one go, which for a large problem halts the page for seconds. Text is copied
// quickly, so long lists travel as batches of JSON, which the page writes and reads between frames.
import type { Atom, Clause } from "../../logic/clause.ts";
import { termsOf } from "../../logic/goal.ts";
import type { Problem } from "../../logic/problem.ts";
import { subtermsOf, type Term } from "../../logic/term.ts";
import type { Pausable } from "./slices.ts";

const BATCH = 4096;

/** A smaller problem is copied, written or set up within a frame or two. */
export const isLarge = ({ clauses, terms }: Problem): boolean => clauses.length + terms.length > 10_000;

export function* batchesOf<Item>(
  items: readonly Item[],
  store: (item: Item) => unknown = (item) => item,
): Pausable<string[]> {
  const batches: string[] = [];
  for (let start = 0; start < items.length; start += BATCH) {
    batches.push(JSON.stringify(items.slice(start, start + BATCH).map(store)));
    yield start / items.length;
  }
  return batches;
}

type Lists = "clauses" | "terms" | "atoms" | "definitions";

/** Terms are named by id. */
export interface FlatProblem extends Omit<Problem, Lists | "goal">, Record<Lists, readonly string[]> {
  readonly goal?: string;
}

type FlatTerm = [op: Term["op"], name: string, sort: string, ...args: number[]];

/** `kept` are some of the problem's terms, in order and with all below them. They are numbered anew. */
export function* flatten(problem: Problem, kept = problem.terms): Pausable<FlatProblem> {
  // It may grow during a pause.
  const { clauses, atoms, definitions, goal, ...rest } = problem;
  const [terms, atomList] = [kept.slice(), [...atoms]];
  const ids = new Int32Array(problem.terms.length);
  terms.forEach(({ id }, index) => {
    ids[id] = index;
  });
  const idOf = ({ id }: Term): number => ids[id];
  return {
    ...rest,
    clauses: yield* batchesOf(clauses),
    terms: yield* batchesOf(terms, ({ op, name, sort, args }) => [op, name, sort, ...args.map(idOf)]),
    atoms: yield* batchesOf(atomList, ([atom, term]) => [atom, idOf(term)]),
    definitions: yield* batchesOf(definitions, ({ constant, meaning }) => [idOf(constant), idOf(meaning)]),
    goal: goal && JSON.stringify(goal, (_, value) => (value?.op ? { termId: idOf(value) } : value)),
  };
}

/** Without the formulas that became clauses, which are most of the terms of a long text. */
export function termsInUse({ terms, atoms, definitions, goal }: Problem): Term[] {
  return subtermsOf([
    ...terms.filter(({ op }) => op === "apply"),
    ...atoms.values(),
    ...definitions.flatMap(({ constant, meaning }) => [constant, meaning]),
    ...(goal ? termsOf(goal) : []),
  ]);
}

const NO_ARGS: readonly Term[] = [];

export function* unflatten({ goal, ...flat }: FlatProblem): Pausable<Problem> {
  const total = flat.clauses.length + flat.terms.length + flat.atoms.length + flat.definitions.length;
  let done = 0;
  function* each<Item>(list: Lists, take: (item: Item) => unknown): Pausable<void> {
    for (const batch of flat[list]) {
      for (const item of JSON.parse(batch)) take(item);
      yield ++done / total;
    }
  }
  const clauses: Clause[] = [];
  const terms: Term[] = [];
  const atoms = new Map<Atom, Term>();
  const definitions: Problem["definitions"][number][] = [];
  yield* each<Clause>("clauses", (clause) => clauses.push(clause));
  yield* each<FlatTerm>("terms", ([op, name, sort, ...ids]) => {
    const args = ids.length > 0 ? ids.map((id) => terms[id]) : NO_ARGS;
    terms.push({ id: terms.length, op, name, args, sort });
  });
  yield* each<number[]>("atoms", ([atom, id]) => atoms.set(atom, terms[id]));
  yield* each<number[]>("definitions", ([constant, meaning]) =>
    definitions.push({ constant: terms[constant], meaning: terms[meaning] }),
  );
  const revive = (_: string, value: { termId?: number }): unknown => terms[value.termId ?? -1] ?? value;
  return { ...flat, clauses, terms, atoms, definitions, ...(goal && { goal: JSON.parse(goal, revive) }) };
}
