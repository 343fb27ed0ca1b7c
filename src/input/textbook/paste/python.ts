import { INT } from "../../../logic/term.ts";
import { MAX_DEPTH, MAX_TOKENS } from "../../limits.ts";
import { fail, quote, type Source, type SourceSpan } from "../../source.ts";
import { COUNTS } from "../counts.ts";
import type { Declaration } from "../declarations.ts";
import { isRelation } from "../labels.ts";
import { meaningOf, REFUSED_NAMES } from "../operator-names.ts";
import { type Token, TokenList } from "../token-list.ts";
import { tokenize } from "../tokens.ts";
import { withoutModules } from "./modules.ts";
import { Program } from "./program.ts";

/** The tokens of each of some spans, by its start. */
function tokensIn(source: Source, spans: readonly SourceSpan[]): Map<number, Token[]> {
  const sorted = spans.toSorted((a, b) => a.start - b.start);
  let text = "";
  for (const span of sorted) {
    const code = source.slice(span).replace(/#.*|\\$|\s/gm, (blank) => " ".repeat(blank.length));
    const odd = /\bfor\b|\b(?:and|or|not|if|lambda)\b|\/\/|\(\*|["']|%(?! ?\d+ *(?:[-+*)\],=!<>]|$))/.exec(
      code,
    );
    if (odd)
      fail({ start: span.start + odd.index }, `Python's ${quote(odd[0])} is not supported in a formula.`);
    text += `${" ".repeat(span.start - text.length)}${code},`;
  }
  // A spaced % is a remainder only beside Python's equality.
  const tokens = withoutModules(tokenize(source, new Set(), `${text} ==`));
  let next = 0;
  return new Map(
    sorted.map(({ start, end }) => {
      const first = next;
      while (next < tokens.length && tokens.get(next).start < end) next++;
      return [start, tokens.slice(first, next++)];
    }),
  );
}

/** Refuses what Python groups or calculates otherwise than a textbook does. */
function checkPython(tokens: TokenList, declarations: readonly Declaration[]): void {
  const declared = new Set(declarations.flatMap(({ names }) => names.map(({ text }) => text)));
  const integers = new Set(
    declarations.flatMap(({ names, sort }) => (sort.includes(INT) ? names.map(({ text }) => text) : [])),
  );
  const levels = [{ isTuple: false, isList: false, isInCount: false, signs: new Set<string>() }];
  let [hasInteger, division]: [boolean, Token?] = [false];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens.get(i);
    const { kind, text } = token;
    const level = levels[levels.length - 1];
    const isCall = kind === "name" && tokens.get(i + 1)?.text === "(";
    if (
      isCall &&
      declared.size > 0 &&
      !declared.has(text) &&
      !meaningOf(text) &&
      !COUNTS.has(text) &&
      !REFUSED_NAMES.has(text) &&
      text !== "abs"
    )
      fail(token, `The function ${quote(text)} is not declared, or not supported.`);
    if (kind === "open") {
      const follows = /^(?:name|close)$/.test(tokens.get(i - 1).kind);
      const isList = text === "[" && !follows;
      // A count takes a list and a bound, and pairs of a formula and a weight.
      const isInCount = follows ? COUNTS.has(tokens.get(i - 1).text) : level.isInCount;
      if (isList && !isInCount && (tokens.get(i - 1).text !== "(" || tokens.get(i - 2).kind !== "name"))
        fail(token, "A list must be the only argument of a call.");
      levels.push({
        isTuple: text === "(" && !follows && !isInCount,
        isList: isList && !isInCount,
        isInCount,
        signs: new Set(),
      });
    } else if (kind === "close" && levels.length > 1) {
      if (levels.pop()?.isList && tokens.get(i + 1).text !== ")")
        fail(token, "A list must be the only argument of a call.");
    } else if (kind === "comma") {
      if (level.isTuple) fail(token, "A tuple is not supported in a formula. Write And(…) or Or(…).");
      level.signs.clear();
      if (levels.length === 1) [hasInteger, division] = [false, undefined];
    } else if (isRelation(token) || /^[&|^]$/.test(text)) {
      if (level.signs.add(isRelation(token) ? "relation" : "connective").size > 1)
        fail(
          token,
          "In Python, &, | and ^ bind more tightly than a comparison. Put each comparison in brackets.",
        );
    }
    hasInteger ||= integers.has(text);
    if (text === "/") division = token;
    if (hasInteger && division)
      fail(division, "Beside integers, z3py's “/” may round down. Write Quotient(x, 2) if it should.");
  }
}

/** The formulas that a program checks, with its named expressions written out, and its declarations. */
export function readProgram(source: Source): { tokens: TokenList; declarations: readonly Declaration[] } {
  const { assertions, definitions, declarations } = new Program(source);
  const written = tokensIn(source, [...assertions, ...definitions.values()]);
  const tokens = new TokenList();
  const mark = (kind: Token["kind"], text: string, at: number): void => {
    tokens.push({ kind, text, start: at, end: at });
  };
  const add = (span: SourceSpan, depth: number): void => {
    for (const token of written.get(span.start) ?? []) {
      const definition = token.kind === "name" ? definitions.get(token.text) : undefined;
      if (tokens.length > MAX_TOKENS || depth > MAX_DEPTH)
        fail(token, "This is too large once its names are written out.");
      if (!definition) {
        tokens.push(token.text === "^" ? { ...token, kind: "xor" } : token);
        continue;
      }
      if (definition.end > token.start) fail(token, `${quote(token.text)} has no value yet.`);
      const isList = source.text[definition.start] === "[";
      if (!isList) mark("open", "(", token.start);
      add(definition, depth + 1);
      if (!isList) mark("close", ")", token.end);
    }
  };
  for (const span of assertions) {
    mark("name", "And", span.start);
    add(span, 0);
    mark("comma", ",", span.end);
  }
  if (assertions.length === 0) {
    source.warn({ start: 0 }, "Nothing is asserted at this program's check.");
    mark("true", "true", 0);
  }
  mark("end", "", source.text.length);
  checkPython(tokens, declarations);
  return { tokens, declarations };
}
