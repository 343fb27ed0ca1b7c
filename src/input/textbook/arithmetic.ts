import { INT, type Term } from "../../logic/term.ts";
import type { Builder } from "../builder.ts";
import { fail } from "../source.ts";
import { RELATIONS } from "./spellings.ts";
import type { Syntax } from "./syntax.ts";

/** Precondition: `isArithmetic(node)` or it is a negative, and the arguments are numeric. */
export function calculate({ calculator }: Builder, node: Syntax, args: readonly Term[]): Term {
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
export function relate(builder: Builder, node: Syntax, args: readonly Term[]): Term {
  return builder.all(
    node.operators.map(({ kind, text }, i) =>
      builder.connect(
        node,
        RELATIONS.get(text) ?? (kind === "equal" ? "=" : "distinct"),
        args.slice(i, i + 2),
      ),
    ),
  );
}
