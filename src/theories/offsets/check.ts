import type { Clause } from "../../logic/clause.ts";
import { fieldsOf } from "../../logic/fields.ts";
import { linearOf } from "../../logic/linear.ts";
import { isNumeral, numeralOf, ONE, type Rational, rationalOf, signOf, ZERO } from "../../logic/number.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";

/** An equation in a normal form, so that two are the same text just if they say the same. */
type Fact = string;

/** left = right + offset, where null is 0. */
function factOf(left: Term | null, right: Term | null, offset: Rational): Fact {
  const sides = [[left, ONE] as const, [right, ONE.neg()] as const];
  const { coefficients, constant } = linearOf(
    ...sides.flatMap(([term, sign]) => (term ? [[term, sign] as const] : [])),
  );
  const parts = [...coefficients.values(), constant.sub(offset)];
  const sign = signOf(parts[0]) < 0 ? -1 : 1;
  return `${[...coefficients.keys()].map(({ id }) => id)}: ${parts.map((part) => numeralOf(part.mul(sign)))}`;
}

const TRIVIAL = factOf(null, null, ZERO);

/**
 * Whether the certificate, which may be any data at all, is an `OffsetCertificate` that proves the clause.
 * Every lemma of the theory rests on this file, so it uses nothing of the solver.
 */
export function check(problem: Problem, clause: Clause, certificate: unknown): boolean {
  const assumed = new Set<unknown>(clause.map((literal) => -literal));
  const proved: Fact[] = [];
  const baseAt = (ref: unknown): Term | null | undefined =>
    ref === null ? null : typeof ref === "number" ? problem.terms[ref] : undefined;

  /** The equation that an assumed literal asserts, or with `denies` the one that it denies. */
  function factBy(literal: unknown, denies = false): Fact | undefined {
    if (typeof literal !== "number" || !assumed.has(literal)) return undefined;
    const atom = problem.atoms.get(Math.abs(literal));
    if (atom?.op === "=")
      return literal < 0 === denies ? factOf(atom.args[0], atom.args[1], ZERO) : undefined;
    return atom?.op === "apply" && !denies ? factOf(atom, null, literal > 0 ? ONE : ZERO) : undefined;
  }

  function areCongruent(from: Term | null, to: Term | null, premises: unknown): boolean {
    if (from?.op !== "apply" || to?.op !== "apply" || from.name !== to.name) return false;
    if (!Array.isArray(premises) || from.args.length !== to.args.length) return false;
    return from.args.every((arg, i) => {
      const premise: unknown = premises[i];
      return factOf(arg, to.args[i], ZERO) === (typeof premise === "number" ? proved[premise] : TRIVIAL);
    });
  }

  const { chains, denied } = fieldsOf(certificate);
  if (!Array.isArray(chains)) return false;
  let isAbsurd = false;
  for (const chain of chains) {
    const { from, links } = fieldsOf(chain);
    const start = baseAt(from);
    if (start === undefined || !Array.isArray(links)) return false;
    let [reached, sum] = [start, ZERO];
    for (const link of links) {
      const { to, offset, literal, congruence } = fieldsOf(link);
      const next = baseAt(to);
      if (next === undefined || !isNumeral(offset)) return false;
      const follows =
        literal === undefined
          ? offset === "0" && areCongruent(reached, next, congruence)
          : factBy(literal) === factOf(reached, next, rationalOf(offset));
      if (!follows) return false;
      [reached, sum] = [next, sum.add(rationalOf(offset))];
    }
    proved.push(factOf(start, reached, sum));
    isAbsurd = reached === start && signOf(sum) !== 0;
  }
  return denied === null ? isAbsurd : proved.length > 0 && factBy(denied, true) === proved.at(-1);
}
