import { BOOL, type Term, type TermTable } from "../../logic/term.ts";
import { conjunctsOf } from "./normal-form.ts";

/**
 * Equalities that hold in every branch of an asserted disjunction: (x = y ∧ y = z) ∨ (x = w ∧ w = z) gives
 * x = z. No clause over the input's atoms says that, so a search would find it anew for each choice of
 * branches. Precondition: the conjuncts are in normal form.
 */
export function commonEqualities(table: TermTable, conjuncts: readonly Term[]): Term[] {
  const equalities: Term[] = [];
  for (const { op, args: branches } of conjuncts) {
    if (op !== "or" || !branches.every(mayEquate)) continue;
    let common: Term[][] | undefined;
    for (const branch of branches) {
      const roots = rootsUnder(conjunctsOf(table, branch));
      common = (common ?? [[...roots.keys()]]).flatMap((members) => split(members, roots));
      if (common.length === 0) break;
    }
    for (const [first, ...others] of common ?? []) {
      for (const other of others) equalities.push(table.build("=", [first, other]));
    }
  }
  return equalities;
}

const mayEquate = ({ op, args }: Term): boolean => op === "=" || (op === "not" && args[0].op === "or");

/** For each side of an equality among the formulas, one term that stands for all that it equals. */
function rootsUnder(formulas: readonly Term[]): Map<Term, Term> {
  const neighbours = new Map<Term, Term[]>();
  const link = (from: Term, to: Term): void => {
    if (!neighbours.get(from)?.push(to)) neighbours.set(from, [to]);
  };
  for (const { op, args } of formulas) {
    if (op !== "=" || args[0].sort === BOOL) continue;
    link(args[0], args[1]);
    link(args[1], args[0]);
  }
  const roots = new Map<Term, Term>();
  for (const root of neighbours.keys()) {
    const todo = [root];
    for (let term = todo.pop(); term; term = todo.pop()) {
      if (roots.has(term)) continue;
      roots.set(term, root);
      for (const neighbour of neighbours.get(term) ?? []) todo.push(neighbour);
    }
  }
  return roots;
}

/** The groups of two or more members that share a root. */
function split(members: readonly Term[], roots: ReadonlyMap<Term, Term>): Term[][] {
  const groups = new Map<Term, Term[]>();
  for (const member of members) {
    const root = roots.get(member);
    if (root && !groups.get(root)?.push(member)) groups.set(root, [member]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}
