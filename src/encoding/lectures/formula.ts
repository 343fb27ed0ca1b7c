// The propositional structure of a formula, as it was written.
import { isAtom } from "../../input/literal.ts";
import type { Term, TermTable } from "../../logic/term.ts";
import type { Signed } from "../clausify.ts";

/** An atom, a truth value, or a negation that has a sign of its own, such as a ≠ b. */
export function isLeaf(formula: Term): boolean {
  const { op, args } = formula;
  return op === "not" ? isAtom(args[0]) && args[0].op !== "apply" : args.length === 0 || isAtom(formula);
}

export const partsOf = (formula: Term): readonly Term[] => (isLeaf(formula) ? [] : formula.args);

/** Those that are not yet `seen`: each once, inside out and from left to right. */
export function subformulasOf(roots: readonly Term[], seen = new Set<Term>()): Term[] {
  const found: Term[] = [];
  const todo = roots.map((term) => ({ term, isReady: false })).reverse();
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { term, isReady } = next;
    if (isReady) found.push(term);
    else if (!seen.has(term)) {
      seen.add(term);
      todo.push({ term, isReady: true });
      for (const part of partsOf(term).toReversed()) todo.push({ term: part, isReady: false });
    }
  }
  return found;
}

/** The same formula or negation, with no ¬ at the top of its term. */
export function withSign(formula: Term, sign: boolean): Signed {
  let [term, positive] = [formula, sign];
  while (term.op === "not") [term, positive] = [term.args[0], !positive];
  return { term, positive };
}

/** Whether each operand of a run of one connective passes. */
function everyOperand(
  op: "and" | "or",
  roots: readonly Term[],
  opened: Set<Term>,
  passes: (operand: Term) => boolean,
): boolean {
  const todo = [roots];
  for (let terms = todo.pop(); terms; terms = todo.pop()) {
    for (const term of terms) {
      if (term.op !== op) {
        if (!passes(term)) return false;
      } else if (!opened.has(term)) {
        opened.add(term);
        todo.push(term.args);
      }
    }
  }
  return true;
}

const isLiteral = (term: Term): boolean => isLeaf(term) || (term.op === "not" && isLeaf(term.args[0]));

const isFlatLiteral = (term: Term): boolean => term.op !== "or" && isLiteral(term);

/** Whether each formula is a conjunction of clauses already. */
export function areClauses(formulas: readonly Term[]): boolean {
  const opened = new Set<Term>();
  return everyOperand(
    "and",
    formulas,
    opened,
    (clause) =>
      // Most are short and flat, and are looked at again faster than they are remembered.
      (clause.op === "or" && clause.args.length <= 8 && clause.args.every(isFlatLiteral)) ||
      everyOperand("or", [clause], opened, isLiteral),
  );
}

/** a ∨ b ∨ c becomes a ∨ (b ∨ c), so that each connective that was written is one subformula. */
export function withBinaryConnectives(table: TermTable, root: Term): Term {
  const images = new Map<Term, Term>();
  for (const term of subformulasOf([root])) {
    const { op } = term;
    const parts = partsOf(term).map((part) => images.get(part) as Term);
    if (parts.length === 0) images.set(term, term);
    else if (op !== "and" && op !== "or") images.set(term, table.withArgs(term, parts));
    else
      images.set(
        term,
        parts.reduceRight((right, left) => table.build(op, [left, right])),
      );
  }
  return images.get(root) as Term;
}

/** Clauses over the parts of a compound formula, which say that it has this value. */
export function clausesSaying({ op, args }: Term, value: boolean): Signed[][] {
  const part = (index: number, positive: boolean): Signed => ({ term: args[index], positive });
  if (op === "and" || op === "or" || op === "=>") {
    const members = args.map((_, i) => part(i, op === "=>" && i === 0 ? !value : value));
    return (op === "and") === value ? members.map((member) => [member]) : [members];
  }
  if (op === "not") return [[part(0, !value)]];
  const second = op === "xor" ? !value : value;
  return [
    [part(0, false), part(1, second)],
    [part(0, true), op === "ite" ? part(2, value) : part(1, !second)],
  ];
}
