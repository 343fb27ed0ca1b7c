import { type Alias, aliasesOf, unfold } from "../input/aliases.ts";
import { type Atom, atomOf, type Literal } from "../logic/clause.ts";
import { componentOf } from "../logic/component.ts";
import type { Problem } from "../logic/problem.ts";
import { BOOL, isNumeric, subtermsOf, type Term, TermTable } from "../logic/term.ts";
import { Rewriting } from "./rewriting.ts";

/** An equation between two theories goes to the one that is not arithmetic, or else to that of its left side. */
function hostOf(term: Term): string | undefined {
  if (term.op !== "=") return componentOf(term);
  const [left, right] = term.args.map(componentOf);
  return left === "arithmetic" ? (right ?? left) : (left ?? right);
}

/** A formula below an atom is an atom itself, so the search passes its value and it needs no name. */
const isAlien = (term: Term, host: string | undefined): boolean =>
  term.sort !== BOOL && (componentOf(term) ?? host) !== host;

function isMixed({ terms, atoms }: Problem): boolean {
  if (!terms.some(({ sort }) => isNumeric(sort))) return false;
  const components = new Set(subtermsOf(atoms.values()).map(componentOf));
  components.delete(undefined);
  return components.has("arithmetic") && components.size > 1;
}

/**
 * Where arithmetic meets another theory, each alien subterm t gets a new constant v and the unit clause v = t,
 * so that every atom belongs to one theory. Any other problem is returned as it is.
 */
export function purify(problem: Problem, takenNames?: Iterable<string>): Problem {
  if (!isMixed(problem)) return problem;
  const rewriting = new Rewriting(problem, takenNames);
  const { table } = rewriting;
  const constants = new Map<Term, Term>();
  const constantFor = (alien: Term): Term => {
    const constant = constants.get(alien) ?? rewriting.define("v", alien);
    constants.set(alien, constant);
    return constant;
  };
  rewriting.rewriteAtoms((term) => {
    const host = hostOf(term);
    const args = term.args.map((arg) => (isAlien(arg, host) ? constantFor(arg) : arg));
    return table.withArgs(term, args);
  });
  for (const [alien, constant] of constants) rewriting.addClause([table.build("=", [constant, alien])]);
  return rewriting.result();
}

/** One replacement of an alien subterm. Its terms are for printing: they need not be terms of the problem. */
export interface PurificationStep {
  /** The literal that is being made pure, with the sign of its first occurrence. */
  readonly literal: Literal;
  readonly before: Term;
  /** The subterm of `before` that is named. It is pure. */
  readonly named: Term;
  readonly constant: Term;
  readonly after: Term;
  /** The atom `constant = named`, which is a unit clause. */
  readonly definition: Atom;
  /** False where an earlier step has given the subterm its name. */
  readonly isNew: boolean;
}

/** How the problem's literals became pure, in order. Each step costs the size of its literal, so they come lazily. */
export function* purificationOf(problem: Problem): Generator<PurificationStep> {
  const aliases = aliasesOf(problem);
  const defining = new Set([...aliases.values()].map(({ atom }) => atom));
  const occurring = new Map<Atom, Literal>();
  for (const clause of aliases.size > 0 ? problem.clauses : [])
    for (const literal of clause)
      if (!occurring.has(atomOf(literal))) occurring.set(atomOf(literal), literal);

  const table = new TermTable(problem.terms);
  const met = new Set<Term>();
  for (const [atom, pure] of problem.atoms) {
    const literal = occurring.get(atom);
    if (!literal || defining.has(atom)) continue;
    const formula = literal > 0 ? pure : table.build("not", [pure]);
    const open = aliasesBelow(pure, aliases);
    let [before] = unfold(table, [formula], open);
    for (const [constant, { meaning, atom: definition }] of [...open]) {
      open.delete(constant);
      const [after] = unfold(table, [formula], open);
      yield { literal, before, named: meaning, constant, after, definition, isNew: !met.has(constant) };
      met.add(constant);
      before = after;
    }
  }
}

/** In the order in which they were made, so inner ones come first. */
function aliasesBelow(root: Term, aliases: ReadonlyMap<Term, Alias>): Map<Term, Alias> {
  const reached = new Set([root]);
  const found: [Term, Alias][] = [];
  for (const term of reached) {
    const alias = aliases.get(term);
    if (alias) found.push([term, alias]);
    for (const part of alias ? [alias.meaning] : term.args) reached.add(part);
  }
  return new Map(found.sort(([, a], [, b]) => a.atom - b.atom));
}
