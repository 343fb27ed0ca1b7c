import { BOOL, INT, REAL, type Relation, type Sort, type Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { fail, type SourceSpan } from "../source.ts";

/** An operator of SMT-LIB's Ints and Reals. A sort that is not given is Real if any argument is, else Int. */
export interface Operation {
  readonly least: number;
  readonly most: number;
  readonly domain?: Sort;
  readonly range?: Sort;
  readonly build: (builder: Builder, at: SourceSpan, args: readonly Term[]) => Term;
}

const unary = (rest: Omit<Operation, "least" | "most">): Operation => ({ least: 1, most: 1, ...rest });

const sum = (op: "+" | "-"): Operation => ({
  least: 1,
  most: Infinity,
  build: ({ calculator }, at, args) => calculator.sum(at, op, args),
});

const comparison = (op: Relation): Operation => ({
  least: 2,
  most: Infinity,
  range: BOOL,
  build: (builder, at, args) => builder.connect(at, op, args),
});

const wholeDivision = (op: "div" | "mod"): Operation => ({
  least: 2,
  most: op === "div" ? Infinity : 2,
  domain: INT,
  build: ({ calculator }, at, args) =>
    args.reduce((left, right) => calculator.divideWhole(at, op, left, right)),
});

/** `rem` and `^` are z3's. The index of `(_ divisible n)` is its second argument here. */
export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    "<=": comparison("<="),
    "<": comparison("<"),
    ">=": comparison(">="),
    ">": comparison(">"),
    "+": sum("+"),
    "-": sum("-"),
    "*": { least: 1, most: Infinity, build: ({ calculator }, at, args) => calculator.product(at, args) },
    "/": {
      least: 2,
      most: Infinity,
      domain: REAL,
      build: ({ calculator }, at, args) => calculator.fraction(at, args),
    },
    "^": {
      least: 2,
      most: 2,
      build: ({ calculator }, at, [base, exponent]) => calculator.power(at, base, exponent),
    },
    div: wholeDivision("div"),
    mod: wholeDivision("mod"),
    rem: {
      ...wholeDivision("mod"),
      build: ({ calculator }, at, [dividend, divisor]) =>
        calculator.sum(at, divisor.name[0] === "-" ? "-" : "+", [
          calculator.divideWhole(at, "mod", dividend, divisor),
        ]),
    },
    divisible: {
      ...wholeDivision("mod"),
      range: BOOL,
      build: ({ calculator, table }, at, [dividend, divisor]) =>
        divisor.name === "0"
          ? fail(at, "This divides by zero.")
          : table.build("=", [calculator.divideWhole(at, "mod", dividend, divisor), table.number("0", INT)]),
    },
    abs: unary({ build: ({ calculator }, at, [term]) => calculator.abs(at, term) }),
    to_real: unary({ domain: REAL, build: (_builder, _at, [term]) => term }),
    to_int: unary({ range: INT, build: ({ calculator }, at, [term]) => calculator.floor(at, term) }),
    is_int: unary({
      range: BOOL,
      build: (builder, at, [term]) => builder.connect(at, "=", [builder.calculator.floor(at, term), term]),
    }),
  }),
);
