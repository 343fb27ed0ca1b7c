import { fail, matchAt, type Source } from "../source.ts";

const PERCENTAGE = /(?<=[\d.])%|(?<=\d )% *[,;)∧∨&|=<>≤≥≠*·+]/y;

/** The rest of `x % 2 = 1` or `x // 2 + 1 < y`. */
const DIVISION = /(?:%|\/\/) *\d+(?:\)? *(?:[=<>≤≥≠+*]|!=|\\[lgn]eq?\b)| [-−] )/y;

/** A comment that could be the rest of a formula, as in `y = x % 2` or `a # b`. */
const DOUBTFUL =
  /(?:[#%]|\/\/) *(?:[\w¬~!(]{1,2}|\d+) *(?:[=<>≤≥≠)∧∨&|,;]|!=|$)|(?<=\d )% *(?:$|(?:and|or|of) )/my;

const REMAINDER = /% ?\d+ *(?:[-+*)\],=!<>]|$)/my;

/** z3py prints x%2 == 1. Spaced out, it is a remainder only in an input that compares as Python does. */
export const isRemainder = (text: string, at: number, isPython: boolean): boolean =>
  matchAt(REMAINDER, text, at) !== "" &&
  (isPython || (text[at - 1] !== " " && /^%\d+ *[=<>]/.test(text.slice(at, at + 20))));

const ADVICE: ReadonlyMap<string, string> = new Map([
  ["%", " Write mod for a remainder, and 0.5 for 50%."],
  ["//", " Write div for integer division."],
]);

/** Fails or warns where a comment that follows an operand may have been meant as an operator. */
export function checkComment(source: Source, start: number): void {
  const { text } = source;
  const sign = text[start] === "/" ? "//" : text[start];
  const theoryStatus = ADVICE.get(sign) ?? "";
  const isAfterName = /[\p{L}_]\d+$/u.test(text.slice(Math.max(0, start - 12), start).trimEnd());
  if ((!isAfterName && matchAt(PERCENTAGE, text, start)) || matchAt(DIVISION, text, start))
    fail({ start }, `“${sign}” starts a comment, but here it looks like arithmetic.${theoryStatus}`);
  if (matchAt(DOUBTFUL, text, start))
    source.warn(
      { start },
      `“${sign}” starts a comment, so the rest of this line was passed over.${theoryStatus}`,
    );
}
