import { arityOf } from "../collections.ts";
import { MAX_DEPTH } from "../limits.ts";
import { fail, quote, refuse, type Source } from "../source.ts";
import { withInterval } from "./bounds.ts";
import { checkGrouping } from "./grouping.ts";
import { isMembership, isRelation, opensIndex } from "./labels.ts";
import { BOOLEAN_ALGEBRA, noteSpelling } from "./readings.ts";
import {
  type Infix,
  isArithmetic,
  isInfix,
  NEGATION,
  PRECEDENCE,
  type Syntax,
  TIGHTEST,
  unbracketed,
} from "./syntax.ts";
import type { Token } from "./tokens.ts";

const NONE: readonly never[] = [];
const CLOSING = new Map(["()", "[]", "{}", "||", "⌊⌋", "⌈⌉"].map(([open, close]) => [open, close]));

/** Letters and signs that stand for a connective where an operator is expected. */
const LOOKALIKES = new Map<string, Infix>(Object.entries({ v: "or", V: "or", Λ: "and" } as const));
/** Ordinary names in an input without relations. */
const FUNCTION_ARITIES = new Map(Object.entries({ abs: 1, floor: 1, div: 2, mod: 2 }));

const ARRAY_FUNCTIONS: ReadonlyMap<string, "select" | "store"> = new Map(
  Object.entries({ read: "select", select: "select", write: "store", store: "store" } as const),
);

/** What stands between the index and the value in a[i := v]. */
const isAssignment = ({ kind, text }: Token): boolean =>
  kind === "colon" ? text !== ":" : kind === "update" || kind === "follows" || kind === "implies";

const startsOperand = ({ kind }: Token): boolean =>
  /^(?:name|number|true|false|empty|not|bar|minus|open|fraction|newline)$/.test(kind);

/** A precedence-climbing parser. It knows no sorts: `sorts.ts` tells terms from formulas afterwards. */
export class Parser {
  private index = 0;
  private depth = 0;
  private argumentDepth = 0;
  /** Inside round brackets a line break is only a space. */
  private joinsLines = false;
  private readonly hasRelations: boolean;
  private lastOperand?: Syntax;

