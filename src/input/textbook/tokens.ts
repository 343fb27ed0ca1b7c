import { MAX_TOKENS, printLimit } from "../limits.ts";
import { PASS, reachedIn } from "../progress.ts";
import { fail, matchAt, quote, refuse, type Source } from "../source.ts";
import { Bars } from "./bars.ts";
import { withPrefixConnectives } from "./calls.ts";
import { checkComment, isRemainder } from "./comments.ts";
import { KnownWords } from "./known-words.ts";
import { differenceSigns, endsOperand, endsTerm, withSetWords } from "./operator-words.ts";
import { exponentReader } from "./powers.ts";
import { DIFFERENCE } from "./shared-signs.ts";
import { FEATURES, KINDS, SIGN, type TokenKind } from "./spellings.ts";
import { type Token, TokenList } from "./token-list.ts";
import { NUMBER, numberSetAt, readWord, WORD } from "./words.ts";

interface Word {
  readonly kind: TokenKind;
  readonly name: string;
  readonly overlines: number;
  readonly spelling: number;
}

/** Frequent signs that start no longer spelling, and so need none of the patterns. */
const PLAIN_SIGNS: ReadonlySet<string> = new Set("∨∧→↔≠≤≥+,(){}");

/** Frequent signs that start longer spellings, and what shows that they do not. */
const SHORT_SIGNS: ReadonlySet<string> = new Set("¬~!&|=<>-*");
const ENDS_SIGN: ReadonlySet<string> = new Set(" abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

/** A word of ASCII letters, digits and underscores, with no exponent after it. */
const PLAIN_WORD = /[a-zA-Z]\w{0,99}(?=[\n,)]| [^\d^*])/y;

/** A connective or a comma that is no part of a longer spelling. */
const PLAIN_CONNECTIVE = /[∨∧→↔,](?!\*)|[¬~!&|](?=[ a-zA-Z])/y;

const LINE_END = /[\n\r\v\f\u0085\u2028\u2029]|\\\\|\\item\b/y;

