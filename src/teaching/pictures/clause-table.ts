import type { Derivation } from "../../derivation/derivation.ts";
import type { Member } from "../../kernel/clause-set.ts";
import {
  type Block,
  type BlockStyle,
  button,
  column,
  divider,
  hint,
  row,
  type TableRow,
  table,
  text,
} from "../../pictures/blocks.ts";
import type { PictureChoices } from "../../pictures/style.ts";
import { type RichText, rich, unseen } from "../../pictures/text.ts";
import {
  type ClauseCell,
  type ClauseColumn,
  type ClauseRow,
  columnOf,
  membersOf,
  rowsFor,
  spansOf,
} from "../clause-table.ts";
import { spell } from "../spelling.ts";

/** With more clauses than these, only those that change are shown. */
const FEW_CLAUSES = 20;
const ROWS_AT_MOST = 40;
const LITERALS_AT_MOST = 8;

const LOOKS: Readonly<Record<NonNullable<ClauseCell["status"]>, BlockStyle>> = {
  true: { colour: "true" },
  false: { colour: "conflict-ink", fill: "conflict-wash", bold: true },
  unit: { fill: "cut-wash" },
};

/** A picture cuts long clauses short. */
const shortened = (phrase: ClauseCell["text"]): RichText =>
  phrase.map((part) =>
    typeof part === "object" && "clause" in part ? { clause: part.clause, atMost: 6 } : part,
  );

/** The columns as one table. The column with the number `current` stands out. */
export function tableBlock(
  columns: readonly ClauseColumn[],
  rows: readonly ClauseRow[],
  current?: number,
): Block {
  const cell: BlockStyle = { pad: [1, 7], align: "center" };
  const ground = (index: number): BlockStyle => (columns[index].number === current ? { fill: "well" } : {});
  const head: TableRow = {
    bold: true,
    cells: [
      { ...text("Step", { ...cell, align: "start" }), header: "col" },
      ...columns.map(({ number }, i) => ({
        ...text(String(number), { ...cell, ...ground(i), current: number === current }),
        header: "col" as const,
      })),
    ],
  };
  const body = rows.map(
    ({ part, label, cells }, index): TableRow => ({
      ...(part !== rows[index - 1]?.part && divider("top")),
      cells: [
        {
          ...text(shortened(label), {
            ...cell,
            align: "start",
            bold: false,
            colour: part === "clause" ? "ink" : "muted",
            nowrap: true,
          }),
          header: "row",
        },
        ...cells.map(({ text: words, status }, i) =>
          text([shortened(words), status && unseen(` ${status}`)], {
            ...cell,
            ...ground(i),
            ...(status && LOOKS[status]),
            ...(part === "clause" ? { nowrap: true } : { maxWidth: 130 }),
          }),
        ),
      ],
    }),
  );
  return table([head, ...body], { label: "Simplified clauses" });
}

/** As many columns as fit beside the labels, judged by the longest clause of the input. */
export function columnsThatFit({ problem, settings }: Derivation, width: number): number {
  const widths = problem.clauses
    .slice(0, ROWS_AT_MOST)
    .map((clause) =>
      clause
        .slice(0, 6)
        .reduce((sum, literal) => sum + 8 * spell(problem, settings, literal).text.length + 14, 0),
    );
  const widest = Math.max(70, ...widths);
  return Math.max(1, Math.floor((width - widest - 50) / (widest + 10)));
}

/** Of many clauses, those that change in these columns. The false and the unit ones are the last to go. */
function worthShowing(columns: readonly ClauseColumn[], members: readonly Member[]): Member[] {
  const sizes = ({ id }: Member): (number | undefined)[] => columns.map(({ open }) => open.get(id)?.length);
  const ranked = [
    ...members.filter((member) => sizes(member).includes(0)),
    ...members.filter((member) => sizes(member).includes(1)),
    ...members.filter((member) => new Set(sizes(member)).size > 1),
  ];
  const wanted = new Set([...new Set(ranked)].slice(0, ROWS_AT_MOST));
  return wanted.size > 0 ? members.filter((member) => wanted.has(member)) : members.slice(0, FEW_CLAUSES);
}

/** The columns up to the derivation's position that fit the width. The choice `back` turns to earlier ones. */
export function clauseTablePicture(
  derivation: Derivation,
  width: number,
  choices: PictureChoices = {},
): Block {
  const { line, position } = derivation;
  const spans = spansOf(line, position);
  const fit = columnsThatFit(derivation, width);
  const back = Math.max(0, Math.min(Number(choices.back ?? 0), spans.length - fit));
  const end = spans.length - back;
  const start = Math.max(0, end - fit);
  const columns = spans.slice(start, end).map((span) => columnOf(line, span));
  const members = membersOf(columns);
  const shown = members.length > FEW_CLAUSES ? worthShowing(columns, members) : members;
  const turn = (by: number): { set: PictureChoices } => ({ set: { back: back + by } });
  return column(
    [
      spans.length > fit &&
        row(
          [
            button("Earlier", start > 0 ? turn(fit) : undefined, { look: "back" }),
            hint(rich`Columns ${start + 1} to ${end} of ${spans.length}`),
            button("Later", back > 0 ? turn(-fit) : undefined, { look: "next" }),
          ],
          { gap: 10, cross: "center" },
        ),
      column([tableBlock(columns, rowsFor(derivation, columns, shown, LITERALS_AT_MOST), spans.length)], {
        scroll: true,
        label: "Table of simplified clauses",
        cross: "start",
      }),
      shown.length < members.length &&
        hint(
          rich`${shown.length} of ${members.length} clauses are shown, chosen by what changes here. Export has them all.`,
        ),
    ],
    { gap: 6, pad: 6 },
  );
}
