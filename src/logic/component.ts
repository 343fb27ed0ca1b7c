import { OPERATORS } from "./operators.ts";
import { isRelation } from "./print.ts";
import type { Term } from "./term.ts";

/**
 * The theory of the term's top symbol: "euf", "arithmetic" or a signature's id.
 * Constants, truth values and `=` belong to all, and give undefined.
 */
export function componentOf({ op, args }: Term): string | undefined {
  switch (op) {
    case "apply":
      return args.length > 0 ? "euf" : undefined;
    case "number":
    case "+":
    case "-":
    case "*":
    case "to_real":
      return "arithmetic";
    default:
      return isRelation(op) ? "arithmetic" : OPERATORS.get(op)?.signature.id;
  }
}
