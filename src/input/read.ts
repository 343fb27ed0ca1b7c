import { isDimacs, readDimacs } from "./dimacs.ts";
import { InputError } from "./error.ts";
import type { Format, Input } from "./input.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";
import { isScript, readScript } from "./smtlib/script.ts";
import { Source } from "./source.ts";
import { readTextbook } from "./textbook/read.ts";

export type { Check, Command, Format, Input, WrittenTerm } from "./input.ts";

const READERS = { textbook: readTextbook, dimacs: readDimacs, smtlib: readScript };

export function formatOf(text: string): Format {
  if (isScript(text)) return "smtlib";
  return isDimacs(text) ? "dimacs" : "textbook";
}

/** Reads textbook notation, DIMACS or SMT-LIB, told apart by content. Throws an InputError. */
export function readInput(text: string): Input {
  if (text.length > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
  const format = formatOf(text);
  const source = new Source(text);
  const { assumedReal = [], ...content } = source.read(() => READERS[format](source));
  return { format, ...content, assumedReal, warnings: source.warnings() };
}
