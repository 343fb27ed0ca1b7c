// The symbols of linear arithmetic, which simplex/, difference/ and offsets/ share. They are no `Signature`, whose
// operators have fixed sorts and arguments: these serve Int and Real alike, and most take any number.
import { quotient, type Rational } from "../../logic/number.ts";

/** Each has two arguments of one sort. */
export type Relation = "<=" | "<" | ">=" | ">";

/**
 * `+` has any number of arguments and `-` one or more. `*` is a number times a term; `div` and `mod` are
 * a term and a number other than 0. Arguments have the sort of the result, except in the two conversions.
 */
export type Arithmetic = "+" | "-" | "*" | "div" | "mod" | "abs" | "to_real" | "to_int";

type Meaning = (args: readonly Rational[]) => boolean | Rational;

export const ARITHMETIC_MEANINGS: Record<Relation | Arithmetic, Meaning> = {
  "<=": ([left, right]) => left.lte(right),
  "<": ([left, right]) => left.lt(right),
  ">=": ([left, right]) => left.gte(right),
  ">": ([left, right]) => left.gt(right),
  "+": (args) => args.reduce((sum, each) => sum.add(each)),
  "-": (args) => (args.length === 1 ? args[0].neg() : args.reduce((rest, each) => rest.sub(each))),
  "*": ([coefficient, factor]) => coefficient.mul(factor),
  div: ([dividend, divisor]) => quotient(dividend, divisor),
  mod: ([dividend, divisor]) => dividend.sub(divisor.mul(quotient(dividend, divisor))),
  abs: ([number]) => number.abs(),
  to_real: ([number]) => number,
  to_int: ([number]) => number.floor(),
};

/** In textbook notation. Spellings are separated by spaces, and the first is printed. */
export const RELATION_SIGNS: Record<Relation, string> = {
  "<=": "≤ <= =< \\[LessEqual] ⩽ ≦ ≯ \\le \\leq \\leqq \\leqslant \\ngtr \\not>",
  "<": "< ＜ ≱ \\lt \\ngeq \\not\\ge \\not\\geq",
  ">=": "≥ >= \\[GreaterEqual] ⩾ ≧ ≮ \\ge \\geq \\geqq \\geqslant \\nless \\not<",
  ">": "> ＞ ≰ \\gt \\nleq \\not\\le \\not\\leq",
};

/** The spellings of the operations, by kind of token. */
export const ARITHMETIC_SIGNS = {
  plus: "+ ＋",
  minus: "- − – ‐ ‑ －",
  times: "* · ⋅ ∙ × ∗ \\cdot \\times",
  divide: "/ ÷ \\div",
  mod: "\\bmod \\mod \\pmod",
  fraction: "\\frac \\dfrac \\tfrac",
};
