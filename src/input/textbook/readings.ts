import { quote, type Source } from "../source.ts";
import type { TokenKind } from "./spellings.ts";
import type { Infix } from "./syntax.ts";
import type { Token } from "./token-list.ts";

export const BOOLEAN_ALGEBRA: Partial<Record<TokenKind, Infix>> = { plus: "or", times: "and" };

/** The kind of the warnings about a dash before every line. */
export const DASHES = "dashes";

/** The space in `3 y` may stand for a lost comma, and `1e3` may be meant as 1000. */
function noteProduct(source: Source, number: Token, factor: Token): void {
  if (number.kind !== "number" || factor.kind !== "name") return;
  const gap = source.text.slice(number.end, factor.start);
  const isDoubtful = gap
    ? gap.trim() === ""
    : /^e\d/i.test(factor.text) ||
      (/^e$/i.test(factor.text) && /^[-+]\d/.test(source.text.slice(factor.end, factor.end + 2)));
  if (isDoubtful && !source.hasWarned("product")) {
    const written = quote(source.text.slice(number.start, factor.end));
    source.warn(number, `${written} was read as a product.`, "product");
  }
}

/** Warns where a token, read as an operator of this kind, might mean something else. */
export function noteSpelling(source: Source, kind: TokenKind | Infix, token: Token, previous: Token): void {
  const { text, start, end } = token;
  if (kind === "times" && token.kind !== kind) noteProduct(source, previous, token);
  else if (text === "(") source.warn(token, "Brackets side by side were read as joined by ∧.");
  else if (kind !== token.kind && token.kind in BOOLEAN_ALGEBRA) {
    source.warn(token, "+ and · were read as ∨ and ∧.");
  } else if (kind === "minus" && source.text[end] === " " && /^[\n\r]?$/.test(source.text[start - 1] ?? "")) {
    if (source.hasWarned(DASHES)) return;
    source.warn(token, "The dash at the start of this line was read as ¬ or a minus, not as a bullet.");
  } else if (text === "~" && /\\[a-z]{2}/.test(source.text.slice(Math.max(0, start - 8), end + 3))) {
    source.warn(token, "“~” was read as ¬, not as LaTeX's space.");
  }
}
