import { INT, REAL, type Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { fail } from "../source.ts";
import { RELATIONS, THEORY_RELATIONS } from "./spellings.ts";
import type { Syntax } from "./syntax.ts";
import { converted, operate } from "./theory-terms.ts";
import type { Token } from "./token-list.ts";

/** Precondition: `isArithmetic(node)` or it is a negative, and the arguments are numeric. */
export function calculate(builder: Builder, node: Syntax, args: readonly Term[]): Term {
  const { calculator } = builder;
  const { kind, parts } = node;
  switch (kind) {
    case "plus":
      return calculator.sum(node, "+", args);
    case "times":
      return calculator.product(node, args);
    case "divide":
      return calculator.fraction(node, args);
    case "abs":
    case "floor":
      return calculator[kind](node, args[0]);
    case "real":
      return calculator.convert(args[0], REAL);
    case "min":
    case "max":
      return calculator.inOneSort(args).reduce((left, right) => {
        const keepsLeft = builder.connect(node, kind === "min" ? "<=" : ">=", [left, right]);
        return builder.connect(node, "ite", [keepsLeft, left, right]);
      });
    case "div":
    case "mod": {
      const whole = args.map((arg) => calculator.convert(arg, INT));
      const real = parts[whole.findIndex(({ sort }) => sort !== INT)];
      if (real)
        fail(real, `“${kind}” needs integers, but this is a real. Declare integers as in x, y : Int.`);
      return whole.reduce((left, right) => calculator.divideWhole(node, kind, left, right));
    }
    default:
      return calculator.sum(node, "-", args);
  }
}

/** A chain such as 1 ≤ x < y is the conjunction of its links. */
export const relate = (builder: Builder, node: Syntax, args: readonly Term[]): Term =>
  builder.all(
    node.operators.map((sign, i) => link(builder, sign, node.parts.slice(i, i + 2), args.slice(i, i + 2))),
  );

function link(builder: Builder, sign: Token, parts: readonly Syntax[], sides: Term[]): Term {
  const { kind, text } = sign;
  const relation = THEORY_RELATIONS.get(kind);
  if (!relation) {
    const op = RELATIONS.get(text) ?? (kind === "equal" ? "=" : "distinct");
    return builder.connect(sign, op, inOneSort(builder, parts, sides));
  }
  const atom = relation.isConverse
    ? operate(builder, relation.operator, parts.toReversed(), sides.reverse())
    : operate(builder, relation.operator, parts, sides);
  return relation.isNegated ? builder.table.build("not", [atom]) : atom;
}

/** Numbers are converted to one sort, but an array of Int is never one of Real. */
export function inOneSort(builder: Builder, parts: readonly Syntax[], terms: readonly Term[]): Term[] {
  const sort = terms.some((term) => term.sort === REAL) ? REAL : terms[0].sort;
  return terms.map((term, i) => converted(builder, parts[i], term, sort));
}
