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

/**
 * Yields the top-level expressions one at a time, so that nothing after `(exit)` is read.
 * `offset` is where the text starts, if it is a piece of a longer one.
 */
export function* readExpressions(text: string, offset = 0): Generator<Expression, undefined> {
  const open: { start: number; firstItem: number }[] = [];
  const items: Expression[] = [];
  let at = 0;
  while (at < text.length) {
    const character = text[at];
    if (character === " " || character === "\n" || character === "\x1a") {
      at++;
    } else if (character === "(") {
      open.push({ start: offset + at++, firstItem: items.length });
    } else if (character === ")") {
      const { start, firstItem } = open.pop() ?? fail({ start: offset + at }, "This “)” closes nothing.");
      items.push({ kind: "list", text: "", items: items.splice(firstItem), start, end: offset + ++at });
    } else {
      const token = readToken(text, at, offset);
      if (token) items.push(token);
      at = token ? token.end - offset : at + matchAt(BLANK, text, at).length;
    }
    if (open.length === 0 && items.length > 0) yield* items.splice(0);
  }
  if (open.length > 0) fail(open[0], "This “(” is never closed.");
}

function readToken(text: string, start: number, offset: number): Expression | undefined {
  const token = (kind: Expression["kind"], content: string, end: number): Expression => ({
    kind,
    text: content,
    items: NO_ITEMS,
    start: offset + start,
    end: offset + end,
  });
  const first = text[start];
  if (first === "|" || first === '"') {
    let close = text.indexOf(first, start + 1);
    while (first === '"' && close > 0 && text[close + 1] === first) close = text.indexOf(first, close + 2);
    if (close < 0) fail({ start: offset + start }, `This ${first} is never closed.`);
    const content = text.slice(start + 1, close);
    if (first === '"') return token("string", content, close + 1);
    return token("quoted", NEEDS_ESCAPE.test(content) ? content.replace(/#$/, "") : content, close + 1);
  }
  const word = matchAt(WORD, text, start);
  return word ? token(kindOfWord(word), word, start + word.length) : undefined;
}

function kindOfWord(word: string): Expression["kind"] {
  if (word[0] === ":") return "keyword";
  if (word[0] > "9") return "symbol";
  if (/^#[bx]/.test(word)) return "bits";
  return /^\d+(?:\.\d*)?$/.test(word) ? "number" : "symbol";
}

export const isSymbol = ({ kind }: Expression): boolean => kind === "symbol" || kind === "quoted";

/** The unquoted word that a list starts with, or "". */
export const headOf = ({ items }: Expression): string => (items[0]?.kind === "symbol" ? items[0].text : "");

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
