import { isComparison, linearOf } from "../logic/linear.ts";
import { type Numeral, numeralOf, ONE, rationalOf, signOf } from "../logic/number.ts";
import { isNumeric, type Operator, subtermsOf, type Term, type TermTable } from "../logic/term.ts";

/** An `ite` with more values than this keeps its constant. */
const MAX_VALUES = 256;

const MIRRORED: Partial<Record<Term["op"], Operator>> = {
  "<=": ">=",
  "<": ">",
  ">=": "<=",
  ">": "<",
  "=": "=",
};

const isChoice = ({ op, sort }: Term): boolean => op === "abs" || (op === "ite" && isNumeric(sort));

/**
 * Moves a comparison with a number into the cases of an `ite` or `abs`, where a constant for that term
 * would do harm. One for |x − y| would take a problem out of difference logic. Those for nested choices among
 * numbers, such as a program counter, would leave to arithmetic what the conditions alone decide.
 */
export function liftComparisons(table: TermTable, assertions: readonly Term[]): readonly Term[] {
  if (!table.terms.some(isChoice)) return assertions;
  const lifting = new Lifting(table);
  const rewritten = new Map<Term, Term>();
  const rewrite = (term: Term): Term => rewritten.get(term) as Term;
  for (const term of subtermsOf(assertions))
    rewritten.set(term, lifting.visit(table.withArgs(term, term.args.map(rewrite))));
  return assertions.map(rewrite);
}

class Lifting {
  /** For numbers, and for choices among numbers alone. */
  private readonly values = new Map<Term, ReadonlySet<Numeral>>();
  private readonly worthLifting = new Set<Term>();
  private readonly lifted = new Map<Term, Term>();
  /** A choice is copied for each number that it is compared with, but only while the total stays linear. */
  private budget: number;

  constructor(private readonly table: TermTable) {
    this.budget = 10_000 + 10 * table.terms.length;
  }

  /** Precondition: the arguments have been visited. */
  visit(term: Term): Term {
    if (term.op === "number") this.values.set(term, new Set([term.name]));
    if (isChoice(term)) this.classify(term);
    if (!isComparison(term)) return term;
    const [left, right] = term.args;
    if (right.op === "number" && this.worthLifting.has(left))
      return this.lift(term.op as Operator, left, right);
    if (left.op === "number" && this.worthLifting.has(right))
      return this.lift(MIRRORED[term.op] as Operator, right, left);
    return term;
  }

  private classify(choice: Term): void {
    const branches = choice.op === "abs" ? choice.args : choice.args.slice(1);
    const [first, second] = branches.map((branch) => this.values.get(branch));
    const values = first && second && new Set([...first, ...second]);
    if (values && values.size <= MAX_VALUES) this.values.set(choice, values);
    const isNested = this.values.has(choice) && branches.some(isChoice);
    const hasDifference = branches.some(
      (branch) => isDifference(branch) || (this.worthLifting.has(branch) && !this.values.has(branch)),
    );
    if (isNested || hasDifference) this.worthLifting.add(choice);
  }

  private lift(op: Operator, root: Term, bound: Term): Term {
    const { table, lifted } = this;
    const compare = (term: Term): Term => table.build(op, [term, bound]);
    const todo = [root];
    for (let term = todo.at(-1); term; term = todo.at(-1)) {
      const comparison = compare(term);
      const known = lifted.get(comparison) ?? this.decided(op, term, bound);
      const opens = !known && term.op === "ite" && this.budget-- > 0;
      const cases = opens ? term.args.slice(1).map((branch) => lifted.get(compare(branch))) : [];
      if (cases.includes(undefined)) todo.push(term.args[1 + cases.indexOf(undefined)]);
      else {
        const [ifTrue, ifFalse] = cases as Term[];
        const unopened = (): Term =>
          term.op === "abs" ? this.withoutBars(op, term.args[0], bound) : comparison;
        lifted.set(comparison, known ?? (opens ? this.choose(term.args[0], ifTrue, ifFalse) : unopened()));
        todo.pop();
      }
    }
    return lifted.get(compare(root)) as Term;
  }

  /** `true` or `false`, if all values of the term compare alike. */
  private decided(op: Operator, term: Term, bound: Term): Term | undefined {
    const values = this.values.get(term);
    if (!values) return undefined;
    if (op === "=")
      return !values.has(bound.name)
        ? this.table.build("false")
        : values.size === 1
          ? this.table.build("true")
          : undefined;
    const limit = rationalOf(bound.name);
    const holds = (value: Numeral): boolean =>
      op.includes(["<", "=", ">"][signOf(rationalOf(value).sub(limit)) + 1]);
    const outcomes = new Set([...values].map(holds));
    return outcomes.size === 1 ? this.table.build(outcomes.has(true) ? "true" : "false") : undefined;
  }

  private choose(condition: Term, ifTrue: Term, ifFalse: Term): Term {
    const { table } = this;
    if (ifTrue === ifFalse) return ifTrue;
    if (ifTrue.op === "true" && ifFalse.op === "false") return condition;
    if (ifTrue.op === "false" && ifFalse.op === "true") return table.build("not", [condition]);
    const unless = (): Term => table.build("not", [condition]);
    if (ifTrue.op === "true") return table.build("or", [condition, ifFalse]);
    if (ifTrue.op === "false") return table.build("and", [unless(), ifFalse]);
    if (ifFalse.op === "true") return table.build("or", [unless(), ifTrue]);
    if (ifFalse.op === "false") return table.build("and", [condition, ifTrue]);
    return table.build("ite", [condition, ifTrue, ifFalse]);
  }

  /** |t| ≤ 3 is t ≤ 3 ∧ t ≥ −3, and |t| ≥ 3 is t ≥ 3 ∨ t ≤ −3. */
  private withoutBars(op: Operator, term: Term, bound: Term): Term {
    const { table } = this;
    if (op === "=" && bound.name[0] === "-") return table.build("false");
    const opposite = table.number(numeralOf(rationalOf(bound.name).neg()), bound.sort);
    const sides = [table.build(op, [term, bound]), table.build(MIRRORED[op] as Operator, [term, opposite])];
    return table.build(op[0] === "<" ? "and" : "or", sides);
  }
}

/** x − y, perhaps with a number added. Only small sums are tried, so that the time stays linear. */
function isDifference(term: Term): boolean {
  const isSmall = ({ op, args }: Term, depth: number): boolean =>
    op === "apply" ||
    op === "number" ||
    (depth > 0 && args.length <= 3 && args.every((arg) => isSmall(arg, depth - 1)));
  if (!isSmall(term, 3)) return false;
  const coefficients = [...linearOf([term, ONE]).coefficients.values()];
  return coefficients.length === 2 && coefficients[0].equals(coefficients[1].neg());
}
