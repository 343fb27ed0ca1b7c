import type { Derivation } from "../derivation/derivation.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import { clauseTableLines } from "./clause-table.ts";
import { headingsOf, printedFormOf, printedRows } from "./forms.ts";
import { escaped, MARKDOWN, tableRow } from "./markdown-table.ts";
import { needsCommas, type Pieces, paragraphsOf, write } from "./markup.ts";
import { markdownNote } from "./note/markdown.ts";
import { outcomeAt } from "./outcome.ts";
import { legendOf, rowsOf, typesetName } from "./rows.ts";

/** At the start of a block, more signs are active: those of lists, quotations and rules. */
const block = (markdown: string): string => markdown.trim().replace(/^[-+>=]|(?<=^\d+)[.)]/, "\\$&");

export function* markdownDerivation(derivation: Derivation, upTo: number): Generator<string> {
  const { title, problem, settings, notes } = derivation;
  const written = (phrase: Phrase): string => write(MARKDOWN, derivation, phrase);
  if (title) yield* [`# ${escaped(title)}`, ""];
  for (const paragraph of paragraphsOf(notes?.get("start"))) yield* [block(markdownNote(paragraph)), ""];
  yield* [`${settings.clauseSet} has ${problem.clauses.length > 0 ? "the" : "no"} clauses`, ""];
  for (const [index, clause] of problem.clauses.entries())
    yield `- ${block(written(say`${typesetName(problem, index + 1)}: ${{ clause }}`))}`;
  const legend = legendOf(derivation);
  if (legend.length > 0) yield* ["", "where", "", ...legend.map((entry) => `- ${block(written(entry))}`)];

  const form = printedFormOf(derivation);
  yield "";
  yield* form === "simplified"
    ? clauseTableLines(derivation, upTo, "markdown", {})
    : stepTable(derivation, upTo);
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
      yield columns([...cells.map(written), markdownNote(note ?? "")]);
    return;
  }
  for (const { trail, clauses, rule, comment, note } of rowsOf(derivation, upTo)) {
    const literals = trail.map((part) => written([part])).join(needsCommas(derivation, trail) ? ", " : " ");
    const state = clauses ? `${literals} ‖ ${escaped(clauses)}` : literals;
    yield columns([state, rule ? `⟹ ${escaped(rule)}` : "", written(comment), markdownNote(note ?? "")]);
  }
}
