// Running text in a picture. Every `Phrase` is such a text.
import type { Clause, Literal } from "../logic/clause.ts";
import { markUp, type Part } from "../logic/phrase.ts";
import { printTerm } from "../logic/print.ts";
import type { Term } from "../logic/term.ts";
import type { Action, Colour, Font, Optional } from "./style.ts";

/** Between a span's ground and its text. */
export const SPAN_PAD = 3;

export interface TextSpan extends Font {
  readonly span: RichText;
  readonly title?: string;
  /** A ground with round corners. */
  readonly fill?: Colour;
  readonly struck?: boolean;
  /** For screen readers only. */
  readonly unseen?: boolean;
  /** It is a link, which exports leave out. */
  readonly action?: Action;
}

export type Inline =
  | Part
  /** Set as it stands, unlike `math`, whose negations follow the course's notation. */
  | { readonly formula: string }
  | { readonly literal: Literal; readonly maxLength: number }
  | { readonly clause: Clause; readonly atMost: number }
  | TextSpan;

export type RichText = Inline | readonly Optional<RichText>[];

const isList = (text: RichText): text is readonly Optional<RichText>[] => Array.isArray(text);

export const inlinesOf = (text: Optional<RichText>): Inline[] =>
  !text ? [] : isList(text) ? text.flatMap(inlinesOf) : [text];

/** Like `say`, for any text. */
export const rich = (template: TemplateStringsArray, ...values: (Optional<RichText> | number)[]): RichText =>
  template.flatMap((piece, i) => {
    const value = values[i];
    return [...markUp(piece), ...inlinesOf(typeof value === "number" ? value.toLocaleString("en") : value)];
  });

export const span = (span: RichText, look: Omit<TextSpan, "span">): TextSpan => ({ span, ...look });

export const formula = (formula: string): Inline => ({ formula });

export const strong = (text: RichText, colour?: Colour): TextSpan => span(text, { bold: true, colour });

export const link = (text: string, action: Action): TextSpan => span(text, { action });

export const unseen = (text: RichText): TextSpan => span(text, { unseen: true });

/** A term that is cut short shows whole under the pointer. */
export function termText(term: Term, maxLength: number): Inline {
  const [short, whole] = [printTerm(term, maxLength), printTerm(term)];
  return short === whole ? formula(short) : span(formula(short), { title: whole });
}

export const joined = (texts: readonly RichText[], between: RichText): RichText =>
  texts.map((text, i) => [i > 0 && between, text]);
