import { type Atom, type Clause, clauseOf, type Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { subtermsOf } from "../logic/term.ts";
import { InputError } from "./error.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";
import { nameKey } from "./names.ts";
import { fail, quote, Source } from "./source.ts";
import { Parser } from "./textbook/parse.ts";
import { postOrder, type Syntax, unbracketed } from "./textbook/syntax.ts";
import { tokenize } from "./textbook/tokens.ts";

/** A clause over the atoms of a problem, in any spelling. Throws an InputError. */
export function readClause(text: string, problem: Problem): Clause {
  return withItems(text, problem, (items, atomOf) => {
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
  return withItems(text, problem, (items, atomOf) => {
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
  read: (items: readonly Syntax[], literalOf: (node: Syntax) => Literal) => Result,
): Result {
  if (text.length > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
  const vocabulary = vocabularies.get(problem) ?? new Vocabulary(problem);
  vocabularies.set(problem, vocabulary);
  const source = new Source(text);
  return source.read(() => {
    // An equality of truth values is printed with ↔, and is one atom of its clause.
    const tokens = tokenize(source, vocabulary.names).map((token) =>
      token.kind === "iff" ? { ...token, kind: "equal" as const } : token,
    );
    return read(new Parser(source, tokens, true).items(), (node) => vocabulary.literalOf(source, node));
  });
}

const vocabularies = new WeakMap<Problem, Vocabulary>();

const equalityKey = (ids: readonly (number | undefined)[]): string => `= ${ids.toSorted()}`;

/** Finds the terms of a problem's atoms by their shape. */
class Vocabulary {
  readonly names = new Set<string>();
  /** A name by its key, or undefined where several names share the key. */
  private readonly spellings = new Map<string, string | undefined>();
  private readonly ids = new Map<string, number>();
  private readonly atoms = new Map<number | undefined, Atom>();

  constructor(private readonly problem: Problem) {
    for (const { id, op, name, args } of subtermsOf(problem.atoms.values())) {
      const ids = args.map((arg) => arg.id);
      this.ids.set(op === "apply" ? `(${ids}) ${name}` : op === "=" ? equalityKey(ids) : op, id);
      if (op === "apply") this.names.add(name);
    }
    for (const name of this.names)
      this.spellings.set(nameKey(name), this.spellings.has(nameKey(name)) ? undefined : name);
    for (const [atom, { id }] of problem.atoms) if (!this.atoms.has(id)) this.atoms.set(id, atom);
  }

  literalOf(source: Source, node: Syntax): Literal {
    const { kind, text, parts, operators } = node;
    const written = quote(source.slice(node));
    const isEquation = kind === "relation" && parts.length === 2 && operators[0].kind !== "compare";
    if (!isEquation && kind !== "name" && kind !== "number") fail(node, `${written} is not a literal.`);
    const atom = this.atoms.get(this.idOf(node)) ?? this.numberOf(text, parts);
    if (!atom) fail(node, `${written} is not an atom of this problem.`);
    return isEquation && operators[0].kind === "unequal" ? -atom : atom;
  }

  /** 3, P3 and P₃ are the third atom, unless the problem has such a name of its own. */
  private numberOf(text: string, parts: readonly Syntax[]): Atom | undefined {
    const key = nameKey(text);
    if (parts.length > 0 || !/^P?\d+$/.test(key)) return undefined;
    const atom = Number(key.replace("P", ""));
    return atom <= this.problem.atomCount && (key[0] !== "P" || !this.spellings.has(key)) ? atom : undefined;
  }

  private idOf(root: Syntax): number | undefined {
    const found: (number | undefined)[] = [];
    for (const { kind, text, parts } of postOrder([root])) {
      const ids = found.splice(found.length - parts.length);
      if (kind === "name" || kind === "number") {
        const name = this.names.has(text) ? text : this.spellings.get(nameKey(text));
        found.push(
          name === undefined || ids.includes(undefined) ? undefined : this.ids.get(`(${ids}) ${name}`),
        );
      } else if (kind === "list" && ids.length === 1) found.push(ids[0]);
      else found.push(this.ids.get(kind === "relation" ? equalityKey(ids) : kind));
    }
    return found[0];
  }
}
