import type { Clause } from "../../logic/clause.ts";
import type { Phrase } from "../../logic/phrase.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Operator, Sort, Term, TermTable } from "../../logic/term.ts";
import type { Component } from "./component.ts";

/** A variable of an axiom, or an operator and its arguments. */
export type Pattern = string | readonly [Operator, ...Pattern[]];

/** A clause with variables. The solver, `certify` and `check` all read this one statement of it. */
export interface Axiom {
  /** As certificates name it. */
  readonly name: string;
  readonly component: Extract<Component, "arrays" | "sets"> | "enumerations";
  /** As a textbook prints it. */
  readonly schema: string;
  /** Atoms, or `not` of an atom. The search tries them in this order. */
  readonly literals: readonly Pattern[];
  /** A variable that is quantified existentially, and so stands for a fresh constant. */
  readonly witness?: string;
  /** A condition on the terms, without which an instance does not hold. */
  readonly admits?: (binding: Binding) => boolean;
  /** Why the solver asks for an instance, given its terms as text. */
  readonly explain: (terms: Readonly<Record<string, { readonly math: string }>>) => Phrase;
}

/** By variable. */
export type Binding = Readonly<Record<string, Term>>;

/** A clause as terms: atoms, or `not` of an atom. They need not be atoms of the problem yet. */
export type TermClause = readonly Term[];

/** @param sort Of an empty set, a singleton or a constant array, should the axiom have one. */
export function instanceOf(
  table: TermTable,
  { literals }: Axiom,
  binding: Binding,
  sort: Sort = "",
): TermClause {
  const build = (pattern: Pattern): Term => {
    if (typeof pattern === "string") return binding[pattern];
    const [op, ...args] = pattern;
    const hasOwnSort = args.length === 0 || op === "set.singleton" || op === "const";
    return hasOwnSort
      ? table.withArgs({ id: -1, op, name: op, args: [], sort }, args.map(build))
      : table.build(op, args.map(build));
  };
  return literals.map(build);
}

/** Each way to extend the binding so that the pattern becomes the term. `=` may be read either way round. */
function match(pattern: Pattern, term: Term, binding: Binding): Binding[] {
  if (typeof pattern === "string") {
    if (!binding[pattern]) return [{ ...binding, [pattern]: term }];
    return binding[pattern].id === term.id ? [binding] : [];
  }
  const [op, ...parts] = pattern;
  if (op !== term.op) return [];
  return (op === "=" ? [term.args, term.args.toReversed()] : [term.args]).flatMap((args) =>
    parts.reduce((found, part, i) => found.flatMap((each) => match(part, args[i], each)), [binding]),
  );
}

/** Each way to extend the binding so that the clause has every literal of the axiom. */
export function bindingsIn({ atoms }: Problem, clause: Clause, axiom: Axiom, start: Binding = {}): Binding[] {
  const extend = (binding: Binding, pattern: Pattern): Binding[] =>
    clause.flatMap((literal) => {
      const atom = atoms.get(Math.abs(literal));
      const isNegated = typeof pattern !== "string" && pattern[0] === "not";
      return atom && isNegated === literal < 0 ? match(isNegated ? pattern[1] : pattern, atom, binding) : [];
    });
  return axiom.literals.reduce((found, pattern) => found.flatMap((each) => extend(each, pattern)), [start]);
}
