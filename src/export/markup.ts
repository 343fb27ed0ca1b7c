import type { Setup } from "../derivation/derivation.ts";
import type { Literal } from "../logic/clause.ts";
import type { Part, Phrase } from "../logic/phrase.ts";
import { spell } from "../teaching/spelling.ts";

const MAX_LITERAL_LENGTH = 400;

/** How a format writes things. Only `text` and `symbols` see the user's words, and they escape them. */
export interface Markup {
  text(text: string): string;
  symbols(text: string): string;
  overlined(symbols: string): string;
  bold(symbols: string): string;
  raisedD(symbols: string, bracketed: boolean): string;
  /** Sets symbols within text. */
  formula(symbols: string): string;
  readonly or: string;
}

export type Notation = Pick<Setup, "problem" | "settings">;

function writeLiteral(
  markup: Markup,
  { problem, settings }: Notation,
  literal: Literal,
  decision = false,
): string {
  const { text, overlined } = spell(problem, settings, literal, MAX_LITERAL_LENGTH);
  const written = overlined ? markup.overlined(markup.symbols(text)) : markup.symbols(text);
  if (!decision) return written;
  if (settings.decisionMark === "bold") return markup.bold(written);
  if (settings.decisionMark === "bullet") return markup.symbols("•") + written;
  return markup.raisedD(written, text.includes(" "));
}

/** A phrase in the course's notation. */
export function write(markup: Markup, notation: Notation, phrase: Phrase): string {
  const symbolsOf = (part: Exclude<Part, string>): string => {
    if ("math" in part) return markup.symbols(part.math);
    if ("literal" in part) return writeLiteral(markup, notation, part.literal, part.decision);
    const literals = part.clause.map((literal) => writeLiteral(markup, notation, literal));
    return literals.join(markup.or) || markup.symbols("⊥");
  };
  return phrase
    .map((part) => (typeof part === "string" ? markup.text(part) : markup.formula(symbolsOf(part))))
    .join("");
}

/** Literals such as a = b cannot be told apart by spaces alone. */
export const needsCommas = ({ problem, settings }: Notation, trail: readonly Part[]): boolean =>
  trail.some(
    (part) =>
      typeof part !== "string" &&
      "literal" in part &&
      spell(problem, settings, part.literal).text.includes(" "),
  );

/** A name may hold line ends, and signs that reorder text. Here they would end a comment or a table's row. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu, " ");

export const paragraphsOf = (note: string | undefined): string[] =>
  (note ?? "").split(/\n\s*\n/).filter((paragraph) => paragraph.trim() !== "");

/** Unicode with no markup at all. It has no bold, so such decisions get the raised d. */
export const PLAIN: Markup = {
  text: oneLine,
  symbols: oneLine,
  overlined: (symbols) => symbols.replace(/./gu, "$&\u0305"),
  bold: (symbols) => PLAIN.raisedD(symbols, symbols.includes(" ")),
  raisedD: (symbols, bracketed) => (bracketed ? `(${symbols})ᵈ` : `${symbols}ᵈ`),
  formula: (symbols) => symbols,
  or: " ∨ ",
};
