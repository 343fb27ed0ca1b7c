import { printTerm } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import { formula, type Inline, span } from "../../../pictures/text.ts";
import type { TermRef } from "../certificate.ts";

export interface TermPair {
  readonly left: TermRef;
  readonly right: TermRef;
}

export const refOf = (term: Term): TermRef =>
  term.op === "true" ? true : term.op === "false" ? false : term.id;

/** The same for both orders. */
export const keyOf = ({ left, right }: TermPair): string => [left, right].sort().join(" ");

export const sidesOf = ({ left, right }: TermPair): TermRef[] => [left, right];

/** An equality that is an argument counts as a constant, so it has none. */
export function argumentsOf(problem: Problem, ref: TermRef): TermRef[] {
  const term = typeof ref === "number" ? problem.terms[ref] : undefined;
  return term?.op === "apply" ? term.args.map(refOf) : [];
}

/** A long name loses its middle, since generated names often differ only at one end. */
export function nameOf(problem: Problem, ref: TermRef, atMost = 400): string {
  if (typeof ref === "boolean") return String(ref);
  const term = problem.terms[ref];
  const letters = [...(term.op === "=" ? `(${printTerm(term)})` : printTerm(term))];
  if (letters.length <= atMost) return letters.join("");
  const half = Math.floor((atMost - 1) / 2);
  return `${letters.slice(0, half).join("")}…${letters.slice(-half).join("")}`;
}

export function refText(problem: Problem, ref: TermRef): Inline {
  const [short, whole] = [nameOf(problem, ref, 40), nameOf(problem, ref)];
  return span(formula(short), { title: short === whole ? undefined : whole });
}

const rankOf = (ref: TermRef): number => (ref === true ? -2 : ref === false ? -1 : ref);

/** The truth values first, and arguments before their applications. */
export const inOrder = (refs: Iterable<TermRef>): TermRef[] =>
  [...refs].sort((a, b) => rankOf(a) - rankOf(b));
