import { OPERATORS, spellingsIn } from "../../logic/operators.ts";
import { MAX_DEPTH } from "../limits.ts";
import { PASS, reachedIn } from "../progress.ts";
import { fail, quote, refuse, type Source } from "../source.ts";
import { withInterval } from "./bounds.ts";
import { Calls, failAtElement, hasRelations } from "./calls.ts";
import { Cursor } from "./cursor.ts";
import { checkGrouping, implicationsOf } from "./grouping.ts";
import { opensIndex } from "./labels.ts";
import { DOUBTFUL_NAME, meaningOf, NUMERIC_FUNCTION } from "./operator-names.ts";
import { type Context, nextOperator } from "./operators.ts";
import { Powers } from "./powers.ts";
import { noteSpelling } from "./readings.ts";
import { INDEXING, isMembership, UPDATING } from "./shared-signs.ts";
import { SyntaxStore, unpacked } from "./stored-syntax.ts";
import { isTheoryCall, NEGATION, PRECEDENCE, type Syntax, TIGHTEST } from "./syntax.ts";
import type { Token, TokenList } from "./token-list.ts";

const NONE: readonly never[] = [];

/** A row or list of more tokens has its members put away. */
const LONG = 1000;

/** Ordinary names in an input without relations. */
const FUNCTION_ARITIES = new Map(Object.entries({ abs: 1, floor: 1, div: 2, mod: 2 }));

/** The operators of the signatures that are written like functions, by each of their names. */
export const THEORY_CALLS = new Map(
  [...OPERATORS.values()].flatMap((it) =>
    it.textbook.form === "call" ? spellingsIn(it.textbook.signs).map((name) => [name, it] as const) : [],
  ),
);

/** What stands between the index and the value in a[i := v]. */
const isAssignment = ({ kind, text }: Token): boolean =>
  kind === "colon" ? text !== ":" : kind === "update" || kind === "follows" || kind === "implies";

/** For two things side by side, with no sign between them. */
function adviceBetween(before: Token, { kind, text }: Token, hasRelations: boolean): string {
  if (/^if$/i.test(before.text) || /^then$/i.test(text)) return " For “if p then q”, write p → q.";
  return !hasRelations && /^(?:name|number|not|minus)$/.test(kind)
    ? " In a clause, join the literals with ∨."
    : "";
}

/** A precedence-climbing parser. It knows no sorts: `sorts.ts` tells terms from formulas afterwards. */
export class Parser {
  private readonly cursor: Cursor;
  private readonly context: Context;
  private readonly powers: Powers;
  private readonly calls: Calls;
  private hasArithmetic?: boolean;
  private store?: SyntaxStore;
  private depth = 0;

  /** `ownNames` are not taken for built-in functions. Literals of a problem are read loosely. */
  constructor(
    private readonly source: Source,
    tokens: TokenList,
    private readonly ownNames: ReadonlySet<string>,
    isLoose = false,
  ) {
    this.cursor = new Cursor(tokens);
    this.powers = new Powers(source);
    this.calls = new Calls(source, this.powers);
    this.context = {
      hasRelations: hasRelations(tokens),
      isLoose,
      joinsLines: false,
      argumentDepth: 0,
      lastOperand: undefined,
    };
  }