  /**
   * `ownNames` are not taken for built-in functions. Literals of a problem are read loosely: a space is then
   * enough to separate items, as in `-1 2 0`.
   */
  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Token[],
    private readonly ownNames: ReadonlySet<string>,
    private readonly isLoose = false,
  ) {
    this.hasRelations = tokens.some(isRelation);
  }

  /** The items up to the bracket that closes `open`, or up to the end. */
  items(open?: Token): Syntax[] {
    const outer = this.joinsLines;
    this.joinsLines = open !== undefined && open.text !== "{" && open.text !== "[";
    const items: Syntax[] = [];
    const mayBeInterval = this.index > 1 && isMembership(this.tokens[this.index - 2]) && open?.text !== "{";
    for (let isSeparated = true; ; ) {
      const token = this.tokens[this.index];
      if (token.kind === "end" || token.kind === "close") {
        // The brackets of [0, 1) need not match.
        if (mayBeInterval && items.length === 2 && /^[)\]]$/.test(token.text)) this.index++;
        else this.close(open, token);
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
    const previous = this.tokens[this.index - 1];
    const touches = previous.end === token.start;
    if (token.kind === "minus") {
      const isSign = this.isLoose && !touches && token.end === this.tokens[after].start;
      if (!staysInLine || isAlgebra || isSign) return undefined;
    }
    if (token.text === "^" && touches && !isAlgebra) this.refusePower(previous, token, this.tokens[after]);
    if (isRelation(token)) return { kind: "relation", token, after };
    if (isInfix(token.kind))
      return { kind: (isAlgebra && BOOLEAN_ALGEBRA[token.kind]) || token.kind, token, after };
    if (!staysInLine) return undefined;
    const mayMultiply = !isAlgebra && at === this.index && (touches || !this.isLoose) && this.isCoefficient();
    if (token.kind === "name") {
      const next = this.tokens[after];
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
  private isCoefficient(): boolean {
    if (!this.lastOperand) return false;
    let inner = unbracketed(this.lastOperand);
    while (inner.kind === "negative") inner = unbracketed(inner.parts[0]);
    return inner.kind === "number" || isArithmetic(inner);
  }

  /** x^2 must not pass for x ∧ 2. */
  private refusePower(base: Token, caret: Token, exponent: Token): void {
    if (caret.end !== exponent.start || (exponent.kind !== "number" && exponent.text !== "{")) return;
    if (base.kind !== "number") refuse(caret, "nonlinear");
    fail(caret, "Powers are not read. Write the number out, or write ∧ if that is meant.");
  }

  private expression(least: number): Syntax {
    if (++this.depth > MAX_DEPTH) {
      fail(this.tokens[this.index], `Brackets and operators may be nested ${MAX_DEPTH} deep at most.`);
    }
    let left = this.operand();
    this.lastOperand = left;
    for (let next = this.nextOperator(); next && PRECEDENCE[next.kind] > least; ) {
      const { kind, token } = next;
      const parts = [left];
      const operators: Token[] = [];
      for (; next?.kind === kind; next = this.nextOperator()) {
        this.index = next.after;
        noteSpelling(this.source, kind, next.token, this.tokens[this.index - 1]);
        if (kind === "relation" || operators.length === 0) operators.push(next.token);
        parts.push(this.expression(PRECEDENCE[kind]));
      }
      left = {
        kind,
        text: token.text,
        // A copy has no spare room, which would be most of a large input's memory.
        parts: parts.slice(),
        operators: operators.slice(),
        start: left.start,
        end: parts[parts.length - 1].end,
      };
      checkGrouping(this.source, left);
      left = withInterval(this.source, left);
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
        noteSpelling(this.source, kind, token, token);
        const part = this.expression(kind === "not" ? NEGATION : TIGHTEST);
        // The braces of \bar{p} or \neg{p} are not those of a clause.
        const isWrapped = part.kind === "list" && part.parts.length === 1 && part.text !== "(";
        const inner = isWrapped ? this.withSubscript(part.parts[0]) : part;
        return node(kind === "minus" ? "negative" : "not", [inner]);
      }
      case "plus":
        // A line that starts with + goes on from the line before, so this is a sign, as in x ≤ +3.
        return this.hasRelations ? this.expression(TIGHTEST) : this.unexpected(token, "a formula or a term");
      case "open": {
        const items = this.items(token);
        if (text === "(" && items.length === 1 && /^(?:store|select)$/.test(items[0].kind))
          return this.withIndexes(node("list", items));
        if (text !== "|" && text !== "⌊" && text !== "⌈") return node("list", items);
        if (items.length !== 1) fail(token, `Expected one term after ${quote(text)}.`);
        if (text !== "⌈") return node(text === "|" ? "abs" : "floor", items);
        // ⌈x⌉ is −⌊−x⌋.
        return node("negative", [node("floor", [node("negative", items)])]);
      }
      case "fraction":
        return node("divide", [this.braced(token), this.braced(token)]);
      case "empty":
        return node("list", NONE, "{");
      case "name": {
        const args = this.argumentsOf();
        return this.withIndexes(node(this.builtIn(text, args.length) ?? kind, args));
      }
      case "number":
      case "true":
      case "false":
        return node(kind);
      default:
        return this.unexpected(token, "a formula or a term");
    }
  }

  private builtIn(name: string, arity: number): Syntax["kind"] | undefined {
    if (arity === 0 || this.ownNames.has(name)) return undefined;
    const operator = ARRAY_FUNCTIONS.get(name);
    if (operator) return arityOf(operator) === arity ? operator : undefined;
    return this.hasRelations && FUNCTION_ARITIES.get(name) === arity ? (name as Syntax["kind"]) : undefined;
  }

  /** Reads on through a[i], a[i := v] and a[i][j]. a[i, j] is the same as the last. */
  private withIndexes(array: Syntax): Syntax {
    let term = array;
    while (opensIndex(this.tokens[this.index - 1], this.tokens[this.index])) {
      const open = this.tokens[this.index++];
      const indexes: Syntax[] = [];
      this.argumentDepth++;
      do indexes.push(this.expression(PRECEDENCE.implies));
      while (this.tokens[this.index].text === "," && ++this.index);
      const isWrite = indexes.length === 1 && isAssignment(this.tokens[this.index]) && ++this.index;
      const value = isWrite ? [this.expression(PRECEDENCE.implies)] : NONE;
      this.argumentDepth--;
      const close = this.tokens[this.index];
      if (close.kind !== "close" && close.kind !== "end") this.unexpected(close, "“]”");
      this.close(open, close);
      for (const index of indexes) {
        const parts = [term, index, ...value];
        term = {
          kind: isWrite ? "store" : "select",
          text: "[",
          parts,
          operators: NONE,
          start: array.start,
          end: close.end,
        };
      }
    }
    return term;
  }

  private braced(command: Token): Syntax {
    const open = this.tokens[this.index++];
    const items = open.text === "{" ? this.items(open) : NONE;
    return items.length === 1
      ? items[0]
      : fail(command, `Expected two terms in braces, as in ${command.text}{5}{2}.`);
  }

  /** In `\bar{x}_1` the subscript belongs to the name inside, and so do the arguments in `\bar{P}(a)`. */
  private withSubscript(inner: Syntax): Syntax {
    if (inner.kind !== "name" || inner.parts.length > 0) return inner;
    const next = this.tokens[this.index];
    const hasSubscript =
      next.kind === "name" && next.text[0] === "_" && next.start === this.tokens[this.index - 1].end;
    if (hasSubscript) this.index++;
    const text = hasSubscript ? inner.text + next.text : inner.text;
    return { ...inner, text, parts: this.argumentsOf() };
  }

  private argumentsOf(): readonly Syntax[] {
    const open = this.tokens[this.index];
    if (open.kind !== "open" || open.text !== "(") return NONE;
    this.index++;
    this.argumentDepth++;
    const args = this.items(open);
    this.argumentDepth--;
    return args;
  }
}
