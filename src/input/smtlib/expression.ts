import { reached } from "../progress.ts";
import { fail, matchAt, quote, type SourceSpan } from "../source.ts";

/** An S-expression. A quoted symbol's text is without its bars, and only a list has items. */
export interface Expression extends SourceSpan {
  readonly kind: "list" | "symbol" | "quoted" | "keyword" | "number" | "bits" | "string";
  readonly text: string;
  readonly items: readonly Expression[];
}

/** z3 does not let these be declared, even between bars. As names they get one more #: `|as#|`. */
export const NEEDS_ESCAPE =
  /^(?:[!_=]|=>|as|let|exists|forall|lambda|match|true|false|not|and|x?or|distinct|ite|implies|iff?|equals|equiv|choice)#*$/;

const NO_ITEMS: readonly Expression[] = [];
const BLANK = /[\s\u200b]+|;[^\r\n]*/y;
const WORD = /[^\s\u200b()|";]+/y;

const OPEN = 40;
const CLOSE = 41;

/** Whether an ASCII character may be part of a word. */
const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(matchAt(WORD, String.fromCharCode(code), 0) !== ""),
);

/**
 * Yields the top-level expressions one at a time, so that nothing after `(exit)` is read.
 * `offset` is where the text starts, if it is a piece of a longer one.
 */
export function* readExpressions(text: string, offset = 0): Generator<Expression, undefined> {
  const stack: ReaderStack = { items: [], open: [] };
  for (let next = expressionAt(text, 0, offset, stack); next; ) {
    yield next;
    reached(next.end);
    next = expressionAt(text, next.end - offset, offset, stack);
  }
}

/** Kept between expressions, because making and shrinking arrays would take most of the time. */
interface ReaderStack {
  readonly items: Expression[];
  /** For each open list, its start and the index of its first item. */
  readonly open: number[];
}

/** Undefined if only blanks are left. */
function expressionAt(
  text: string,
  from: number,
  offset: number,
  { items, open }: ReaderStack,
): Expression | undefined {
  let depth = 0;
  let size = 0;
  for (let at = from; at < text.length; ) {
    const code = text.charCodeAt(at);
    // A space, a line feed, or the mark that ends a DOS file.
    if (code === 32 || code === 10 || code === 26) {
      at++;
      continue;
    }
    if (code === OPEN) {
      open[2 * depth] = offset + at++;
      open[2 * depth++ + 1] = size;
      continue;
    }
    let item: Expression | undefined;
    if (code === CLOSE) {
      if (depth-- === 0) fail({ start: offset + at }, "This “)” closes nothing.");
      const first = open[2 * depth + 1];
      item = expression("list", "", items.slice(first, size), open[2 * depth], offset + at + 1);
      size = first;
    } else item = tokenAt(text, at, offset);
    if (!item) at += matchAt(BLANK, text, at).length;
    else if (depth === 0) return item;
    else {
      items[size++] = item;
      at = item.end - offset;
    }
  }
  if (depth > 0) fail({ start: open[0] }, "This “(” is never closed.");
  return undefined;
}

const expression = (
  kind: Expression["kind"],
  text: string,
  items: readonly Expression[],
  start: number,
  end: number,
): Expression => ({ kind, text, items, start, end });

function tokenAt(text: string, start: number, offset: number): Expression | undefined {
  let end = start;
  let code = 0;
  for (; end < text.length; end++) {
    code = text.charCodeAt(end);
    if (code > 127 || IS_IN_WORD[code] === 0) break;
  }
  const word = code > 127 ? matchAt(WORD, text, start) : text.slice(start, end);
  if (word !== "")
    return expression(kindOfWord(word), word, NO_ITEMS, offset + start, offset + start + word.length);
  const first = text[start];
  if (first !== "|" && first !== '"') return undefined;
  let close = text.indexOf(first, start + 1);
  while (first === '"' && close > 0 && text[close + 1] === first) close = text.indexOf(first, close + 2);
  if (close < 0) fail({ start: offset + start }, `This ${first} is never closed.`);
  const content = text.slice(start + 1, close);
  const name =
    first === "|" && content.endsWith("#") && NEEDS_ESCAPE.test(content) ? content.slice(0, -1) : content;
  return expression(first === "|" ? "quoted" : "string", name, NO_ITEMS, offset + start, offset + close + 1);
}

function kindOfWord(word: string): Expression["kind"] {
  const first = word[0];
  if (first === ":") return "keyword";
  if (first === "#") return /^#[bx]/.test(word) ? "bits" : "symbol";
  const code = word.charCodeAt(0);
  return code >= 48 && code <= 57 && /^\d+(?:\.\d*)?$/.test(word) ? "number" : "symbol";
}

export const isSymbol = ({ kind }: Expression): boolean => kind === "symbol" || kind === "quoted";

/** The unquoted word that a list starts with, or "". */
export const headOf = ({ items }: Expression): string =>
  items.length > 0 && items[0].kind === "symbol" ? items[0].text : "";

export const nameOf = (expression: Expression): string =>
  isSymbol(expression) ? expression.text : fail(expression, "Expected a name here.");

export const itemsOf = (expression: Expression): readonly Expression[] =>
  expression.kind === "list" ? expression.items : fail(expression, "Expected a list in brackets here.");

/** The items after the head, of which there must be as many as `form` shows. */
export function partsOf(list: Expression, least: number, form: string, most = least): Expression[] {
  const parts = list.items.slice(1);
  if (parts.length >= least && parts.length <= most) return parts;
  fail(parts[most] ?? list, `Expected (${`${headOf(list)} ${form}`.trim()}).`);
}

/** A list such as `((x U) (y U))`, in which no name comes twice. */
export function bindingsOf(list: Expression, what: "SORT" | "TERM"): Map<string, Expression> {
  const bindings = new Map<string, Expression>();
  for (const binding of itemsOf(list)) {
    if (binding.items.length !== 2) fail(binding, `Expected (NAME ${what}) here.`);
    const name = nameOf(binding.items[0]);
    if (bindings.has(name)) fail(binding, `${quote(name)} is bound twice.`);
    bindings.set(name, binding.items[1]);
  }
  return bindings;
}
