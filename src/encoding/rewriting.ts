import { freshNames } from "../input/names.ts";
import { type Clause, clauseOf } from "../logic/clause.ts";
import type { Definition, Problem } from "../logic/problem.ts";
import { subtermsOf, symbolsOf, type Term, TermTable } from "../logic/term.ts";
import { Numbering } from "./numbering.ts";

/**
 * Makes a problem from another by replacing the terms of its atoms. Atoms keep their numbers and clauses their
 * places: what is added comes after them.
 */
export class Rewriting {
  readonly table: TermTable;
  readonly numbering: Numbering;
  readonly clauses: Clause[];
  private readonly definitions: Definition[] = [];
  private readonly images = new Map<Term, Term>();
  private readonly freshName: (letter: string) => string;

  constructor(
    private readonly problem: Problem,
    takenNames: Iterable<string> = [],
  ) {
    this.table = new TermTable(problem.terms);
    this.numbering = new Numbering(problem.atomCount);
    this.clauses = problem.clauses.slice();
    this.freshName = freshNames([...takenNames, ...symbolsOf(problem.terms).map(({ name }) => name)]);
  }

  /** `visit` gets each term once, with its arguments replaced: atom by atom, inside out, from left to right. */
  rewriteAtoms(visit: (term: Term) => Term): void {
    const { images, table } = this;
    for (const [atom, root] of this.problem.atoms) {
      const todo = [root];
      for (let term = todo.at(-1); term; term = todo.at(-1)) {
        const waiting = term.args.filter((arg) => !images.has(arg));
        for (const arg of waiting.reverse()) todo.push(arg);
        if (waiting.length > 0) continue;
        if (!images.has(term)) images.set(term, visit(table.withArgs(term, this.imagesOf(term.args))));
        todo.pop();
      }
      this.numbering.assign(atom, images.get(root) as Term);
    }
  }

  /** A new constant that stands for the term. */
  define(letter: string, meaning: Term): Term {
    return this.name(this.freshName(letter), meaning);
  }

  /** Precondition: the name is free. */
  name(name: string, meaning: Term): Term {
    const constant = this.table.apply(name, [], meaning.sort);
    this.definitions.push({ constant, meaning });
    return constant;
  }

  /** Each member is an atom, a truth value, or the negation of one. */
  addClause(members: readonly Term[]): void {
    const signed = members.map((term) =>
      term.op === "not" ? ([term.args[0], -1] as const) : ([term, 1] as const),
    );
    if (signed.some(([{ op }, sign]) => op === (sign > 0 ? "true" : "false"))) return;
    const open = signed.filter(([{ op }]) => op !== "true" && op !== "false");
    this.clauses.push(clauseOf(open.map(([term, sign]) => sign * this.numbering.numberOf(term))));
  }

  /** The earlier definitions are made to speak of the new atoms. */
  result(): Problem {
    const { problem, images, table, numbering, clauses } = this;
    for (const term of subtermsOf(problem.definitions.map(({ meaning }) => meaning))) {
      if (!images.has(term)) images.set(term, table.withArgs(term, this.imagesOf(term.args)));
    }
    const earlier = problem.definitions.map(({ constant, meaning }) => ({
      constant,
      meaning: images.get(meaning) as Term,
    }));
    return {
      ...problem,
      atomCount: numbering.atomCount,
      clauses,
      terms: table.terms,
      atoms: numbering.sortedAtoms(),
      definitions: earlier.concat(this.definitions),
    };
  }

  private imagesOf(terms: readonly Term[]): Term[] {
    return terms.map((term) => this.images.get(term) as Term);
  }
}
