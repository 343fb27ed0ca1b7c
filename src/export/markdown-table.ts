import { type Markup, type Notation, oneLine, PLAIN, write } from "./markup.ts";
import type { Table } from "./tables.ts";

/** What could start emphasis, code, a link, HTML, an entity, mathematics, an emoji or a new cell. */
const ACTIVE = /[\\`*_[\]#|~$&^@]|<(?! )|:(?=\S)|(?<=www)\./gi;

export const escaped = (text: string): string => oneLine(text).replace(ACTIVE, "\\$&");

/** Formulas are Unicode, since renderers do not agree on TeX. */
export const MARKDOWN: Markup = {
  ...PLAIN,
  text: escaped,
  symbols: escaped,
  overlined: (symbols) => symbols.replace(/\\?./gu, "$&\u0305"),
  bold: (symbols) => `**${symbols}**`,
  raised: (symbols, mark) =>
    /^[dD]$/.test(mark) ? PLAIN.raised(symbols, mark) : `${symbols}<sup>${mark}</sup>`,
};

export const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

export function* markdownTable(notation: Notation, { headings, rows }: Table): Generator<string> {
  yield tableRow(headings.map(escaped));
  yield tableRow(headings.map(() => "---"));
  for (const row of rows) yield tableRow(row.map((cell) => write(MARKDOWN, notation, cell)));
}
