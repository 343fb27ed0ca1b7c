import { printTerm } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import {
  type Block,
  type BlockStyle,
  column,
  HINT,
  hint,
  type TableCell,
  type TableRow,
  table,
  text,
} from "../../../pictures/blocks.ts";
import { type Optional, present } from "../../../pictures/style.ts";
import { formula, type RichText, rich, span, strong, termText, unseen } from "../../../pictures/text.ts";
import type { ComponentScene } from "../../combination/picture/component-scene.ts";
import { foldNote, HEAD_PAD, headRow, note, opposites } from "../../combination/picture/names.ts";
import { folded, opennessOf, showMore } from "../../folding.ts";
import { chainsOf, type Version } from "../chains.ts";
import { type ArrayCell, type ArrayGrid, type ArrayRow, gridsOf, namelessIn } from "./cells.ts";

const MAX_GRIDS = 4;
const MAX_NAME = 26;

function content(
  { read, written, alsoWritten }: ArrayCell,
  scene: ComponentScene,
  nameless: readonly Term[],
): Block {
  const { classes, focus, tone, isNarrow } = scene;
  const shape: BlockStyle = {
    ...(isNarrow
      ? { minWidth: 56, minHeight: 30, pad: [2, 5] }
      : { minWidth: 88, minHeight: 37, pad: [2, 10] }),
    radius: 6,
  };
  const subject = written ?? read;
  if (!subject)
    return text(unseen("not read"), { ...shape, stroke: { colour: "border", width: 1.3, dash: [3, 2] } });
  const shown = (term: Term): RichText => {
    const name = term.args.length === 0 ? term : classes.nameOf(term);
    return nameless.includes(name) ? strong(`#${nameless.indexOf(name) + 1}`) : termText(name, 16);
  };
  // Until the axiom is learned, the solver does not know that a read finds what was written.
  const rival = read && !classes.areEqual(read, subject) && read;
  const notes = present([
    ...(rival && classes.areApart(rival, subject)
      ? [note(rich` is written, yet reading gives a different value, ${shown(rival)}`, scene)]
      : [
          opposites(subject, scene, shown),
          rival && note(rich` is written; reading gives ${shown(rival)}`, scene),
        ]),
    ...alsoWritten.map((value) => note(rich` ${shown(value)} is written here too`, scene)),
  ]);
  const name = text(shown(subject));
  return {
    ...(notes.length > 0 ? column([name, ...notes], { justify: "center" }) : name),
    ...shape,
    fill: written && "cut-wash",
    stroke: read && focus.has(read) ? { colour: tone, width: 2.3 } : { colour: "edge", width: 1.3 },
  };
}

const rowHead = (block: Block): TableCell => ({ ...block, header: "row", align: "end", pad: HEAD_PAD });

/** What a write does to each cell of the array before it. */
function writeRow({ version: { write }, cells, continues }: ArrayRow, isNarrow: boolean): Optional<TableRow> {
  if (!write) return false;
  const [value, index, from] = [write.value, write.index, write.from].map((term) => termText(term, 14));
  const words = continues ? rich`↓ write ${value} at ${index}` : rich`write ${value} at ${index} in ${from}`;
  const effects = cells.map(({ index: [own], effect = "" }) =>
    effect === "open"
      ? text(["kept if ", termText(own, 8), formula(" ≠ "), termText(write.index, 8)])
      : text(strong(effect, effect === "kept" ? "true" : "cut")),
  );
  return {
    cells: [rowHead(text(words, { minHeight: isNarrow ? 22 : 27 })), ...effects],
    colour: "muted",
    size: isNarrow ? 11 : 13,
  };
}

/** A long chain is named by its last write, since its beginning is the same in every row. */
function arrayName({ term, write }: Version): RichText {
  if (!write || printTerm(term).length <= MAX_NAME) return termText(term, MAX_NAME);
  return span(formula(`write(…, ${printTerm(write.index, 8)}, ${printTerm(write.value, 8)})`), {
    title: printTerm(term),
  });
}

function gridBlock(
  { indexes, rows, indexCount, arrayCount }: ArrayGrid,
  scene: ComponentScene,
  nameless: readonly Term[],
): Block {
  const { isNarrow, isLow } = scene;
  const body = rows.flatMap((row, place): Optional<TableRow>[] => {
    const { term, equals } = row.version;
    const same =
      equals.length > 0 &&
      note([formula(" = "), termText(equals[0], MAX_NAME), equals.length > 1 && formula(" = …")], scene);
    const name = column([text(arrayName(row.version)), same, opposites(term, scene)]);
    return [
      place > 0 && !row.continues && { cells: [text("", { minHeight: 10 })] },
      writeRow(row, isNarrow),
      { cells: [rowHead(name), ...row.cells.map((cell) => content(cell, scene, nameless))] },
    ];
  });
  const head = headRow(indexes.length > 0 ? "index" : "Nothing is read or written yet.", indexes, scene);
  const size = isNarrow ? 14 : isLow ? 16 : 19.2;
  return column(
    [
      foldNote(scene, [rows.length, arrayCount, "array"], [indexes.length, indexCount, "index", "indexes"]),
      table([head, ...body], {
        label: "Arrays by index",
        gap: [0, 3],
        cross: "center",
        align: "center",
        size,
      }),
    ],
    { cross: "center" },
  );
}

/** Each array is a row of cells, and a write leads from one row to the next. */
export function arrayTables(scene: ComponentScene): Block[] {
  const { problem, trail, classes, focus, columns, choices } = scene;
  const all = gridsOf(chainsOf(problem, trail), classes, focus, columns, opennessOf(choices));
  const grids = folded(all, MAX_GRIDS * opennessOf(choices), ({ rows }) =>
    rows.some(({ version }) => focus.has(version.term)),
  );
  const nameless = namelessIn(grids, classes);
  const key = nameless.map((read, place) => text([strong(`#${place + 1}`), " is ", termText(read, 40)]));
  return present([
    ...grids.map((grid) => gridBlock(grid, scene, nameless)),
    key.length > 0 && column(key, { ...HINT, list: true, label: "Values without a name" }),
    grids.length < all.length &&
      hint([`Folded to ${grids.length} of ${all.length} sorts of arrays.`, showMore(choices)]),
  ]);
}
