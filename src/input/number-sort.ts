import { isNumeric } from "../logic/term.ts";
import { loweredReaderFor } from "./lowered-text.ts";
import { nameKey } from "./names.ts";
import { formatOf } from "./read.ts";
import { matchAt, Source } from "./source.ts";
import { analyse, groundReaderFor } from "./textbook/read.ts";

const SEPARATOR = /[ \t]*(?:[,;][ \t]*)?/y;
const LINE_END = /\r\n?|\n/y;

/**
 * A textbook formula with one declaration that gives all its numeric symbols this sort. It takes the place of
 * those that the text has, or else the first line. Other formats stay as they are. Throws an InputError.
 */
export function withNumberSort(text: string, sort: "Int" | "Real"): string {
  if (formatOf(text) !== "textbook" || groundReaderFor(text) || loweredReaderFor(text)) return text;
  const source = new Source(text);
  const { declarations, sorts } = source.read(() => analyse(source));
  const numeric = declarations.filter(({ domain, sort }) => !domain && isNumeric(sort));
  const used = sorts.symbols
    .filter(({ range, declared }) => !declared?.domain && isNumeric(range.sort))
    .map(({ first }) => first);
  const mentions = [...numeric.flatMap(({ names }) => names), ...used];
  const names = new Map(mentions.map(({ text: name }) => [nameKey(name), name]));
  if (names.size === 0) return text;

  const line = `${[...names.values()].join(", ")} : ${sort}`;
  const [first, ...others] = numeric;
  if (!first) return text.replace(/^\ufeff?/, (mark) => `${mark}${line}\n`);
  let result = text.slice(0, first.start) + line;
  let at = first.end;
  for (const { start, end } of others) {
    const kept = text.slice(at, start);
    at = end + matchAt(SEPARATOR, text, end).length;
    const lineEnd = at === text.length || matchAt(LINE_END, text, at);
    // Neither an empty line nor a comma is left behind.
    result += lineEnd ? kept.replace(/(?:[,;]|\r?\n)[ \t]*$/, "") : kept;
  }
  return result + text.slice(at);
}
