import { purificationOf } from "../../encoding/purify.ts";
import { aliasesOf } from "../../input/aliases.ts";
import { type Atom, atomOf } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { isConstant, subtermsOf, type Term, type TermTable } from "../../logic/term.ts";
import { componentsIn } from "./conjunction.ts";
import { atomIn } from "./deciders.ts";

export type TheorySide = "euf" | "other";

export type Parts = Readonly<Record<TheorySide, readonly Term[]>>;

/** The conjunction at some point of its purification, and the subterm that was named last. */
export interface PurificationStage {
  readonly literals: readonly Term[];
  readonly naming?: { readonly constant: Term; readonly named: Term; readonly changed: readonly Term[] };
}

/** From the conjunction as written to the pure one, whose literals are terms of the table. */
export function stagesOf(problem: Problem, table: TermTable): { stages: PurificationStage[]; pure: Term[] } {
  const steps = [...purificationOf(problem)];
  const literals = [...new Set(problem.clauses.flat())];
  const pureAtom = (atom: Atom): Term => problem.atoms.get(atom) as Term;
  const signed = (literal: number, atom: Term): Term => (literal > 0 ? atom : table.build("not", [atom]));
  const pure = literals.map((literal) => signed(literal, pureAtom(atomOf(literal))));

  // The steps' terms belong to no table of ours, and are only printed.
  const negation = (atom: Term): Term => ({ ...atom, op: "not", name: "not", args: [atom] });
  const shown = new Map<number, Term>();
  const show = (atom: Atom, term: Term): Term[] =>
    literals
      .filter((literal) => atomOf(literal) === atom)
      .map((literal) => shown.set(literal, literal > 0 ? term : negation(term)).get(literal) as Term);
  const defining = new Set([...aliasesOf(problem).values()].map(({ atom }) => atom));
  for (const atom of literals.map(atomOf).filter((each) => !defining.has(each))) {
    const first = steps.find(({ literal }) => atomOf(literal) === atom);
    show(atom, first ? atomIn(first.before) : pureAtom(atom));
  }
  const stages: PurificationStage[] = [{ literals: [...shown.values()] }];
  for (const { literal, after, constant, named, definition } of steps) {
    const changed = [...show(atomOf(literal), atomIn(after)), ...show(definition, pureAtom(definition))];
    stages.push({ literals: [...shown.values()], naming: { constant, named, changed } });
  }
  return { stages, pure };
}

const constantsOf = (literals: readonly Term[]): Term[] => subtermsOf(literals).filter(isConstant);

/**
 * Gives each pure literal to its theory. An equation between constants suits both, and goes to the other
 * theory if that can read it and EUF does not speak of both constants.
 */
export function separate(pure: readonly Term[], otherReads: (constant: Term) => boolean): Parts {
  const inEuf = new Set(constantsOf(pure.filter((literal) => componentsIn(literal).has("euf"))));
  const isEuf = (literal: Term): boolean => {
    const components = componentsIn(literal);
    if (components.size > 0) return components.has("euf");
    const constants = constantsOf([literal]);
    return !constants.every(otherReads) || constants.every((constant) => inEuf.has(constant));
  };
  return { euf: pure.filter(isEuf), other: pure.filter((literal) => !isEuf(literal)) };
}

/** The constants that occur in both parts. */
export function sharedBy({ euf, other }: Parts): Term[] {
  const inEuf = new Set(constantsOf(euf));
  return constantsOf(other).filter((constant) => inEuf.has(constant));
}
