import { fail, refuse } from "../source.ts";
import type { Cursor } from "./cursor.ts";
import { isRelation } from "./labels.ts";
import { BOOLEAN_ALGEBRA } from "./readings.ts";
import { type Infix, isArithmetic, isInfix, type Syntax, unbracketed } from "./syntax.ts";
import type { Token } from "./token-list.ts";

/** What settles the meaning of a sign after an operand: + is ∨ in p + q, and a sum in x + y ≤ 1. */
export interface Context {
  readonly hasRelations: boolean;
  /** A space is enough to separate items, as in `-1 2 0`. */
  readonly isLoose: boolean;
  /** Inside round brackets a line break is only a space. */
  joinsLines: boolean;
  argumentDepth: number;
  lastOperand: Syntax | undefined;
}

interface Operator {
  readonly kind: Infix;
  readonly token: Token;
  /** The index of the right operand. An operator that is not written, as in 2x, takes up no token. */
  readonly after: number;
}

/** Letters and signs that stand for a connective where an operator is expected. */
const LOOKALIKES = new Map<string, Infix>(Object.entries({ v: "or", V: "or", Λ: "and" } as const));

const startsOperand = ({ kind }: Token): boolean =>
  /^(?:name|number|true|false|empty|not|bar|minus|open|fraction|newline)$/.test(kind);

/** The infix operator that comes next. A line that starts with one continues the line before. */
export function nextOperator({ tokens, index, previous }: Cursor, context: Context): Operator | undefined {
  const { joinsLines, isLoose, lastOperand } = context;
  let at = index;
  while (tokens.get(at).kind === "newline") at++;
  const token = tokens.get(at);
  const staysInLine = at === index || joinsLines;
  const isAlgebra = !context.hasRelations && context.argumentDepth === 0;
  const after = at + 1;
  const touches = previous.end === token.start;
  // The commonest cases, which the rest would come to as well.
  if (token.kind === "or" || (token.kind === "and" && token.text !== "^"))
    return { kind: token.kind, token, after };
  if (token.kind === "comma" || token.kind === "close") return undefined;
  if (token.kind === "minus") {
    const isSign = isLoose && !touches && token.end === tokens.get(after).start;
    if (!staysInLine || isAlgebra || isSign) return undefined;
  }
  if (token.text === "^" && touches && !isAlgebra) refusePower(previous, token, tokens.get(after));
  if (token.kind === "shift" && tokens.get(after).kind === "number") refuse(token, "bit-vectors");
  if (isRelation(token)) return { kind: "relation", token, after };
  if (isInfix(token.kind))
    return { kind: (isAlgebra && BOOLEAN_ALGEBRA[token.kind]) || token.kind, token, after };
  if (!staysInLine) return undefined;
  const mayMultiply = !isAlgebra && at === index && (touches || !isLoose) && isCoefficient(lastOperand);
  if (token.kind === "name") {
    const next = tokens.get(after);
    const word = token.text.toLowerCase();
    const lookalike =
      LOOKALIKES.get(token.text) ?? (!isAlgebra && (word === "div" || word === "mod") ? word : undefined);
    // The v of 2v − 1 is a name.
    const isFactor =
      mayMultiply &&
      lookalike === "or" &&
      (next.kind === "newline" || (touches && (next.kind === "minus" || LOOKALIKES.has(next.text))));
    if (lookalike && !isFactor && startsOperand(next)) return { kind: lookalike, token, after };
  }
  const startsFactor =
    token.kind === "name" || (token.kind === "open" && token.text !== "{" && token.text !== "[");
  if (mayMultiply && startsFactor) return { kind: "times", token, after: at };
  return token.text === "(" && previous.text === ")" ? { kind: "and", token, after: at } : undefined;
}

/** Whether what was just read multiplies a factor that follows it: 2x, (5/2)x, (x + y)(1/2). */
function isCoefficient(operand: Syntax | undefined): boolean {
  if (!operand) return false;
  let inner = unbracketed(operand);
  while (inner.kind === "negative") inner = unbracketed(inner.parts[0]);
  return inner.kind === "number" || isArithmetic(inner);
}

/** x^2 must not pass for x ∧ 2. */
function refusePower(base: Token, caret: Token, exponent: Token): void {
  if (caret.end !== exponent.start || (exponent.kind !== "number" && exponent.text !== "{")) return;
  if (base.kind !== "number") refuse(caret, "nonlinear");
  fail(caret, "Powers are not read. Write the number out, or write ∧ if that is meant.");
}
