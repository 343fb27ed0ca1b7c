import { range } from "d3";
import { atomOf, type Clause, type Literal, without } from "../../../logic/clause.ts";
import type { Argument } from "./arguments.ts";
import { type Chance, firstKept } from "./chance.ts";
import { type Draft, type Fact, isTidy, negated } from "./draft.ts";

export interface Size {
  readonly atoms: number;
  readonly clauses: number;
}

/** Clauses of two or three random literals. */
export function looseClauses(chance: Chance, { atoms, clauses }: Size): readonly Clause[] {
  const drawn: Clause[] = [];
  while (drawn.length < clauses) {
    const clause = chance
      .someOf(range(1, atoms + 1), chance.between(2, 3))
      .map((atom) => chance.signed(atom));
    if (isTidy([...drawn, clause])) drawn.push(clause);
  }
  return drawn;
}

/** Runs resolution backwards from ⊥: a clause gives way to two whose resolvent it is. */
function contradiction(chance: Chance, size: Size): Clause[] | undefined {
  const clauses: Clause[] = [[]];
  const unused = range(1, size.atoms + 1);
  while (clauses.length < size.clauses) {
    // Unit clauses go first, since they would leave nothing to decide.
    const short = clauses.findIndex(({ length }) => length < 2);
    const [clause] = clauses.splice(short >= 0 ? short : chance.between(0, clauses.length - 1), 1);
    const open = range(1, size.atoms + 1).filter((atom) => !clause.some((each) => atomOf(each) === atom));
    const pivot = unused.pop() ?? chance.oneOf(open);
    if (!pivot) return undefined;
    const [left, right] = [[pivot], [-pivot]];
    for (const [place, literal] of chance.shuffled(clause).entries()) {
      const [one, other] = place % 2 ? [left, right] : [right, left];
      one.push(literal);
      if (other.length < 2 || chance.happens(0.25)) other.push(literal);
    }
    clauses.push(left, right);
  }
  return clauses.every(({ length }) => length <= 3) && isTidy(clauses) ? clauses : undefined;
}

/** Unsatisfiable clauses. With `loosened` one literal is turned round, which as a rule leaves a few models. */
export function tightClauses(chance: Chance, size: Size, loosened: boolean): readonly Clause[] {
  return firstKept(() => {
    const clauses = contradiction(chance, size);
    if (!clauses || !loosened) return clauses;
    const [clause, ...others] = chance.shuffled(clauses);
    const literal = chance.oneOf(clause);
    const changed = [...others, [...without(clause, literal), -literal]];
    return isTidy(changed) ? changed : undefined;
  });
}

/** Gives the atoms meanings that make one clause a lemma of the theory, and leaves that clause for the theory to find. */
export function withHiddenLemma(
  chance: Chance,
  given: readonly Clause[],
  argument: Argument,
): Draft | undefined {
  const core = chance.shuffled([...argument.premises, negated(argument.conclusion)]);
  const lemma = chance.oneOf(given.filter(({ length }) => length === core.length));
  if (!lemma) return undefined;
  const clauses = chance.shuffled(given.filter((clause) => clause !== lemma));
  const literals: Literal[] = clauses.flat();
  if (!lemma.every((literal) => literals.includes(-literal))) return undefined;

  const facts = range(1, Math.max(...given.flat().map(atomOf)) + 1).map((atom): Fact => {
    const place = lemma.findIndex((literal) => atomOf(literal) === atom);
    if (place < 0) return argument.bystander();
    return lemma[place] < 0 ? core[place] : negated(core[place]);
  });
  return { clauses, facts, declaration: argument.declaration };
}
