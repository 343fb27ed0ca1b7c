import { InputError } from "../input/error.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "../input/limits.ts";
import { fitsBelowAtom, isAtom } from "../input/literal.ts";
import { declare, isDeclaration } from "../input/smtlib/declare.ts";
import { type Expression, headOf, readExpressions } from "../input/smtlib/expression.ts";
import { featureOf } from "../input/smtlib/features.ts";
import { Scope } from "../input/smtlib/scope.ts";
import { TermReader } from "../input/smtlib/term.ts";
import { fail, quote, refuse, Source } from "../input/source.ts";
import type { Clause } from "../logic/clause.ts";
import { isCountable } from "../logic/countable.ts";
import type { ModelsGoal, OptimumGoal, SearchGoal } from "../logic/goal.ts";
import { linearOf } from "../logic/linear.ts";
import { ONE } from "../logic/number.ts";
import { type Definition, type Problem, propositionalProblem } from "../logic/problem.ts";
import { BOOL, isConstant, isNumeric, subtermsOf, type Term } from "../logic/term.ts";
import { Numbering, ownNumber } from "./numbering.ts";

/** The problem of a document. Throws an InputError that says which entry is at fault. */
export function readSignature(
  { declarations = [], atoms = {}, definitions = {}, goal }: Partial<SignatureFields>,
  clauses: readonly Clause[],
  atomCount: number,
): Problem {
  const scope = new Scope();
  const reader = new TermReader(scope);
  for (const [i, text] of declarations.entries()) {
    readEntry(`Declaration ${i + 1}`, text, (commands) => {
      for (const command of commands) readDeclaration(scope, command);
    });
  }

  const numbering = new Numbering(propositionalProblem(clauses, atomCount).atomCount);
  if (numbering.atomCount > MAX_ATOM) throw new InputError(ATOM_LIMIT_MESSAGE);
  const below = new Set<Term>();
  for (const [key, text] of Object.entries(atoms)) {
    if (!/^[1-9]\d*$/.test(key))
      throw new InputError(`The atom ${quote(key)} needs a positive whole number.`);
    readEntry(`Atom ${key}`, text, (expressions) => {
      const term = reader.read(onlyOne(expressions), BOOL);
      checkAtom(expressions[0], term, below);
      numbering.assign(Number(key), term);
    });
  }
  for (const term of [...below].sort((a, b) => a.id - b.id)) {
    if (isAtom(term)) numbering.numberOf(term);
  }

  const { table } = scope.builder;
  const defined = Object.entries(definitions).map(([name, text]) =>
    readEntry(`The definition of ${quote(name)}`, text, (expressions): Definition => {
      const symbol = scope.symbol(name);
      if (!symbol || symbol.value || symbol.domain.length > 0)
        fail({ start: 0 }, "No such constant is declared.");
      const meaning = reader.read(onlyOne(expressions), symbol.range);
      return { constant: table.apply(name, [], symbol.range), meaning };
    }),
  );
  // An atom that is its own number is not listed, but a definition may mention it.
  for (const term of subtermsOf(defined.map(({ meaning }) => meaning))) {
    const atom = ownNumber(term);
    if (atom && !numbering.atoms.has(atom) && !numbering.has(term)) numbering.assign(atom, term);
  }
  const sought = goal && readGoal(goal, reader, numbering);
  return {
    ...(sought && { goal: sought }),
    atomCount: numbering.atomCount,
    clauses,
    terms: table.terms,
    atoms: numbering.sortedAtoms(),
    definitions: defined,
  };
}

interface SignatureFields {
  declarations: readonly string[];
  atoms: Readonly<Record<string, string>>;
  definitions: Readonly<Record<string, string>>;
  goal: StoredGoal;
}

/** A goal with its terms in SMT-LIB. */
export type StoredGoal =
  | (Omit<ModelsGoal, "constants"> & { readonly constants: readonly string[] })
  | (Omit<OptimumGoal, "term"> & { readonly term: string });

function readGoal(goal: StoredGoal, reader: TermReader, numbering: Numbering): SearchGoal {
  const known = new Set(subtermsOf(numbering.atoms.values()));
  const read = (text: string, fits: (term: Term) => boolean, expected: string): Term =>
    readEntry("The goal", text, (expressions) => {
      const term = reader.read(onlyOne(expressions));
      return fits(term) ? term : fail(expressions[0], `Expected ${expected}.`);
    });
  const isKnown = (term: Term): boolean => isConstant(term) && known.has(term);
  if (goal.kind === "optimum") {
    const isSum = (term: Term): boolean =>
      isNumeric(term.sort) && [...linearOf([term, ONE]).coefficients.keys()].every(isKnown);
    return { ...goal, term: read(goal.term, isSum, "a linear term over constants that occur in the atoms") };
  }
  const expected = "an Int constant, or a term of an enumeration, that occurs in the atoms";
  const constants = goal.constants.map((text) =>
    read(text, (term) => isCountable(term) && known.has(term), expected),
  );
  for (const atom of goal.atoms) numbering.atomCount = Math.max(numbering.atomCount, atom);
  return { kind: "models", atoms: [...new Set(goal.atoms)], constants: [...new Set(constants)] };
}

function readEntry<Result>(entry: string, text: string, read: (all: Expression[]) => Result): Result {
  try {
    return new Source(text).read(() => read([...readExpressions(text)]));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${entry}, ${quote(text)}: ${error.message}`, undefined, error.unsupported);
  }
}

function readDeclaration(scope: Scope, command: Expression): void {
  const feature = featureOf(headOf(command));
  if (isDeclaration(command)) declare(scope, command);
  else if (feature === "datatypes" || feature === "recursion") refuse(command, feature);
  else if (headOf(command) !== "set-logic") fail(command, "Expected a declaration or a definition.");
}

const onlyOne = (expressions: readonly Expression[]): Expression =>
  expressions.length === 1 ? expressions[0] : fail({ start: 0 }, "Expected exactly one term.");

/** Adds the atom's proper subterms to `below`, which holds those that are already checked. */
function checkAtom(at: Expression, atom: Term, below: Set<Term>): void {
  const reject = ({ op }: Term): never =>
    fail(
      at,
      `An atom is a Bool constant, a predicate, an equality or a comparison, and cannot have “${op}” in it.`,
    );
  if (atom.op !== "=" && !isAtom(atom)) reject(atom);
  const todo = [...atom.args];
  for (const term of todo) {
    if (below.has(term)) continue;
    if (!fitsBelowAtom(term)) reject(term);
    below.add(term);
    for (const arg of term.args) todo.push(arg);
  }
}
