import { MAX_DEPTH } from "../limits.ts";
import { fail, quote, refuse, type Source } from "../source.ts";
import { checkGrouping } from "./grouping.ts";
import { isRelation } from "./labels.ts";
import type { TokenKind } from "./spellings.ts";
import { type Infix, isInfix, NEGATION, PRECEDENCE, type Syntax, TIGHTEST } from "./syntax.ts";
import type { Token } from "./tokens.ts";

const NONE: readonly never[] = [];
const CLOSING = new Map(["()", "[]", "{}"].map(([open, close]) => [open, close]));

/** Letters and signs that stand for a connective where an operator is expected. */
const LOOKALIKES = new Map<string, Infix>(Object.entries({ v: "or", V: "or", Λ: "and" } as const));
const BOOLEAN_ALGEBRA: Partial<Record<TokenKind, Infix>> = { plus: "or", times: "and" };

/** A precedence-climbing parser. It knows no sorts: `sorts.ts` tells terms from formulas afterwards. */
export class Parser {
  private index = 0;
  private depth = 0;
  private argumentDepth = 0;
  /** Inside round brackets a line break is only a space. */
  private joinsLines = false;
  private readonly hasRelations: boolean;

  /** With `isLoose`, a space is enough to separate items, as in `-1 2 0`. */
  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Token[],
    private readonly isLoose = false,
  ) {
    this.hasRelations = tokens.some(isRelation);
  }

  /** The items up to the bracket that closes `open`, or up to the end. */
  items(open?: Token): Syntax[] {
    const outer = this.joinsLines;
    this.joinsLines = open?.text === "(";
    const items: Syntax[] = [];
    for (let isSeparated = true; ; ) {
      const token = this.tokens[this.index];
      if (token.kind === "end" || token.kind === "close") {
        this.close(open, token);
        this.joinsLines = outer;
        return items;
      }
      if (token.kind === "comma" || token.kind === "newline") {
        isSeparated ||= token.kind === "comma" || !this.joinsLines;
        this.index++;
        continue;
      }
      const followsList = token.kind === "open" && items.at(-1)?.kind === "list";
      if (!isSeparated && !followsList && !this.isLoose) this.unexpected(token, "an operator or a comma");
      items.push(this.expression(0));
      isSeparated = false;
    }
  }

  private close(open: Token | undefined, token: Token): void {
    if (token.kind === "end") {
      if (open) fail(open, `This ${quote(open.text)} is never closed.`);
    } else if (!open) fail(token, `This ${quote(token.text)} closes nothing.`);
    else if (CLOSING.get(open.text) === token.text) this.index++;
    else fail(open, `This ${quote(open.text)} is closed by ${quote(token.text)}.`);
  }

  private unexpected(token: Token, expected: string): never {
    if (token.kind === "entails") {
      fail(
        token,
        "Backjump checks satisfiability. To check that A entails B, enter A, ¬(B): it does if that is unsatisfiable.",
      );
    }
    if (token.kind !== "end") fail(token, `Expected ${expected}, but found ${quote(token.text || "¬")}.`);
    const last = this.tokens.findLast(({ kind }) => kind !== "end" && kind !== "newline") ?? token;
    fail(last, `Expected ${expected} after ${quote(last.text)}, but the input ends.`);
  }

  /** The infix operator that comes next. A line that starts with one continues the line before. */
  private nextOperator(): { kind: Infix; token: Token; after: number } | undefined {
    let at = this.index;
    while (this.tokens[at].kind === "newline") at++;
    const token = this.tokens[at];
    const staysInLine = at === this.index || this.joinsLines;
    const isAlgebra = !this.hasRelations && this.argumentDepth === 0;
    const after = at + 1;
    if (token.kind === "minus" && (!staysInLine || this.isLoose || isAlgebra)) return undefined;
    if (isRelation(token)) return { kind: "relation", token, after };
    if (isInfix(token.kind))
      return { kind: (isAlgebra && BOOLEAN_ALGEBRA[token.kind]) || token.kind, token, after };
    if (!staysInLine) return undefined;
    const lookalike = token.kind === "name" && LOOKALIKES.get(token.text);
    if (lookalike && !/^(?:end|close|comma)$/.test(this.tokens[after].kind))
      return { kind: lookalike, token, after };
    const previous = this.tokens[this.index - 1];
    if (token.text === "(" && previous.text === ")") return { kind: "and", token, after: at };
    const isCoefficient = previous.kind === "number" && token.kind === "name" && previous.end === token.start;
    return isCoefficient && this.hasRelations ? { kind: "times", token, after: at } : undefined;
  }

  private expression(least: number): Syntax {
    if (++this.depth > MAX_DEPTH) {
      fail(this.tokens[this.index], `Brackets and operators may be nested ${MAX_DEPTH} deep at most.`);
    }
    let left = this.operand();
    for (let next = this.nextOperator(); next && PRECEDENCE[next.kind] > least; ) {
      const { kind, token } = next;
      const parts = [left];
      const operators: Token[] = [];
      for (; next?.kind === kind; next = this.nextOperator()) {
        this.index = next.after;
        this.noteSpelling(kind, next.token);
        operators.push(next.token);
        parts.push(this.expression(PRECEDENCE[kind]));
      }
      left = {
        kind,
        text: token.text,
        parts,
        operators,
        start: left.start,
        end: parts[parts.length - 1].end,
      };
      checkGrouping(this.source, left);
    }
    this.depth--;
    return left;
  }

  private operand(): Syntax {
    while (this.tokens[this.index].kind === "newline") this.index++;
    const token = this.tokens[this.index++];
    const { kind, text, start } = token;
    const node = (as: Syntax["kind"], parts: readonly Syntax[] = NONE, label = text): Syntax => ({
      kind: as,
      text: label,
      parts,
      operators: NONE,
      start,
      end: this.tokens[this.index - 1].end,
    });
    switch (kind) {
      case "not":
      case "bar":
      case "minus": {
        this.noteSpelling(kind, token);
        const part = this.expression(kind === "not" ? NEGATION : TIGHTEST);
        // The braces of \bar{p} or \neg{p} are not those of a clause.
        const isWrapped = part.kind === "list" && part.parts.length === 1 && part.text !== "(";
        const inner = isWrapped ? this.withSubscript(part.parts[0]) : part;
        return node(kind === "minus" ? "negative" : "not", [inner]);
      }
      case "open":
        return node("list", this.items(token));
      case "empty":
        return node("list", NONE, "{");
      case "name":
        return node(kind, this.argumentsOf(token));
      case "number":
      case "true":
      case "false":
        return node(kind);
      default:
        return this.unexpected(token, "a formula or a term");
    }
  }

  /** In `\bar{x}_1` the subscript belongs to the name inside, and so do the arguments in `\bar{P}(a)`. */
  private withSubscript(inner: Syntax): Syntax {
    if (inner.kind !== "name" || inner.parts.length > 0) return inner;
    const next = this.tokens[this.index];
    const hasSubscript =
      next.kind === "name" && next.text[0] === "_" && next.start === this.tokens[this.index - 1].end;
    if (hasSubscript) this.index++;
    const text = hasSubscript ? inner.text + next.text : inner.text;
    return { ...inner, text, parts: this.argumentsOf(this.tokens[this.index - 1]) };
  }

  private argumentsOf(name: Token): readonly Syntax[] {
    const open = this.tokens[this.index];
    if (open.kind !== "open") return NONE;
    if (open.text === "[" && open.start === name.end) refuse(open, "arrays");
    if (open.text !== "(") return NONE;
    this.index++;
    this.argumentDepth++;
    const args = this.items(open);
    this.argumentDepth--;
    return args;
  }

  private noteSpelling(kind: TokenKind | Infix, token: Token): void {
    const { source } = this;
    const { text, start, end } = token;
    if (text === "^") source.warn(token, "“^” was read as ∧. Write xor or ⊕ for exclusive or.");
    else if (text === "(") source.warn(token, "Brackets side by side were read as joined by ∧.");
    else if (kind !== token.kind && token.kind in BOOLEAN_ALGEBRA) {
      source.warn(token, "+ and · were read as ∨ and ∧. A prime is part of a name: write ¬ for negation.");
    } else if (
      kind === "minus" &&
      source.text[end] === " " &&
      /^[\n\r]?$/.test(source.text[start - 1] ?? "")
    ) {
      source.warn(token, "The dash at the start of this line was read as ¬, not as a bullet.");
    } else if (text === "~" && /\\[a-z]{2}/.test(source.text.slice(Math.max(0, start - 8), end + 3))) {
      source.warn(token, "“~” was read as ¬, not as LaTeX's space.");
    }
  }
}
