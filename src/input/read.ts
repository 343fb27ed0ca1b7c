import { isDimacs, readDimacs } from "./dimacs.ts";
import { InputError, type Warning } from "./error.ts";
import type { Format, Input } from "./input.ts";
import { MAX_SIZE, SIZE_LIMIT_MESSAGE } from "./limits.ts";
import { readLowered } from "./lowered-text.ts";
import { isScript, readScript } from "./smtlib/script.ts";
import { Source } from "./source.ts";
import { readTextbook } from "./textbook/read.ts";

export type { Check, Command, Format, Input, WrittenTerm } from "./input.ts";

const READERS = {
  textbook: (source: Source) => readLowered(source) ?? readTextbook(source),
  dimacs: readDimacs,
  smtlib: readScript,
};

export function formatOf(text: string): Format {
  if (isScript(text)) return "smtlib";
  return isDimacs(text) ? "dimacs" : "textbook";
}

/**
 * Reads textbook notation, DIMACS or SMT-LIB, told apart by content. Throws an InputError, except for
 * an error after a script's first check, which becomes the first warning.
 */
export function readInput(text: string): Input {
  if (text.length > MAX_SIZE) throw new InputError(SIZE_LIMIT_MESSAGE);
  const format = formatOf(text);
  const source = new Source(text);
  const { assumedReal = [], lateError, ...content } = source.read(() => READERS[format](source));
  const warnings = source.warnings();
  // It comes first, since not every warning of a long list is shown at once.
  if (lateError) warnings.unshift(warningOf(lateError));
  return { format, ...content, assumedReal, warnings };
}

const warningOf = ({ line, column, message }: InputError): Warning => ({
  line,
  column,
  message: `An error ends the script here, and only the checks before it are read. ${message}`,
});
