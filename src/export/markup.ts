import type { Setup } from "../derivation/derivation.ts";
import type { Literal } from "../logic/clause.ts";
import type { Part } from "../logic/phrase.ts";
import { withOverline } from "../pictures/plain-text.ts";
import { BULLETS, spell } from "../teaching/spelling.ts";

const MAX_LITERAL_LENGTH = 400;

/** A part of a phrase, a literal that carries the name of its clause, or the wide space between two literals of M. */
export type PrintedPart =
  | Part
  | { readonly literal: Literal; readonly decision?: boolean; readonly reason: string | undefined }
  | { readonly gap: true };

export type Pieces = readonly PrintedPart[];

/** How a format writes things. Only `text` and `symbols` see the user's words, and they escape them. */
export interface Markup {
  text(text: string): string;
  symbols(text: string): string;
  overlined(symbols: string): string;
  bold(symbols: string): string;
  /** The mark is d or D, or else symbols. */
  raised(symbols: string, mark: string): string;
  /** Sets symbols within text. */
  formula(symbols: string): string;
  readonly or: string;
  readonly comma: string;
  readonly gap: string;
}

export type Notation = Pick<Setup, "problem" | "settings">;

function writeLiteral(
  markup: Markup,
  { problem, settings }: Notation,
  literal: Literal,
  decision = false,
  reason?: string,
): string {
  const { text, overlined } = spell(problem, settings, literal, MAX_LITERAL_LENGTH);
  const written = overlined ? markup.overlined(markup.symbols(text)) : markup.symbols(text);
  const base = text.includes(" ") ? `(${written})` : written;
  if (reason) return markup.raised(base, markup.symbols(reason));
  const mark = decision ? settings.decisionMark : "none";
  if (mark === "d" || mark === "D") return markup.raised(base, mark);
  if (mark === "bold") return markup.bold(written);
  return mark === "none" ? written : markup.symbols(BULLETS[mark]) + written;
}

/** A phrase in the course's notation. */
export function write(markup: Markup, notation: Notation, phrase: Pieces): string {
  const symbolsOf = (part: Exclude<PrintedPart, string | { gap: true }>): string => {
    if ("math" in part)
      return markup.symbols(
        part.isSchema ? part.math.replaceAll("N", notation.settings.clauseSet) : part.math,
      );
    if ("literal" in part)
      return writeLiteral(
        markup,
        notation,
        part.literal,
        part.decision,
        "reason" in part ? part.reason : undefined,
      );
    const literals = part.clause.map((literal) => writeLiteral(markup, notation, literal));
    if (notation.settings.clauseForm === "set")
      return markup.symbols("{") + literals.join(markup.comma) + markup.symbols("}");
    return literals.join(markup.or) || markup.symbols("⊥");
  };
  return phrase
    .map((part) =>
      typeof part === "string"
        ? markup.text(part)
        : "gap" in part
          ? markup.gap
          : markup.formula(symbolsOf(part)),
    )
    .join("");
}

/** Literals such as a = b cannot be told apart by spaces alone. */
export const needsCommas = ({ problem, settings }: Notation, trail: Pieces): boolean =>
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
  overlined: withOverline,
  bold: (symbols) => `${symbols.includes(" ") ? `(${symbols})` : symbols}ᵈ`,
  raised: (symbols, mark) => symbols + (mark === "d" ? "ᵈ" : mark === "D" ? "ᴰ" : `^${mark}`),
  formula: (symbols) => symbols,
  or: " ∨ ",
  comma: ", ",
  gap: " ",
};
