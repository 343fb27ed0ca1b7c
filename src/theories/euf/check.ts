import type { Clause } from "../../logic/clause.ts";
import { fieldsOf } from "../../logic/fields.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import type { TermRef } from "./certificate.ts";

type Sides = readonly [TermRef, TermRef];

/**
 * Whether the certificate, which may be any data at all, is an `EufCertificate` that proves the clause.
 * Every theory lemma rests on this file, so it uses nothing of the solver.
 */
export function check(problem: Problem, clause: Clause, certificate: unknown): boolean {
  const assumed = new Set<unknown>(clause.map((literal) => -literal));
  const proved: Sides[] = [];

  const termAt = (ref: unknown): Term | undefined =>
    typeof ref === "number" ? problem.terms[ref] : undefined;
  const isRef = (ref: unknown): ref is TermRef => typeof ref === "boolean" || termAt(ref) !== undefined;
  const atomAssumedBy = (literal: number): Term | undefined =>
    assumed.has(literal) ? problem.atoms.get(Math.abs(literal)) : undefined;

  function followsFromLiteral(step: Sides, literal: unknown): boolean {
    if (typeof literal !== "number") return false;
    const atom = atomAssumedBy(literal);
    if (!atom) return false;
    return sameSides(step, [refOf(atom), literal > 0]) || (literal > 0 && isEqualityOf(atom, step));
  }

  function followsByCongruence(step: Sides, premises: unknown): boolean {
    const [from, to] = step.map(termAt);
    if (!from || from.op !== to?.op || from.name !== to.name || from.sort !== to.sort) return false;
    if (
      !Array.isArray(premises) ||
      premises.length !== from.args.length ||
      premises.length !== to.args.length
    ) {
      return false;
    }
    return from.args.every((arg, i) => {
      const premise: unknown = premises[i];
      if (premise === null) return arg.id === to.args[i].id;
      const sides = typeof premise === "number" ? proved[premise] : undefined;
      return sides !== undefined && sameSides(sides, [refOf(arg), refOf(to.args[i])]);
    });
  }

  const { equations, violated } = fieldsOf(certificate);
  if (!Array.isArray(equations)) return false;
  for (const equation of equations) {
    const { left, right, links } = fieldsOf(equation);
    if (!isRef(left) || !Array.isArray(links)) return false;
    let reached = left;
    for (const link of links) {
      const { to, literal, congruence } = fieldsOf(link);
      if (!isRef(to) || (literal !== undefined && congruence !== undefined)) return false;
      const step: Sides = [reached, to];
      if (!followsFromLiteral(step, literal) && !followsByCongruence(step, congruence)) return false;
      reached = to;
    }
    if (reached !== right) return false;
    proved.push([left, reached]);
  }

  const conclusion = proved.at(-1);
  if (!conclusion) return false;
  if (violated === null) return sameSides(conclusion, [true, false]);
  const denied = typeof violated === "number" && violated < 0 ? atomAssumedBy(violated) : undefined;
  return denied !== undefined && isEqualityOf(denied, conclusion);
}

const refOf = (term: Term): TermRef => (term.op === "true" ? true : term.op === "false" ? false : term.id);

const sameSides = ([a, b]: Sides, [c, d]: Sides): boolean => (a === c && b === d) || (a === d && b === c);

const isEqualityOf = (atom: Term, sides: Sides): boolean =>
  atom.op === "=" && sameSides(sides, [refOf(atom.args[0]), refOf(atom.args[1])]);