  /** The items up to the bracket that closes `open`, or up to the end. */
  items(open?: Token): Syntax[] {
    const { cursor, context } = this;
    const outer = context.joinsLines;
    context.joinsLines = open !== undefined && open.text !== "{" && open.text !== "[";
    const items: Syntax[] = [];
    const mayBeInterval =
      cursor.index > 1 && isMembership(cursor.tokens.get(cursor.index - 2)) && open?.text !== "{";
    const first = cursor.index;
    for (let isSeparated = true, done = 0; ; ) {
      const token = cursor.next;
      if (token.kind === "end" || token.kind === "close") {
        // The brackets of [0, 1) need not match.
        if (mayBeInterval && items.length === 2 && /^[)\]]$/.test(token.text)) cursor.take();
        else cursor.close(open);
        context.joinsLines = outer;
        return items;
      }
      if (token.kind === "comma" || token.kind === "newline") {
        isSeparated ||= token.kind === "comma" || !context.joinsLines;
        cursor.take();
        continue;
      }
      const followsList = token.kind === "open" && !isSeparated && items.at(-1)?.kind === "list";
      if (!isSeparated && !followsList && !context.isLoose)
        cursor.unexpected(
          token,
          "an operator or a comma",
          adviceBetween(cursor.previous, token, context.hasRelations),
        );
      done = this.addMember(items, done, first, 0);
      isSeparated = false;
    }
  }

  /**
   * Reads one more member of the row or list that starts at the token `first`, and puts members away if that is long.
   * `done` is the number of those that have had their turn. Returns its new value.
   */
  private addMember(members: Syntax[], done: number, first: number, least: number): number {
    const { cursor } = this;
    const start = cursor.index;
    members.push(this.expression(least));
    if (cursor.index - first <= LONG) return done;
    this.store ??= new SyntaxStore(cursor.tokens);
    // A long member has put away its own.
    const end = members.length - Number(cursor.index - start > LONG);
    for (let i = done; i < end; i++) members[i] = this.store.put(members[i]);
    return members.length;
  }

  private expression(least: number): Syntax {
    const { cursor, context } = this;
    if (++this.depth > MAX_DEPTH) {
      fail(cursor.next, `Brackets and operators may be nested ${MAX_DEPTH} deep at most.`);
    }
    reachedIn(PASS.syntax, cursor.next.start, this.source.text);
    const first = cursor.index;
    let left = this.operand();
    context.lastOperand = left;
    for (let next = nextOperator(cursor, context); next && PRECEDENCE[next.kind] > least; ) {
      const { kind, token } = next;
      const parts = [left];
      const operators: Token[] = [];
      let done = cursor.index - first > LONG ? 1 : 0;
      for (; next?.kind === kind; next = nextOperator(cursor, context)) {
        cursor.index = next.after;
        noteSpelling(this.source, kind, next.token, cursor.previous);
        if (kind === "relation" || kind === "shift" || operators.length === 0) operators.push(next.token);
        done = this.addMember(parts, done, first, PRECEDENCE[kind]);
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
      left = kind === "shift" ? implicationsOf(left) : withInterval(this.source, left);
    }
    this.depth--;
    return left;
  }

  private operand(): Syntax {
    const { cursor, context } = this;
    while (cursor.next.kind === "newline") cursor.take();
    const token = cursor.take();
    const { kind, text, start } = token;
    const node = (as: Syntax["kind"], parts: readonly Syntax[] = NONE, label = text): Syntax => ({
      kind: as,
      text: label,
      parts,
      operators: NONE,
      start,
      end: cursor.previous.end,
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
        return context.hasRelations
          ? this.expression(TIGHTEST)
          : cursor.unexpected(token, "a formula or a term");
      case "open": {
        const items = this.items(token);
        if (text === "(" && items.length === 1 && isTheoryCall(items[0].kind))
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
        if (cursor.next.kind !== "open") return node(kind);
        const afterName = cursor.index;
        const call = this.ownNames.has(text) ? undefined : this.squareCall(token);
        if (call) return this.withIndexes(call);
        const args = this.argumentsOf(/^m(?:ax|in)$/.test(text) && cursor.next.text === "{" ? "{" : "(");
        const plain = node(this.builtIn(text, args.length) ?? kind, args);
        const isCalled = cursor.index !== afterName && !this.ownNames.has(text);
        return this.withIndexes((isCalled && this.operatorCall(token, plain)) || plain);
      }
      case "number":
      case "true":
      case "false":
        return node(kind);
      default:
        return cursor.unexpected(token, "a formula or a term");
    }
  }

  /** Wolfram's And[p, q]. With arguments that the operator does not take, as in Max[i], the name is an array's. */
  private squareCall(name: Token): Syntax | undefined {
    const { cursor, context } = this;
    if (!opensIndex(name, cursor.next) || !/^[A-Z]/.test(name.text)) return undefined;
    this.calls.refuseUnsupported(name);
    if (NUMERIC_FUNCTION.test(name.text)) refuse(name, "nonlinear", name.text);
    if (name.text === "Element" && cursor.tokens.get(cursor.index + 2)?.kind === "comma") failAtElement(name);
    if (DOUBTFUL_NAME.test(name.text))
      this.source.warn(name, `${quote(name.text)} was read as an array, not as an operator.`);
    const afterIndex = cursor.tokens.get(cursor.index + 2);
    if (!meaningOf(name.text) || afterIndex?.kind === "colon" || afterIndex?.kind === "update")
      return undefined;
    const args = this.argumentsOf("[");
    const at = { start: name.start, end: cursor.previous.end };
    const call = this.calls.nodeOf(name, args, at, context.hasRelations);
    if (call) return call;
    let term: Syntax = { ...name, kind: "name", parts: NONE, operators: NONE };
    for (const index of args)
      term = { ...at, kind: INDEXING, text: "[", parts: [term, index], operators: NONE };
    return term;
  }

  /** What an application means if its name is an operator's, or has an exponent. */
  private operatorCall(name: Token, application: Syntax): Syntax | undefined {
    const { calls, context, cursor, powers, source } = this;
    const { parts } = application;
    calls.refuseUnsupported(name);
    const power = powers.split(name.text);
    if (!power) return calls.nodeOf(name, parts, application, context.hasRelations);
    const { base, times } = power;
    // Logic books mark the arity of a symbol in the same way, as in P²(a, b).
    if (parts.length === Number(times) && parts.length > 1) {
      source.warn(
        name,
        `${quote(name.text)} was read as a name of its own, not as ${quote(base)} iterated.`,
        "arity",
      );
      return undefined;
    }
    if (parts.length !== 1)
      fail(name, `Only a function of one argument can be iterated, but ${quote(base)} has ${parts.length}.`);
    if (!this.ownNames.has(base) && (this.builtIn(base, 1) || meaningOf(base)))
      fail(name, `The operator ${quote(base)} cannot have an exponent.`);
    this.hasArithmetic ??= cursor.tokens.has(
      ({ kind }) => kind === "compare" || kind === "plus" || kind === "number",
    );
    if (this.hasArithmetic && Number(times) > 1) powers.noteArithmetic(application, base);
    return powers.iterate(base, times, parts[0], application);
  }

  private builtIn(name: string, arity: number): Syntax["kind"] | undefined {
    if (arity === 0 || this.ownNames.has(name)) return undefined;
    const operator = THEORY_CALLS.get(name);
    if (operator) return operator.domain.length === arity ? operator.op : undefined;
    return this.context.hasRelations && FUNCTION_ARITIES.get(name) === arity
      ? (name as Syntax["kind"])
      : undefined;
  }

  /** Reads on through a[i], a[i := v] and a[i][j]. a[i, j] is the same as the last. */
  private withIndexes(array: Syntax): Syntax {
    const { cursor, context } = this;
    let term = array;
    while (opensIndex(cursor.previous, cursor.next)) {
      const open = cursor.take();
      const indexes: Syntax[] = [];
      context.argumentDepth++;
      do indexes.push(this.expression(PRECEDENCE.implies));
      while (cursor.takeIf(({ text }) => text === ","));
      const isWrite = indexes.length === 1 && cursor.takeIf(isAssignment);
      const value = isWrite ? [this.expression(PRECEDENCE.implies)] : NONE;
      context.argumentDepth--;
      const close = cursor.next;
      if (close.kind !== "close" && close.kind !== "end") cursor.unexpected(close, "“]”");
      cursor.close(open);
      for (const index of indexes) {
        const parts = [term, index, ...value];
        term = {
          kind: isWrite ? UPDATING : INDEXING,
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
    const open = this.cursor.take();
    const items = open.text === "{" ? this.items(open) : NONE;
    return items.length === 1
      ? items[0]
      : fail(command, `Expected two terms in braces, as in ${command.text}{5}{2}.`);
  }

  /** In `\bar{x}_1` the subscript belongs to the name inside, and so do the arguments in `\bar{P}(a)`. */
  private withSubscript(inner: Syntax): Syntax {
    const { cursor } = this;
    if (inner.kind !== "name" || inner.parts.length > 0) return inner;
    const { next } = cursor;
    const hasSubscript = next.kind === "name" && next.text[0] === "_" && next.start === cursor.previous.end;
    if (hasSubscript) cursor.take();
    const text = hasSubscript ? inner.text + next.text : inner.text;
    return { ...unpacked(inner), text, parts: this.argumentsOf() };
  }

  private argumentsOf(bracket = "("): readonly Syntax[] {
    const { cursor, context } = this;
    const open = cursor.next;
    if (open.kind !== "open" || open.text !== bracket) return NONE;
    cursor.take();
    context.argumentDepth++;
    const args = this.items(open);
    context.argumentDepth--;
    return args;
  }
}
