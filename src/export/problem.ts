import { ownNumber } from "../encoding/numbering.ts";
import { writeSignature } from "../encoding/write-signature.ts";
import { freshNames } from "../input/names.ts";
import { printSmtSymbol } from "../input/smtlib/print.ts";
import type { Proof } from "../kernel/proof.ts";
import { withoutNewAtoms } from "../kernel/vocabulary.ts";
import { type Atom, atomOf, type Clause, isTautology, type Literal } from "../logic/clause.ts";
import { printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { isConstant, subtermsOf, symbolsOf } from "../logic/term.ts";
import { oneLine } from "./markup.ts";
import { logicOf } from "./smtlib-logic.ts";
import { withFreeNames } from "./smtlib-names.ts";

const dimacsClause = (clause: Clause): string => [...clause, 0].join(" ");

const meanings = ({ definitions }: Problem, verb: string): string[] =>
  definitions.map(({ constant, meaning }) => oneLine(`${printTerm(constant)} ${verb} ${printTerm(meaning)}`));

/** The input's clauses. Atoms keep their numbers, and comments say what they mean. */
export function* dimacsLines(whole: Problem, verb = "stands for"): Generator<string> {
  const problem = withoutNewAtoms(whole);
  if (![...problem.atoms.values()].every(isConstant))
    yield "c This is the propositional abstraction. It may have a model although the theory allows none.";
  for (const [atom, term] of problem.atoms)
    if (ownNumber(term) !== atom) yield `c ${atom} is ${oneLine(printTerm(term))}`;
  for (const meaning of meanings(problem, verb)) yield `c where ${meaning}`;
  yield `p cnf ${problem.atomCount} ${problem.clauses.length}`;
  for (const clause of problem.clauses) yield dimacsClause(clause);
}

/** The input's clauses, one assertion each. */
export function* smtlibLines(whole: Problem, verb = "stands for"): Generator<string> {
  const problem = withoutNewAtoms(whole);
  const logic = logicOf(problem.atoms.values());
  const { atoms, newNames } = withFreeNames(problem.atoms, logic);
  const signature = writeSignature({ ...problem, atoms, definitions: [] });
  const texts = new Map<Atom, string>(
    Object.entries(signature.atoms).map(([atom, text]) => [Number(atom), text]),
  );
  yield `(set-logic ${logic})`;
  for (const [name, free] of newNames)
    yield oneLine(`; ${free} stands for ${name}, which is not a free name in this logic`);
  for (const meaning of meanings(problem, verb)) yield `; ${meaning}`;
  yield* signature.declarations;

  // An atom that is known by its number alone is named by it, unless a symbol has that name.
  const listed = [...atoms].flatMap(([atom, term]) => (texts.has(atom) ? [term] : []));
  const taken = new Set(symbolsOf(subtermsOf(listed)).map(({ name }) => name));
  const fresh = freshNames(taken);
  for (const atom of [...new Set(problem.clauses.flat().map(atomOf))].sort((a, b) => a - b)) {
    if (texts.has(atom)) continue;
    texts.set(atom, printSmtSymbol(taken.has(String(atom)) ? fresh("p") : String(atom)));
    yield `(declare-fun ${texts.get(atom)} () Bool)`;
  }

  const textOf = (literal: Literal): string =>
    literal < 0 ? `(not ${texts.get(-literal)})` : `${texts.get(literal)}`;
  for (const clause of problem.clauses) {
    const literals = clause.map(textOf);
    yield `(assert ${literals.length > 1 ? `(or ${literals.join(" ")})` : (literals[0] ?? "false")})`;
  }
  yield "(check-sat)";
}

/**
 * The clauses that the refutation derives, for the file of `dimacsLines`. Each comes from one resolution
 * chain, so unit propagation confirms it. Precondition: it has no theory lemma.
 */
export function* dratLines(refutation: readonly Proof[]): Generator<string> {
  for (const { kind, clause } of refutation) {
    if (clause.length === 0) break;
    if (kind === "resolution" && !isTautology(clause)) yield dimacsClause(clause);
  }
  yield dimacsClause([]);
}
