import type { Derivation } from "../derivation/derivation.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import { clauseTableLines } from "./clause-table.ts";
import { headingsOf, printedFormOf, printedRows } from "./forms.ts";
import { type Markup, type Notation, needsCommas, oneLine, type Pieces, PLAIN, paragraphsOf, write } from "./markup.ts";
import { outcomeAt } from "./outcome.ts";
import { legendOf, rowsOf, typesetName } from "./rows.ts";
import type { Table } from "./tables.ts";

/** What could start emphasis, code, a link, HTML, an entity, mathematics, an emoji or a new cell. */
const ACTIVE = /[\\`*_[\]#|~$&^@]|<(?! )|:(?=\S)|(?<=www)\./gi;

const escaped = (text: string): string => oneLine(text).replace(ACTIVE, "\\$&");

/** At the start of a block, more signs are active: those of lists, quotations and rules. */
const block = (markdown: string): string => markdown.trim().replace(/^[-+>=]|(?<=^\d+)[.)]/, "\\$&");

/** Formulas are Unicode, since renderers do not agree on TeX. */
const MARKDOWN: Markup = {
  ...PLAIN,
  text: escaped,
  symbols: escaped,
  overlined: (symbols) => symbols.replace(/\\?./gu, "$&\u0305"),
  bold: (symbols) => `**${symbols}**`,
  raised: (symbols, mark) => (/^[dD]$/.test(mark) ? PLAIN.raised(symbols, mark) : `${symbols}<sup>${mark}</sup>`),
};

const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

export function* markdownTable(notation: Notation, { headings, rows }: Table): Generator<string> {
  yield tableRow(headings.map(escaped));
  yield tableRow(headings.map(() => "---"));
  for (const row of rows) yield tableRow(row.map((cell) => write(MARKDOWN, notation, cell)));
}

export function* markdownDerivation(derivation: Derivation, upTo: number): Generator<string> {
  const { title, problem, settings, notes } = derivation;
  const written = (phrase: Phrase): string => write(MARKDOWN, derivation, phrase);
  if (title) yield* [`# ${escaped(title)}`, ""];
  for (const paragraph of paragraphsOf(notes?.get("start"))) yield* [block(escaped(paragraph)), ""];
  yield* [`${settings.clauseSet} has ${problem.clauses.length > 0 ? "the" : "no"} clauses`, ""];
  for (const [index, clause] of problem.clauses.entries())
    yield `- ${block(written(say`${typesetName(problem, index + 1)}: ${{ clause }}`))}`;
  const legend = legendOf(derivation);
  if (legend.length > 0) yield* ["", "where", "", ...legend.map((entry) => `- ${block(written(entry))}`)];

  const form = printedFormOf(derivation);
  yield "";
  yield* form === "simplified" ? clauseTableLines(derivation, upTo, "markdown", {}) : stepTable(derivation, upTo);
  yield* ["", written(outcomeAt(derivation, upTo))];
}

function* stepTable(derivation: Derivation, upTo: number): Generator<string> {
  const { problem, notes } = derivation;
  const written = (phrase: Pieces): string => write(MARKDOWN, derivation, phrase);
  const hasNotes = derivation.line.steps.slice(0, upTo).some((step) => notes?.has(step));
  const columns = (cells: string[]): string => tableRow(hasNotes ? cells : cells.slice(0, -1));
  const name = (id: number): string => typesetName(problem, id);
  const form = printedFormOf(derivation);
  const usual = form === "levels" ? ["Level or step", "Literals or clause"] : ["State", "Rule", "Why"];
  const headings = [...(headingsOf(derivation, name)?.map(written) ?? usual), "Note"];
  yield* [columns(headings), columns(headings.map(() => "---"))];
  if (form !== "papers") {
    for (const { cells, note } of printedRows(derivation, upTo, name))
      yield columns([...cells.map(written), escaped(note ?? "")]);
    return;
  }
  for (const { trail, clauses, rule, comment, note } of rowsOf(derivation, upTo)) {
    const literals = trail.map((part) => written([part])).join(needsCommas(derivation, trail) ? ", " : " ");
    const state = clauses ? `${literals} ‖ ${escaped(clauses)}` : literals;
    yield columns([state, rule ? `⟹ ${escaped(rule)}` : "", written(comment), escaped(note ?? "")]);
  }
}
