import { MAX_NAME_LENGTH, printLimit } from "../limits.ts";
import { fail, type SourceSpan } from "../source.ts";

/** In the order of Unicode, from α. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );

const FONT = String.raw`\\(?:math(?:it|rm|sf|tt|bf|cal)|text(?:it|rm|sf|tt|bf)?|mbox|operatorname)`;
const GREEK_COMMAND = String.raw`\\(?:var)?(${GREEK.map((name) => `[${name[0]}${name[0].toUpperCase()}]${name.slice(1)}`).join("|")})(?![a-zA-Z])`;

/** A name with its subscripts, dots, primes and overlines. The bound keeps the matcher's stack small. */
export const WORD = new RegExp(
  String.raw`(?:[\p{L}_∆]|\\(?:max|min)(?![a-zA-Z])|${GREEK_COMMAND}|${FONT}\{[\p{L}\p{N}_\\ ]+\})(?:_\{[\p{L}\p{N},_ +−\-]+\}|\\_|\.(?=[\p{L}\p{N}])|[\p{L}\p{N}_'′″’¯]|(?!\u0338)\p{M}){0,${MAX_NAME_LENGTH}}`,
  "uy",
);

export const NUMBER =
  /\d*\.\d+|\d+(?![\d０-９𝟎-𝟿]|\u0304|\u0305)|(?:[\d０-９𝟎-𝟿](?:\u0304|\u0305)*){1,1000}(?:\.\d+)?/uy;

const NUMBER_SET = /\\(?:mathbb|Bbb|mathds) ?\{?([ZRQN])\}?|(?<=(?:\\in|[∈:]) {0,9})\\([ZRQN])(?![a-zA-Z])/y;

/** LaTeX's spelling of ℤ, ℝ, ℚ or ℕ at an offset. */
export function numberSetAt(text: string, at: number): { name: string; length: number } | undefined {
  NUMBER_SET.lastIndex = at;
  const match = NUMBER_SET.exec(text);
  return match ? { name: "ℤℝℚℕ"["ZRQN".indexOf(match[1] ?? match[2])], length: match[0].length } : undefined;
}

const LATEX = new RegExp(String.raw`${GREEK_COMMAND}|${FONT}|[\\{} ]`, "g");

/** Letters that differ from plain ones only in their typeface. Superscripts stay, as x² is not x2. */
const STYLED = /[\u{1d400}-\u{1d7ff}ℎℓϕϵµﬀ-ﬆ０-ｚ]/gu;

const OVERLINES = /[\u0304\u0305¯]/g;

function greekLetter(name: string): string {
  const letter = String.fromCharCode(0x3b1 + GREEK.indexOf(name.toLowerCase()));
  return name[0] < "a" ? letter.toUpperCase() : letter;
}

/** The name that a word spells, and the number of overlines that negate it. */
export function readWord(word: string, at: SourceSpan): { name: string; overlines: number } {
  if (/^[\d.]+$/.test(word)) return { name: word, overlines: 0 };
  if (word.length > MAX_NAME_LENGTH)
    fail(at, `A name has ${printLimit(MAX_NAME_LENGTH)} characters at most.`);
  if (/^[\w.]+$/.test(word)) return { name: word, overlines: 0 };
  const plain = word
    .replace(LATEX, (_, greek?: string) => (greek ? greekLetter(greek) : ""))
    .replace(STYLED, (letter) => letter.normalize("NFKC"))
    .replaceAll(",", "_")
    .replaceAll("−", "-")
    .replace("∆", "Δ")
    // Without its braces, x_{i+1} would be printed as a sum.
    .replace(/_([\p{L}\p{N}]*[+-][\p{L}\p{N}_+-]*)/u, "_{$1}")
    .replace(/[′’]/g, "'")
    .replaceAll("″", "''")
    .normalize("NFD");
  if (!plain) fail(at, "Expected a name here.");
  const bare = plain.replace(OVERLINES, "");
  const marked = (plain.match(/\P{M}\p{M}*/gu) ?? []).filter((letter) => letter !== "¯");
  const stem = marked.filter((letter) => /\p{Lu}|\p{Ll}|\p{Lo}/u.test(letter));
  const counts = (stem.length > 1 ? stem : marked).map((letter) => letter.match(OVERLINES)?.length ?? 0);
  if (stem.length > 1 && counts.includes(0)) {
    // A macron on some letters of a longer word is part of its spelling, as in Latvian or Māori.
    if (/[\u0305¯]/.test(plain)) fail(at, "The overline covers only part of this name. Write ¬ before it.");
    return { name: plain.normalize("NFC"), overlines: 0 };
  }
  return { name: bare.normalize("NFC"), overlines: Math.max(...counts, Number(bare !== plain)) };
}
