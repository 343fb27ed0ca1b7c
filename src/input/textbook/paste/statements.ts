import { fail, type SourceSpan } from "../../source.ts";

/** A Python statement. Its text has blanks for comments, line ends and what strings hold. */
export interface Statement extends SourceSpan {
  readonly text: string;
  /** Whether it stands in the block of an `if` or `else`. */
  readonly isConditional: boolean;
}

const PASSED_OVER =
  /#[^\n\r]*|```\w+$|^```$|"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\\\r?\n|^(?:>>>|\.\.\.)(?= )/gm;

const blanked = (text: string): string =>
  /^["']/.test(text) ? `"${" ".repeat(text.length - 2)}"` : " ".repeat(text.length);

export function statementsOf(program: string): Statement[] {
  const code = `${program.replace(PASSED_OVER, blanked)}\n`;
  const statements: Statement[] = [];
  const open: number[] = [];
  let [from, lineStart, indent, blockIndent] = [0, 0, 0, Infinity];
  let isInBlock = false;
  for (const { 0: sign, index } of code.matchAll(/[()[\]{};:\n\r]/g)) {
    if ("([{".includes(sign)) open.push(index);
    else if (")]}".includes(sign)) open.pop();
    else if (open.length === 0) {
      const written = code.slice(from, index);
      const text = written.trim().replace(/\s/g, " ");
      const start = index - written.trimStart().length;
      if (text && from === lineStart) {
        indent = start - lineStart;
        if (indent <= blockIndent) [isInBlock, blockIndent] = [false, Infinity];
      }
      if (text) statements.push({ text, start, end: start + text.length, isConditional: isInBlock });
      if (sign === ":") [isInBlock, blockIndent] = [true, Math.min(indent, blockIndent)];
      from = index + 1;
      if (sign !== ":" && sign !== ";") lineStart = from;
    }
  }
  if (open.length > 0) fail({ start: open[0] }, "This bracket is never closed.");
  return statements;
}

/** The bracket at an offset of a statement, with all up to its partner. */
export function bracketAt({ text, start }: Statement, offset: number): SourceSpan {
  let [end, depth] = [offset, 0];
  do depth += Number("([{".includes(text[end])) - Number(")]}".includes(text[end]));
  while (++end < text.length && depth > 0);
  return { start: start + offset, end: start + end };
}
