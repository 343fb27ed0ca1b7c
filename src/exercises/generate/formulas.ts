import { range } from "d3";
import { atomOf, type Clause, type Literal, without } from "../../logic/clause.ts";
import { type Draft, type Fact, isTidy, negated } from "./draft.ts";
import type { Inference } from "./inferences.ts";
import { firstKept, type SeededRandom } from "./random.ts";

export interface FormulaSize {
  readonly atoms: number;
  readonly clauses: number;
}

/** Clauses of two or three random literals. */
export function looseClauses(random: SeededRandom, { atoms, clauses }: FormulaSize): readonly Clause[] {
  const drawn: Clause[] = [];
  while (drawn.length < clauses) {
    const clause = random
      .someOf(range(1, atoms + 1), random.between(2, 3))
      .map((atom) => random.signed(atom));
    if (isTidy([...drawn, clause])) drawn.push(clause);
  }
  return drawn;
}

/** Runs resolution backwards from ⊥: a clause gives way to two whose resolvent it is. */
function contradiction(random: SeededRandom, size: FormulaSize): Clause[] | undefined {
  const clauses: Clause[] = [[]];
  const unused = range(1, size.atoms + 1);
  while (clauses.length < size.clauses) {
    // Unit clauses go first, since they would leave nothing to decide.
    const short = clauses.findIndex(({ length }) => length < 2);
    const [clause] = clauses.splice(short >= 0 ? short : random.between(0, clauses.length - 1), 1);
    const open = range(1, size.atoms + 1).filter((atom) => !clause.some((each) => atomOf(each) === atom));
    const pivot = unused.pop() ?? random.oneOf(open);
    if (!pivot) return undefined;
    const [left, right] = [[pivot], [-pivot]];
    for (const [place, literal] of random.shuffled(clause).entries()) {
      const [one, other] = place % 2 ? [left, right] : [right, left];
      one.push(literal);
      if (other.length < 2 || random.happens(0.25)) other.push(literal);
    }
    clauses.push(left, right);
  }
  return clauses.every(({ length }) => length <= 3) && isTidy(clauses) ? clauses : undefined;
}

/** By truth table, as there are only a few atoms. */
export function hasModel(clauses: readonly Clause[]): boolean {
  const holds = (row: number, literal: Literal): boolean =>
    ((row >> (atomOf(literal) - 1)) & 1) === Number(literal > 0);
  const rows = range(2 ** Math.max(...clauses.flat().map(atomOf)));
  return rows.some((row) => clauses.every((clause) => clause.some((literal) => holds(row, literal))));
}

/** Clauses on the edge: unsatisfiable, or satisfiable only because one literal was turned round. */
export function tightClauses(
  random: SeededRandom,
  size: FormulaSize,
  satisfiable: boolean,
): readonly Clause[] {
  return firstKept(() => {
    const clauses = contradiction(random, size);
    if (!clauses || !satisfiable) return clauses;
    const [clause, ...others] = random.shuffled(clauses);
    const literal = random.oneOf(clause);
    const changed = [...others, [...without(clause, literal), -literal]];
    return isTidy(changed) && hasModel(changed) ? changed : undefined;
  });
}

/** Gives the atoms meanings under which the lemma is one of the theory's, so that it need not be a clause. */
export function withMeanings(
  random: SeededRandom,
  clauses: readonly Clause[],
  lemma: Clause,
  argument: Inference,
): Draft {
  const core = random.shuffled([...argument.premises, negated(argument.conclusion)]);
  const isAmong = (facts: readonly Fact[], { holds }: Fact): boolean =>
    facts.some((other) => holds === other.holds || holds === other.fails);
  const facts: Fact[] = [];
  for (const atom of range(1, Math.max(...clauses.flat().map(atomOf)) + 1)) {
    const place = lemma.findIndex((literal) => atomOf(literal) === atom);
    const unused = (): Fact | undefined =>
      [argument.otherFact()].find((fact) => !isAmong([...core, ...facts], fact));
    facts.push(place < 0 ? firstKept(unused) : lemma[place] < 0 ? core[place] : negated(core[place]));
  }
  return { clauses, facts, declaration: argument.declaration };
}
