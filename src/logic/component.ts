import { isRelation } from "./print.ts";
import type { Term } from "./term.ts";

/** One of the theories T₁, …, Tₙ that are combined. */
export type Component = "euf" | "arrays" | "sets" | "arithmetic";

/** The theory of the term's top symbol. Constants, truth values and `=` belong to all, and give undefined. */
export function componentOf({ op, args }: Term): Component | undefined {
  switch (op) {
    case "apply":
      return args.length > 0 ? "euf" : undefined;
    case "select":
    case "store":
      return "arrays";
    case "number":
    case "+":
    case "-":
    case "*":
    case "to_real":
      return "arithmetic";
    default:
      return isRelation(op) ? "arithmetic" : op.startsWith("set.") ? "sets" : undefined;
  }
}
