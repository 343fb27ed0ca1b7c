import type { Atom } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { BOOL, type Term, type TermTable } from "../logic/term.ts";

/** What a constant of purification stands for, and the atom that says so. */
export interface Alias {
  readonly meaning: Term;
  readonly atom: Atom;
}

/** The defined constants v that have the atom v = t for their meaning t. */
export function aliasesOf({ definitions, atoms }: Problem): Map<Term, Alias> {
  const meanings = new Map(definitions.map(({ constant, meaning }) => [constant, meaning]));
  const aliases = new Map<Term, Alias>();
  for (const [atom, { op, args }] of definitions.length > 0 ? atoms : []) {
    if (op === "=" && args[0].sort !== BOOL && meanings.get(args[0]) === args[1])
      aliases.set(args[0], { meaning: args[1], atom });
  }
  return aliases;
}

/** The terms with those constants replaced by their meanings, again and again. A circle is gone round once. */
export function unfold(
  table: TermTable,
  roots: readonly Term[],
  definitions: ReadonlyMap<Term, { readonly meaning: Term }>,
): Term[] {
  const images = new Map<Term, Term>();
  const imageOf = (term: Term): Term => images.get(term) ?? term;
  const entered = new Set<Term>();
  const todo = roots.map((term) => ({ term, isReady: false }));
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { term, isReady } = next;
    const meaning = definitions.get(term)?.meaning;
    if (isReady) images.set(term, meaning ? imageOf(meaning) : table.withArgs(term, term.args.map(imageOf)));
    else if (!entered.has(term)) {
      entered.add(term);
      todo.push({ term, isReady: true });
      for (const part of meaning ? [meaning] : term.args) todo.push({ term: part, isReady: false });
    }
  }
  return roots.map(imageOf);
}
