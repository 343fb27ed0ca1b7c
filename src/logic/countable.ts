import { isEnumeration } from "./enumeration.ts";
import { INT, isConstant, type Term } from "./term.ts";

/** Whether a blocking clause can name the term's value. Beside a number, an application would make an impure atom. */
export const isCountable = (term: Term): boolean =>
  term.sort === INT ? isConstant(term) : term.op === "apply" && isEnumeration(term.sort);