const IGNORED = new RegExp(
  [
    /[^\S\n\r\v\f\u2028\u2029]+/,
    // Invisible characters, and the delimiters of mathematics and code.
    /[\u200b-\u200f\u2060-\u2064\u00ad$`]|\ufe0e|\ufe0f/,
    /(?:#(?!b[01]+\b|x[\da-fA-F]+\b)|%|\/\/)[^\n\r]*/,
    // The full stop of a sentence, and the empty trail of a paper's first state ∅ ‖ N.
    /\.(?=[ \t$]*(?:[\n\r]|$))|∅\s*[‖∥]/,
    // An equation's label in LaTeX, and a full stop before a label.
    /\\(?:tag\*?|label)\{[^{}\n\r]{0,200}\}|\.(?=[ \t]*\\tag|[ \t]+\([\d.]+\)[ \t]*(?:[\n\r]|$))/,
    // LaTeX's layout.
    /\\(?!\[[A-Z][a-z]+(?:Equal|All)?\](?!\\\]))(?:[,;:! ()[\]]|(?:q?quad|left|right|[bB]igg?[lr]?|displaystyle|nonumber)(?![a-zA-Z]))/,
    /\\(?:begin|end)\{[a-z*]+\}(?:\{[lcr]+\})?/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "y",
);

/** ½, or \frac12 without braces. */
const SHORT_FRACTION = /[¼-¾⅐-⅞]|\\[dt]?frac ?\d ?\d/y;

/** At the start of a line: a bullet, Prolog's prompt, a comment in the style of SMT-LIB, or the fence of a code block. */
const LINE_OPENING = /[•◦▪‣●○■▶▸►▷➢➤❖◆✓⁃—\uf0a7\uf0b7\uf0d8\uf0fc]|\?- (?=dpll)|(?:;|```)[^\n\r]*/y;

/** Operators that are bullets too, if the first line of a list starts with one. */
const SIGN_BULLET = /[*+·∙∗>](?=[ \t])/y;

const BLANK_REST = /[ \t$]+(?:[\n\r]|\\tag|\([\d.]+\)|$)/y;

const COMMENT_ENDS: ReadonlyMap<string, string> = new Map(Object.entries({ "/*": "*/", "(*": "*)" }));

const BRACKETS = new Map(
  Object.entries({
    "\\lbrace": "{",
    "\\rbrace": "}",
    "（": "(",
    "）": ")",
    "\\lfloor": "⌊",
    "\\rfloor": "⌋",
    "\\lceil": "⌈",
    "\\rceil": "⌉",
    ...Object.fromEntries(["⟨", "\u2329", "〈", "\\langle"].map((angle) => [angle, "["])),
    ...Object.fromEntries(["⟩", "\u232a", "〉", "\\rangle"].map((angle) => [angle, "]"])),
  }),
);

/**
 * Splits textbook notation into tokens, the last of kind `end`. `ownNames` are taken as names whatever
 * their characters, because names that come from SMT-LIB may look like operators or comments.
 * `text` may be the source with parts blanked out.
 */
export function tokenize(
  source: Source,
  ownNames: ReadonlySet<string> = new Set(),
  text = source.text,
): TokenList {
  const ownLengths = [...new Set(Array.from(ownNames, (name) => name.length))].sort((a, b) => b - a);
  const isAligned = /\\begin\{(?:align|array|eqnarray|split|cases)/.test(text);
  const tokens = new TokenList(text.length >> 1);
  const bars = new Bars(text);
  const isDifference = differenceSigns(text);
  // Each word is read once, and all its tokens share one string.
  const words = new Map<string, Word>();
  const plainWords = new KnownWords(text);
  const exponentAt = exponentReader(text);
  const hasLetteredLines = /^[ \t]*a\. /m.test(text) && /^[ \t]*b\. /m.test(text);
  const hasPythonEquality = /[=!]=/.test(text);
  let bullet = "";
  let at = 0;
  const addSpelling = (spelling: number, length: number): void => {
    if (tokens.length >= MAX_TOKENS) {
      const limit = `Textbook notation is limited to ${printLimit(MAX_TOKENS)} names, numbers and signs.`;
      fail({ start: at }, `${limit} Use DIMACS or SMT-LIB for a larger problem.`);
    }
    tokens.append(spelling, at, at + length);
    at += length;
    reachedIn(PASS.tokens, at, source.text);
  };
  const add = (kind: TokenKind, length: number, name = text.slice(at, at + length)): void =>
    addSpelling(tokens.numberOf(kind, name), length);

  function readNew(word: string, kind: "name" | "number"): Word {
    const span = { start: at, end: at + word.length };
    const { name, overlines } = readWord(word, span);
    const lowered = name.toLowerCase();
    const feature = FEATURES.get(lowered);
    if (feature) refuse(span, feature, name);
    const plain = kind === "number" ? name.replace(/^0+(?=\d)/, "") : name;
    const meant = KINDS.get(lowered) ?? kind;
    const read = { kind: meant, name: plain, overlines, spelling: tokens.numberOf(meant, plain) };
    words.set(word, read);
    return read;
  }

  function addWord(word: string, usualKind: "name" | "number"): void {
    const { kind, name, overlines, spelling } = words.get(word) ?? readNew(word, usualKind);
    if (
      kind === "name" &&
      text[at + word.length] === "=" &&
      text[at + word.length + 1] === " " &&
      name.endsWith("6")
    ) {
      source.warn({ start: at }, "The 6 was read as part of this name. If “6=” comes from a PDF, write ≠.");
    }
    for (let i = 0; i < overlines; i++) add("bar", 0);
    addSpelling(spelling, word.length);
    if (kind === "name") addExponent(name);
  }

  /** Every spelling of an iterated function becomes a name such as f². */
  function addExponent(base: string): void {
    const exponent = exponentAt(base, at);
    if (!exponent) return;
    const name = tokens.get(tokens.length - 1);
    at += exponent.length;
    tokens.set(tokens.length - 1, { ...name, text: name.text + exponent.raised, end: at });
  }

  const isClauseName = (token: Token | undefined): boolean =>
    token?.end === at &&
    /^[CKω]\p{N}+$/u.test(token.text) &&
    (tokens.at(-2)?.kind ?? "newline") === "newline";

  /** Takes what a list or a sheet puts before a formula, and says whether there was any. */
  function takeListMark(previous: Token | undefined): boolean {
    const startsLine = !previous || previous.kind === "newline";
    if (startsLine && matchAt(SIGN_BULLET, text, at)) {
      if (!previous || tokens.at(-2)?.kind === "colon") bullet = text[at];
      if (text[at] !== bullet) return false;
      at++;
    } else if (startsLine && /[①-⑳]/.test(text[at])) {
      add("number", 0, text[at].normalize("NFKC"));
      add("colon", 1, ".");
    } else if (startsLine && hasLetteredLines && matchAt(/[a-z]\. /y, text, at)) {
      add("name", 1);
      add("close", 1, ")");
    } else if (
      text[at] === "." &&
      text[at + 1] === " " &&
      isClauseName(previous) &&
      !matchAt(BLANK_REST, text, at + 1)
    ) {
      add("colon", 1);
    } else if (text[at] === "#" && /^clause$/i.test(previous?.text ?? "") && /\d/.test(text[at + 1])) at++;
    else return false;
    return true;
  }

  function addSign(sign: string): void {
    const feature = FEATURES.get(sign);
    if (feature) refuse({ start: at }, feature);
    const kind = KINDS.get(sign) as TokenKind;
    if (kind === "prime" && tokens.at(-1)?.kind !== "close" && tokens.at(-1)?.kind !== kind)
      failAtCharacter(text, at);
    if (BRACKETS.get(sign) === "[" && !(endsOperand(tokens.at(-1)) && tokens.at(-1)?.end === at))
      fail({ start: at }, "Angle brackets follow an array directly, as in a⟨i ◁ v⟩.");
    if (kind === "inclusion")
      fail(
        { start: at },
        `${quote(sign)} may or may not allow equality. Write A ⊆ B, and A ≠ B if that is meant.`,
      );
    if (kind === "open" || kind === "close") bars.noteBracket(kind);
    if (sign === "&" && isAligned) at++;
    // x<-1 compares x with minus one.
    else if (sign === "<-" && /[\d.]/.test(text[at + 2] ?? "")) add("compare", 1);
    // p|-q is a clause, and p |- q is a sequent.
    else if (sign === "|-" && text[at + 2] !== " ") add("or", 1);
    else if (kind === "open" || kind === "close") add(kind, sign.length, BRACKETS.get(sign) ?? sign.at(-1));
    else add(kind, sign.length, sign);
  }

  function addFraction(written: string): void {
    add("fraction", 0, written);
    for (const digits of written.normalize("NFKC").match(written.length > 1 ? /\d/g : /\d+/g) ?? []) {
      add("open", 0, "{");
      add("number", 0, digits);
      add("close", tokens.at(-3)?.kind === "close" ? written.length : 0, "}");
    }
  }

  /** The length of the longest own name here. After an operand, an operator of the same length wins. */
  function ownNameAt(word: string, previous: Token | undefined): number {
    const usual = word || matchAt(SIGN, text, at);
    const least = usual.length + Number(endsOperand(previous) && KINDS.has(usual.toLowerCase()));
    const fits = (length: number): boolean => length >= least && at + length <= text.length;
    return ownLengths.find((length) => fits(length) && ownNames.has(text.slice(at, at + length))) ?? 0;
  }

  /** A short cut past the patterns below for a line end, or for a sign before a space or a letter. */
  function takeUsual(previous: Token | undefined): boolean {
    const character = text[at];
    if (character === "\n") {
      if (!previous || previous.kind === "newline") at++;
      else add("newline", 1);
      return true;
    }
    if (!SHORT_SIGNS.has(character) || !ENDS_SIGN.has(text[at + 1])) return false;
    const bar = character === "|" ? bars.bracketAt(at, previous, endsOperand(previous)) : undefined;
    if (bar) add(bar.kind, bar.length, "|");
    else addSign(character);
    return true;
  }

  /** A short cut for most of a large input: a word that has been read before, or a connective. */
  function takeFrequent(): boolean {
    PLAIN_WORD.lastIndex = PLAIN_CONNECTIVE.lastIndex = at;
    if (PLAIN_WORD.test(text)) {
      const end = PLAIN_WORD.lastIndex;
      let spelling = plainWords.get(at, end);
      if (spelling < 0) {
        spelling = words.get(text.slice(at, end))?.spelling ?? -1;
        if (spelling < 0) return false;
        plainWords.add(at, end, spelling);
      }
      addSpelling(spelling, end - at);
      return true;
    }
    if (isAligned || !PLAIN_CONNECTIVE.test(text)) return false;
    const sign = text[at];
    if (sign === "|" && (bars.isAnyOpen || tokens.kindAt(tokens.length - 1) !== "name")) return false;
    add(KINDS.get(sign) as TokenKind, 1, sign);
    return true;
  }

  while (at < text.length) {
    if (text[at] === " ") {
      at++;
      continue;
    }
    if (ownLengths.length === 0 && takeFrequent()) continue;
    const previous = tokens.at(-1);
    if (ownLengths.length === 0 && takeListMark(previous)) continue;
    if (ownLengths.length === 0 && PLAIN_SIGNS.has(text[at]) && text[at + 1] !== "*") {
      addSign(text[at]);
      continue;
    }
    if (ownLengths.length === 0 && takeUsual(previous)) continue;
    const word = matchAt(WORD, text, at);
    const number =
      word || (text[at] === "." && previous?.end === at && endsOperand(previous))
        ? ""
        : matchAt(NUMBER, text, at);
    const own = ownLengths.length > 0 ? ownNameAt(word || number, previous) : 0;
    const bar = own || word || number ? undefined : bars.bracketAt(at, previous, endsOperand(previous));
    const numberSet = text[at] === "\\" ? numberSetAt(text, at) : undefined;
    const fraction = word || number ? "" : matchAt(SHORT_FRACTION, text, at);
    if (own) {
      add("name", own);
      addExponent(text.slice(at - own, at));
    } else if (text[at] === "%" && endsOperand(previous) && isRemainder(text, at, hasPythonEquality))
      add("mod", 1);
    else if (text.startsWith("**", at) && endsOperand(previous)) refuse({ start: at }, "nonlinear", "**");
    else if (fraction) addFraction(fraction);
    else if (bar) add(bar.kind, bar.length, "|");
    else if (numberSet) add("name", numberSet.length, numberSet.name);
    else if (text[at] === "\\" && previous?.kind !== "number" && isDifference(at) && endsTerm(tokens))
      add(DIFFERENCE, 1);
    else if (word) addWord(word, "name");
    else if (number === "6" && text[at + 1] === "=" && endsOperand(previous)) {
      source.warn({ start: at }, "“6=” was read as ≠, which text copied from a PDF often turns into it.");
      add("unequal", 2);
    } else if (number) addWord(number, "number");
    else {
      const startsLine = !previous || previous.kind === "newline";
      const skipped = ignoredAt(text, at, startsLine);
      const lineEnd = skipped ? "" : matchAt(LINE_END, text, at);
      if (skipped && endsOperand(previous)) checkComment(source, at);
      if (skipped) at += skipped;
      else if (lineEnd && startsLine) at += lineEnd.length;
      else if (lineEnd) add("newline", lineEnd.length);
      // The full stop of a numbered line, as in "1. p ∨ q".
      else if (text[at] === "." && previous?.kind === "number" && previous.end === at) add("colon", 1);
      else addSign(matchAt(SIGN, text, at) || failAtCharacter(text, at));
    }
  }
  tokens.push({ kind: "end", text: "", start: at, end: at });
  return withSetWords(withPrefixConnectives(tokens), ownNames);
}

function ignoredAt(text: string, at: number, startsLine: boolean): number {
  const commentEnd = COMMENT_ENDS.get(text.slice(at, at + 2));
  if (commentEnd) {
    const close = text.indexOf(commentEnd, at + 2);
    return close < 0 ? fail({ start: at }, "This comment is never closed.") : close + 2 - at;
  }
  if (text[at] === "\x1a") return 1;
  const opening = startsLine ? matchAt(LINE_OPENING, text, at) : "";
  return (opening || matchAt(IGNORED, text, at)).length;
}

function failAtCharacter(text: string, start: number): never {
  if (text[start] === "#") refuse({ start }, "bit-vectors");
  const command = matchAt(/\\[a-zA-Z]+/y, text, start);
  if (command) fail({ start }, `The LaTeX command ${quote(command)} has no meaning in a formula.`);
  if (matchAt(/…|⋯|\.\.\./y, text, start)) fail({ start }, "Write out what the dots stand for.");
  const code = text.codePointAt(start) ?? 0;
  const character = String.fromCodePoint(code);
  const unicode = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const hint = /[?\ufffd\p{Co}]/u.test(character) ? " A symbol may have been lost in copying or saving." : "";
  const shown = /\p{C}/u.test(character) ? unicode : `${quote(character)} (${unicode})`;
  fail({ start }, `The character ${shown} has no meaning in a formula.${hint}`);
}
