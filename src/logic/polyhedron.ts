import { type Constraint, isComparison, type Linear, linearOf } from "./linear.ts";
import { LOWERED } from "./lowered.ts";
import { evaluate, type Model, type Value } from "./model.ts";
import { type Numeral, ONE, type Rational, rationalOf, signOf } from "./number.ts";
import { OPERATORS } from "./operators.ts";
import { INT, isConstant, isNumeric, subtermsOf, type Term } from "./term.ts";

/**
 * Linear constraints that a model meets. Each of their solutions that is whole where the sorts ask for it extends
 * to a model too. A formula has finitely many of these, which is why optimisation ends.
 */
export interface Polyhedron {
  readonly constraints: readonly Constraint[];
  /** Equations that hold the integers at their values in the model. */
  readonly integers: readonly Constraint[];
}

const MINUS = ONE.neg();
const LINEAR = /^(?:[-+*]|to_real|number)$/;

const shifted = (sum: Linear, amount: Rational): Linear => ({ ...sum, constant: sum.constant.add(amount) });
const minus = (left: Term, right: Term): Linear => linearOf([left, ONE], [right, MINUS]);

/** The polyhedron around a model in which the formulas among the roots keep their truth values. */
export function polyhedronAround(model: Model, roots: readonly Term[]): Polyhedron {
  const values = evaluate(subtermsOf(roots), model);
  const numberAt = ({ id }: Term): Rational => rationalOf(values[id] as Numeral);
  const constraints: Constraint[] = [];
  const integers: Constraint[] = [];
  const add = (sum: Linear, relation: Constraint["relation"]): unknown => constraints.push({ sum, relation });
  const keepOrder = (left: Term, right: Term): void => {
    const order = numberAt(left).compare(numberAt(right));
    add(order > 0 ? minus(right, left) : minus(left, right), order === 0 ? "=" : "<");
  };
  const fixing = (term: Term): Constraint => ({
    sum: shifted(linearOf([term, ONE]), numberAt(term).neg()),
    relation: "=",
  });
  const shared = new Set<Term>();
  const needed = new Set(roots);
  for (const term of needed) {
    const { op, args, sort } = term;
    const [first, second] = args;
    const deciding = decidingArguments(term, values);
    for (const arg of deciding) needed.add(arg);
    if (isComparison(term)) {
      const holds = values[term.id] === true;
      if (op === "=") keepOrder(first, second);
      else {
        const sum = op.startsWith("<") === holds ? minus(first, second) : minus(second, first);
        add(sum, op.endsWith("=") === holds ? "<=" : "<");
      }
      continue;
    }
    if (LINEAR.test(op)) continue;
    // An operator such as int2bv depends on the very value of a number.
    if (LOWERED.has(op)) constraints.push(...args.filter((arg) => isNumeric(arg.sort)).map(fixing));
    if (!isNumeric(sort)) {
      for (const arg of args) if (isNumeric(arg.sort)) shared.add(arg);
      continue;
    }
    const fixed = fixing(term);
    if (sort === INT) integers.push(fixed);
    if (op === "ite") add(minus(term, deciding[1]), "=");
    else if (op === "abs") {
      add(linearOf([term, ONE], [first, signOf(numberAt(first)) < 0 ? ONE : MINUS]), "=");
      add(linearOf([term, MINUS]), "<=");
    } else if (op === "to_int") {
      add(minus(term, first), "<=");
      add(shifted(minus(first, term), MINUS), "<");
    } else if (op === "div" || op === "mod") {
      // A remainder is tied to its dividend only by being whole: a ray can be stretched until it keeps that tie.
      const divisor = numberAt(second);
      const remainder =
        op === "mod" ? [[term, ONE] as const] : [[first, ONE] as const, [term, divisor.neg()] as const];
      add(linearOf(...remainder.map(([part, weight]) => [part, weight.neg()] as const)), "<=");
      add(shifted(linearOf(...remainder), ONE.sub(divisor.abs())), "<=");
    } else if (op !== "apply" && OPERATORS.get(op)?.role !== "indexing") constraints.push(fixed);
    else if (!isConstant(term))
      for (const each of [term, ...args]) if (isNumeric(each.sort)) shared.add(each);
  }
  // Functions, arrays and sets see only which numbers are equal.
  const ordered = [...shared].sort((a, b) => numberAt(a).compare(numberAt(b)));
  for (let i = 1; i < ordered.length; i++) keepOrder(ordered[i - 1], ordered[i]);
  return { constraints, integers };
}

/** Arguments that are enough to give the term its value. */
function decidingArguments({ id, op, args }: Term, values: readonly Value[]): readonly Term[] {
  if (op === "ite") return [args[0], args[values[args[0].id] ? 1 : 2]];
  if (op === "=>" && values[id]) return [args[values[args[1].id] ? 1 : 0]];
  if (op === (values[id] ? "or" : "and")) return [args.find((arg) => values[arg.id] === values[id]) as Term];
  return args;
}
