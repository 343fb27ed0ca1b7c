import type { Literal } from "../../src/logic/clause.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { subtermsOf, type Term } from "../../src/logic/term.ts";

type Ref = number | boolean;

const refOf = (term: Term): Ref => (term.op === "true" ? true : term.op === "false" ? false : term.id);

/** Congruence closure by its definition: compare all pairs of terms until nothing changes. */
export function naiveClosure(problem: Problem, literals: readonly Literal[]) {
  const parent = new Map<Ref, Ref>();
  const find = (ref: Ref): Ref => (parent.has(ref) ? find(parent.get(ref) as Ref) : ref);
  const equal = (a: Ref, b: Ref) => find(a) === find(b);
  const join = (a: Ref, b: Ref) => !equal(a, b) && parent.set(find(a), find(b));
  const termOf = (literal: Literal) => problem.atoms.get(Math.abs(literal)) as Term;

  const terms = subtermsOf(problem.atoms.values());
  const hasValue = (term: Term) => term.op !== "=" || terms.some(({ args }) => args.includes(term));
  const apart: Ref[][] = [[true, false]];
  for (const literal of literals) {
    const term = termOf(literal);
    if (hasValue(term)) join(refOf(term), literal > 0);
    if (term.op !== "=") continue;
    const [left, right] = term.args.map(refOf);
    if (literal > 0) join(left, right);
    else apart.push([left, right]);
  }

  const applications = terms.filter((term) => term.op === "apply" && term.args.length > 0);
  const congruent = (s: Term, t: Term) =>
    s.name === t.name && s.args.every((arg, i) => equal(refOf(arg), refOf(t.args[i])));
  while (applications.some((s) => applications.some((t) => congruent(s, t) && join(s.id, t.id))));

  const differ = (a: Ref, b: Ref) =>
    apart.some(([s, t]) => (equal(a, s) && equal(b, t)) || (equal(a, t) && equal(b, s)));
  const holds = (literal: Literal) => {
    const term = termOf(literal);
    const related = literal > 0 ? equal : differ;
    if (term.op === "=" && related(refOf(term.args[0]), refOf(term.args[1]))) return true;
    return hasValue(term) && related(refOf(term), true);
  };
  return { equal, holds, consistent: !apart.some(([s, t]) => equal(s, t)) };
}
