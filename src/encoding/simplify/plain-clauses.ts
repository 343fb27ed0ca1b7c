import { MAX_ATOM } from "../../input/limits.ts";
import { type Atom, type Clause, clauseOf, hasRepeat, type Literal } from "../../logic/clause.ts";
import { propositionalProblem } from "../../logic/problem.ts";
import { isConstant, type Term } from "../../logic/term.ts";
import type { Clausal } from "./clauses.ts";
import { withoutNot } from "./formulas.ts";

/**
 * The clauses, if the assertions are nothing but clauses over Bool constants, or conjunctions of them. The search
 * simplifies those itself, so copying their terms would be wasted.
 */
export function plainClausesOf(assertions: readonly Term[], termCount: number): Clausal | undefined {
  const atoms = new Int32Array(termCount);
  const isSeen = new Uint8Array(termCount);
  const variables = new Map<Atom, string>();
  const clauses: Clause[] = [];
  const literalOf = (member: Term): Literal => {
    const { id, name } = withoutNot(member);
    if (atoms[id] === 0) {
      atoms[id] = variables.size + 1;
      variables.set(atoms[id], name);
    }
    return member.op === "not" ? -atoms[id] : atoms[id];
  };
  const todo = assertions.toReversed();
  for (let formula = todo.pop(); formula; formula = todo.pop()) {
    const { id, op, args } = formula;
    if (isSeen[id]) continue;
    isSeen[id] = 1;
    if (op === "and") {
      for (let i = args.length - 1; i >= 0; i--) todo.push(args[i]);
      continue;
    }
    const members = op === "or" ? args : [formula];
    if (!members.every(isLiteral)) return undefined;
    const literals = members.map(literalOf);
    clauses.push(hasRepeat(literals) ? clauseOf(literals) : literals);
  }
  return variables.size > MAX_ATOM ? undefined : { problem: propositionalProblem(clauses), variables };
}

const isLiteral = (member: Term): boolean => isConstant(withoutNot(member));
