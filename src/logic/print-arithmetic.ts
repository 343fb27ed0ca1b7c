import type { Numeral } from "./number.ts";
import { OPERATORS } from "./operators.ts";
import type { Term } from "./term.ts";

/** Text, or what is still to be unfolded into it. Printing keeps its own stack, as terms may be very deep. */
export type Piece = string | Term | (() => Piece[]);

/** A conversion to Real and a factor 1 are not written. */
function visible(term: Term): Term {
  let inner = term;
  while (inner.op === "to_real" || (inner.op === "*" && inner.args[0].name === "1"))
    inner = inner.args[inner.args.length - 1];
  return inner;
}

const isSum = ({ op, args }: Term): boolean => op === "+" || (op === "-" && args.length > 1);

const isWholeDivision = ({ op }: Term): boolean => op === "div" || op === "mod";

/** For a term that is written with a minus sign in front of all of it: what follows the sign. */
function magnitude({ op, name, args }: Term): Piece[] | undefined {
  if (op === "number" && name[0] === "-") return [name.slice(1)];
  if (op === "-" && args.length === 1) return multiple("1", args[0]);
  if (op === "*" && args[0].name[0] === "-") return multiple(args[0].name.slice(1), args[1]);
  return undefined;
}

const isNegative = ({ op, name, args }: Term): boolean =>
  op === "-"
    ? args.length === 1
    : (op === "number" && name[0] === "-") || (op === "*" && args[0].name[0] === "-");

/** What may stand after a minus sign, or beside div and mod. */
function operand(term: Term): Piece[] {
  const shown = visible(term);
  return isSum(shown) || isNegative(shown) ? ["(", shown, ")"] : [shown];
}

/** Precondition: the coefficient is not negative. */
function multiple(coefficient: Numeral, term: Term): Piece[] {
  const shown = visible(term);
  if (coefficient === "1") return isWholeDivision(shown) ? ["(", shown, ")"] : operand(shown);
  const factor = coefficient.includes("/") ? `(${coefficient})` : coefficient;
  const { op, name } = shown;
  // Without the dot, a bar could be ∨, and a name could run into the number.
  if (op === "abs" || (op === "apply" && !/^(?!e\d|div$|mod$)\p{L}/iu.test(name)))
    return [factor, "·", shown];
  return op === "apply" || OPERATORS.get(op)?.textbook.form === "call" || op === "ite" || op === "to_int"
    ? [factor, shown]
    : [factor, "(", shown, ")"];
}

/** A term with the sign that adds it: x + (−2)y is written x − 2y. */
function added(term: Term): Piece[] {
  const shown = visible(term);
  if (isSum(shown)) return [() => added(shown.args[0]), ...afterFirst(shown)];
  const subtracted = magnitude(shown);
  return subtracted ? [" − ", ...subtracted] : [" + ", shown];
}

const afterFirst = ({ op, args }: Term): Piece[] =>
  args.slice(1).map((arg) => () => (op === "+" ? added(arg) : [" − ", ...operand(arg)]));

/** Precondition: the term is a number or an arithmetic operation. */
export function arithmeticPieces(term: Term): Piece[] {
  const shown = visible(term);
  if (shown !== term) return [shown];
  const { op, name, args } = term;
  const negated = magnitude(term);
  if (negated) return ["−", ...negated];
  if (isSum(term)) return [args[0], ...afterFirst(term)];
  if (isWholeDivision(term)) return [...operand(args[0]), ` ${op} `, ...operand(args[1])];
  if (op === "*") return multiple(args[0].name, args[1]);
  if (op === "number") return [name];
  return op === "abs" ? ["|", args[0], "|"] : ["⌊", args[0], "⌋"];
}
