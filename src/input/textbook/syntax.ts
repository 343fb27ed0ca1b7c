import { OPERATORS, type TheoryOperator } from "../../logic/operators.ts";
import { BOOL } from "../../logic/term.ts";
import type { SourceSpan } from "../source.ts";
import { forEachNode } from "./stored-syntax.ts";
import type { Token } from "./token-list.ts";

/** How tightly each infix operator binds. ¬ comes between ∧ and =, so that ¬a = b is ¬(a = b). */
const BUILT_IN = {
  iff: 1,
  implies: 2,
  follows: 2,
  or: 3,
  nor: 3,
  xor: 4,
  and: 5,
  nand: 5,
  shift: 5.5,
  relation: 7,
  plus: 8,
  minus: 8,
  times: 9,
  divide: 9,
  div: 9,
  mod: 9,
};
export const NEGATION = 6;
export const TIGHTEST = 10;

export type Infix = keyof typeof BUILT_IN | TheoryOperator;

export const PRECEDENCE = { ...BUILT_IN } as Record<Infix, number>;
for (const { op, textbook } of OPERATORS.values())
  if (textbook.form === "infix") PRECEDENCE[op] = BUILT_IN[textbook.bindsLike];

export const isInfix = (kind: string): kind is Infix => kind in PRECEDENCE;

/** A node of the syntax tree. A row of one operator, or of relations, is one node. Brackets are a `list`. */
export interface Syntax extends SourceSpan {
  readonly kind:
    | Infix
    | "name"
    | "number"
    | "true"
    | "false"
    | "not"
    | "negative"
    | "abs"
    | "floor"
    | "real"
    | "min"
    | "max"
    | "equivalent"
    | "list";
  /** A name, a number, an operator or a list's opening bracket. */
  readonly text: string;
  readonly parts: readonly Syntax[];
  /** The first operator of an infix node, or all of a chain of relations. */
  readonly operators: readonly Token[];
}

const ARITHMETIC: ReadonlySet<Syntax["kind"]> = new Set([
  "plus",
  "minus",
  "times",
  "divide",
  "div",
  "mod",
  "abs",
  "floor",
  "real",
  "min",
  "max",
]);

/** A `negative` is not counted: it is ¬ before a formula. */
export const isArithmetic = ({ kind }: Syntax): boolean => ARITHMETIC.has(kind);

/** Whether this is an operator of a signature that is written like a function. */
export const isTheoryCall = (kind: string): boolean => OPERATORS.get(kind)?.textbook.form === "call";

/** Whether this is an operator of a signature whose result may be a truth value. */
export function mayBeAtom(kind: string): boolean {
  const range = OPERATORS.get(kind)?.range;
  return range === BOOL || typeof range === "number";
}

export const isEmptyBraces = ({ kind, text, parts }: Syntax): boolean =>
  kind === "list" && text === "{" && parts.length === 0;

/** Every node, from left to right, with the parts before the whole. For a whole input, `forEachNode` saves memory. */
export function postOrder(roots: readonly Syntax[]): Syntax[] {
  const order: Syntax[] = [];
  forEachNode(roots, (node) => order.push(node));
  return order;
}

/** `(p)` and `{p}` both mean p. */
export function unbracketed(node: Syntax): Syntax {
  let inner = node;
  while (inner.kind === "list" && inner.parts.length === 1) inner = inner.parts[0];
  return inner;
}

export function isLiteral(node: Syntax): boolean {
  let inner = node;
  while (
    inner.kind === "not" ||
    inner.kind === "negative" ||
    (inner.text === "(" && inner.parts.length === 1)
  )
    inner = inner.parts[0];
  return inner.kind === "relation"
    ? inner.parts.length === 2
    : /^(?:name|number|true|false)$/.test(inner.kind) || mayBeAtom(inner.kind);
}

/** A list of literals is a clause. Any other list is a set of clauses or formulas. */
export const isClause = (list: Syntax): boolean => list.parts.every(isLiteral);
