import * as v from "valibot";
import type { Posed } from "../derivation/exercise.ts";
import { ownNumber } from "../encoding/numbering.ts";
import { kindOf } from "../exercises/registry.ts";
import { isAtom } from "../input/literal.ts";
import { AtomIndex } from "../input/vocabulary.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { withoutNewAtoms } from "../kernel/vocabulary.ts";
import { type Atom, atomOf, type Clause, clauseOf, type Literal, sortedByAtom } from "../logic/clause.ts";
import { growthOf } from "../logic/growth.ts";
import { printClause } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { type FunctionSymbol, isConstant, subtermsOf, symbolsOf, type Term } from "../logic/term.ts";
import { SYSTEMS } from "../systems/systems.ts";
import type { Submission } from "./read-submission.ts";

export interface Translation extends Submission {
  /** For messages: the atoms of `problem`, and those that only the submission has. */
  readonly names: Pick<Problem, "atoms">;
}

const atomsIn = (steps: readonly Step[]): Atom[] =>
  steps.flatMap((step) =>
    [...("clause" in step ? step.clause : []), ...("literal" in step ? [step.literal] : [])].map(atomOf),
  );

/** Reads a submission's literals as the exercise's. Numbers may differ between the two: meanings decide. */
class Dictionary {
  private readonly index = new AtomIndex();
  private readonly exact = new Map<Term, Atom>();
  /** The submission's terms, as terms of the exercise. */
  private readonly copies = new Map<Term, Term>();
  private readonly found = new Map<Atom, Literal>();
  /** Atoms that the exercise lacks are numbered above this, clear of any that it may gain. */
  private readonly unknown: number;

  constructor(
    private readonly ours: Problem,
    private readonly theirs: Problem,
  ) {
    this.unknown = Math.max(ours.atomCount, theirs.atomCount) + theirs.terms.length;
    for (const [atom, term] of ours.atoms) this.enter(atom, term);
    const { table } = growthOf(ours);
    for (const term of subtermsOf(theirs.atoms.values()))
      this.copies.set(term, table.withArgs(term, term.args.map(this.copyOf)));
  }

  readonly literal = (literal: Literal): Literal => {
    const atom = atomOf(literal);
    const known = this.found.get(atom) ?? this.lookUp(atom);
    if (known) this.found.set(atom, known);
    return Math.sign(literal) * (known ?? this.unknown + atom);
  };

  readonly clause = (clause: Clause): Clause => clauseOf(clause.map(this.literal));

  /** Lets the exercise's problem gain an atom that a split brings, and the atoms below it. */
  admit(atom: Atom): void {
    const term = this.theirs.atoms.get(atom);
    if (!term || this.literal(atom) <= this.unknown) return;
    for (const part of subtermsOf([this.copyOf(term)]))
      if (isAtom(part) && !this.exact.has(part)) this.enter(growthOf(this.ours).atomFor(part), part);
  }

  names(): Translation["names"] {
    const unknown = [...this.theirs.atoms].map(([atom, term]): [Atom, Term] => [this.unknown + atom, term]);
    return { atoms: new Map([...unknown, ...this.ours.atoms]) };
  }

  private readonly copyOf = (term: Term): Term => this.copies.get(term) as Term;

  private enter(atom: Atom, term: Term): void {
    this.index.add(atom, term);
    this.exact.set(term, atom);
  }

  private lookUp(atom: Atom): Literal | undefined {
    const [term, namesake] = [this.theirs.atoms.get(atom), this.ours.atoms.get(atom)];
    if (!term) return !namesake || isConstant(namesake) ? atom : undefined;
    const copy = this.copyOf(term);
    if (copy === namesake) return atom;
    const number = ownNumber(term);
    return (
      this.exact.get(copy) ??
      this.index.find(copy) ??
      (number && !this.ours.atoms.has(number) ? number : undefined)
    );
  }
}

const sortOf = ({ domain, range }: FunctionSymbol): string =>
  domain.length > 0 ? `${domain.join(" × ")} → ${range}` : range;

function changedSort(ours: Problem, theirs: Problem): string | undefined {
  const symbolsIn = ({ atoms }: Problem): FunctionSymbol[] => symbolsOf(subtermsOf(atoms.values()));
  const sorts = new Map(symbolsIn(ours).map((symbol) => [symbol.name, sortOf(symbol)]));
  const changed = symbolsIn(theirs).find(
    (symbol) => (sorts.get(symbol.name) ?? sortOf(symbol)) !== sortOf(symbol),
  );
  return changed && `${changed.name} has the sort ${sortOf(changed)}, not ${sorts.get(changed.name)}`;
}

function changedClause(ours: Problem, theirs: Problem, dictionary: Dictionary): string | undefined {
  const keyOf = (clause: Clause): string => sortedByAtom(clause).join();
  const [ourKeys, theirKeys] = [ours.clauses.map(keyOf), theirs.clauses.map(dictionary.clause).map(keyOf)];
  const firstOutside = (keys: readonly string[], others: ReadonlySet<string>): number =>
    keys.findIndex((key) => !others.has(key));
  const added = theirs.clauses[firstOutside(theirKeys, new Set(ourKeys))];
  const missing = ours.clauses[firstOutside(ourKeys, new Set(theirKeys))];
  const changes = [
    added && `it has the extra clause ${printClause(theirs, added)}`,
    missing && `it lacks the clause ${printClause(ours, missing)}`,
  ];
  return changes.filter(Boolean).join(", and ") || undefined;
}

/**
 * The submission over a copy of the exercise's problem, or else how its formula differs from that.
 * Precondition: the exercise's line ends with the given steps.
 */
export function translate(posed: Posed, submission: Submission): Translation | { readonly change: string } {
  const { line, system, exercise } = posed;
  const kind = kindOf(exercise);
  const problem = withoutNewAtoms(
    posed.problem,
    new Set(atomsIn([...line.steps, ...(kind.claimedSteps?.(exercise) ?? [])])),
  );
  const dictionary = new Dictionary(problem, submission.problem);
  const change =
    changedSort(problem, submission.problem) ?? changedClause(problem, submission.problem, dictionary);
  if (change) return { change };

  if (SYSTEMS[system].rules.some((rule) => effectsOf(line, { rule }).addsAtoms))
    for (const atom of new Set(atomsIn(submission.steps))) dictionary.admit(atom);
  // Any evidence is found again.
  const steps = submission.steps.map((step) => {
    const { rule, literal, premises, clause, level, conflict }: AnyStep = step;
    return {
      rule,
      ...(literal && { literal: dictionary.literal(literal) }),
      ...(premises && { premises: premises.map(dictionary.clause) }),
      ...(clause && { clause: dictionary.clause(clause) }),
      ...(level !== undefined && { level }),
      ...(conflict && { conflict: dictionary.clause(conflict) }),
    } as Step;
  });
  // The submission may have been made for another kind, and then only the fields that this one knows count.
  const read = v.safeParse(v.object(kind.answerFields), submission.answer);
  const answer = read.success ? kind.renumber(read.output, dictionary.clause) : undefined;
  return { problem, steps, names: dictionary.names(), answer };
}
