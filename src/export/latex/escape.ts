import { type Markup, oneLine } from "../markup.ts";
import { isForeign, LOWERED, SYMBOLS, textCharacter } from "./characters.ts";

/** TeX breaks a formula only at its operators. One longer than this may also break at commas and brackets. */
const LONG = 30;

/** A word, an infix word, a subscript, a space that TeX would not put back, or any one character. */
const TOKEN = new RegExp(
  `[a-zA-Z]{1,20}|\\d{1,20}| (?:div|mod) |${LOWERED.source}| ?[∨∧→↔⊕=≠<>≤≥+−∈∉⊆⊈∪∩∖] ?|, ?|.`,
  "gsu",
);

function mathToken(token: string, afterWord: boolean): string {
  if (/^[a-zA-Z]{2,}$/.test(token)) return `\\mathit{${token}}`;
  if (token === " div " || token === " mod ") return `\\mathbin{\\mathrm{${token.trim()}}}`;
  if (LOWERED.test(token)) return `${afterWord ? "" : "{}"}_{${texMath(token.normalize("NFKC"))}}`;
  if (token === " ") return "\\ ";
  const sign = token.replaceAll(" ", "");
  const symbol =
    SYMBOLS.get(sign) ?? (/^[!-_a-z]+$/.test(sign) ? sign : `\\text{\\itshape${textCharacter(sign)}}`);
  const spaced = token.replace(sign, () => symbol);
  return /\\[a-zA-Z]+$/.test(spaced) ? `${spaced} ` : spaced;
}

/** Printed symbols as TeX's mathematics, in ASCII. No character of a name is left active. */
export function texMath(text: string): string {
  const tokens = oneLine(text).normalize("NFC").match(TOKEN) ?? [];
  const breaks = (token: string): string =>
    (text.length > LONG && /^[,(_]|^.{20}/.test(token)) || isForeign(token.trim()) ? "\\allowbreak " : "";
  return tokens
    .map((token, i) => mathToken(token, /[a-zα-ω]$/i.test(tokens[i - 1] ?? "")) + breaks(token))
    .join("");
}

/** Text as TeX's text, in ASCII. */
export function texText(text: string): string {
  return oneLine(text)
    .normalize("NFC")
    .replace(new RegExp(`${LOWERED.source}|-(?=-)|[^-a-zA-Z0-9 .,;:!?()/'*+=@]`, "gu"), (found) => {
      if (found === "-") return "-{}";
      // A bare bracket would end an optional argument, such as the short form of a frame's title.
      if (found === "[" || found === "]") return `{${found}}`;
      return LOWERED.test(found) ? `\\ensuremath{${texMath(found)}}` : textCharacter(found);
    });
}

export const LATEX: Markup = {
  text: texText,
  symbols: texMath,
  overlined: (symbols) => `\\overline{${symbols}}`,
  bold: (symbols) => `\\boldsymbol{${symbols}}`,
  raised: (symbols, mark) =>
    `${/^\(.*\)$/s.test(symbols) ? symbols : `{${symbols}}`}^{${/^[dD]$/.test(mark) ? `\\mathsf{${mark}}` : mark}}`,
  formula: (symbols) => `$${symbols || "{}"}$`,
  or: " \\lor ",
  comma: ",\\allowbreak ",
  gap: "\\hskip.5em ",
};
