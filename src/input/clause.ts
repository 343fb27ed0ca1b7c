import { type Clause, clauseOf, type Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { InputError } from "./error.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";
import { LiteralReader } from "./literal.ts";
import { fail, Source } from "./source.ts";
import { Parser } from "./textbook/parse.ts";
import { type Syntax, unbracketed } from "./textbook/syntax.ts";
import { tokenize } from "./textbook/tokens.ts";

/**
 * A clause over the atoms of a problem, in any spelling. With `newAtoms` it may have other atoms over the
 * problem's symbols, and these join the problem. Throws an InputError, and then the problem is unchanged.
 */
export function readClause(
  text: string,
  problem: Problem,
  { newAtoms = false }: { newAtoms?: boolean } = {},
): Clause {
  return withItems(text, problem, newAtoms, (items, atomOf) => {
    if (items.length === 0) fail({ start: 0 }, "There is no clause. Write ⊥ for the empty clause.");
    const literals: Literal[] = [];
    const collect = (node: Syntax, sign: number): void => {
      const { kind, parts } = node;
      if (kind === "not" || kind === "negative") collect(parts[0], -sign);
      else if (kind === "list" && parts.length === 1) collect(parts[0], sign);
      else if (sign > 0 ? kind === "or" || kind === "list" : kind === "and") {
        for (const part of withoutFinalZero(parts)) collect(part, sign);
      } else if (sign > 0 && kind === "implies") {
        for (const [i, part] of parts.entries()) collect(part, i < parts.length - 1 ? -1 : 1);
      } else if (kind !== (sign > 0 ? "false" : "true")) literals.push(sign * atomOf(node));
    };
    const members = withoutFinalZero(items);
    const second = secondClause(members);
    if (second) fail(second, "This is a second clause. Enter one clause at a time.");
    for (const member of members) collect(member, 1);
    return clauseOf(literals);
  });
}

/** Literals separated by commas or spaces, in their order. Throws an InputError. */
export function readLiterals(text: string, problem: Problem): Literal[] {
  return withItems(text, problem, false, (items, atomOf) => {
    const literalOf = (item: Syntax): Literal => {
      const node = unbracketed(item);
      return node.kind === "not" || node.kind === "negative" ? -literalOf(node.parts[0]) : atomOf(node);
    };
    return withoutFinalZero(items.length === 1 && items[0].kind === "list" ? items[0].parts : items).map(
      literalOf,
    );
  });
}

/** A comma stands for ∨ only between literals. Between clauses, it would stand for ∧. */
function secondClause(items: readonly Syntax[]): Syntax | undefined {
  const isClause = (item: Syntax): boolean =>
    (item.kind === "list" && (item.text !== "(" || item.parts.length > 1)) || unbracketed(item).kind === "or";
  const inner = items.length === 1 ? unbracketed(items[0]) : undefined;
  const members = inner?.kind === "list" ? inner.parts : items;
  return members.some(isClause) ? members[1] : undefined;
}

const withoutFinalZero = (items: readonly Syntax[]): readonly Syntax[] =>
  items.at(-1)?.kind === "number" && items.at(-1)?.text === "0" ? items.slice(0, -1) : items;

function withItems<Result>(
  text: string,
  problem: Problem,
  allowsNew: boolean,
  read: (items: readonly Syntax[], literalOf: (node: Syntax) => Literal) => Result,
): Result {
  if (text.length > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
  const source = new Source(text);
  const reader = new LiteralReader(source, problem, allowsNew);
  const { names } = reader.vocabulary;
  return source.read(() => {
    // An equality of truth values is printed with ↔, and is one atom of its clause.
    const tokens = tokenize(source, names).map((token) =>
      token.kind === "iff" ? { ...token, kind: "equal" as const } : token,
    );
    const result = read(new Parser(source, tokens, names, true).items(), (node) => reader.literalOf(node));
    reader.grow();
    return result;
  });
}
