// Turns blocks into marks for the exports, much as a browser lays them out for the page.

import {
  ARROW_HEAD,
  type ArrowBlock,
  type Block,
  type BlockStyle,
  type BoxSide,
  type FigureBlock,
  gapsOf,
  type LongList,
  padsOf,
  SIDES,
  type Stack,
  sizeOfFigure,
  type TableBlock,
  type TableCell,
} from "./blocks.ts";
import type { Point, Size } from "./geometry.ts";
import { arrowhead, BASE_FONT, box, group, line, type Mark } from "./marks.ts";
import { FRACTION, type Inherited, type Placed, type Speller, textWidths, typeset } from "./typeset.ts";

/** A picture as marks alone. */
export interface PictureSheet extends Size {
  /** The label of its block. */
  readonly title?: string;
  readonly marks: readonly Mark[];
}

type Widths = readonly [least: number, most: number];

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const greatest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
const spanned = (lengths: readonly number[], gap: number): number =>
  sum(lengths) + gap * Math.max(0, lengths.length - 1);

const isPrinted = (block: Block): boolean =>
  !block.unseen && block.kind !== "button" && block.kind !== "menu";

const itemsOf = ({ items }: Stack | LongList): Block[] =>
  Array.from({ length: items.length }, (_, i) => items.at(i) as Block).filter(isPrinted);

function inherit(above: Inherited, style: BlockStyle): Inherited {
  const { size = above.size, colour = above.colour, bold = above.bold, align = above.align } = style;
  return { ...above, size, colour, bold, align };
}

/** Padding and stroke, clockwise from the top. */
function insetsOf(style: BlockStyle): number[] {
  const { stroke, sides = SIDES } = style;
  return padsOf(style).map((pad, i) => pad + (stroke && sides.includes(SIDES[i]) ? (stroke.width ?? 1) : 0));
}

/** The width below which a block would overflow, and that at which nothing in it wraps. */
function widthsOf(block: Block, above: Inherited): Widths {
  const [, right, , left] = insetsOf(block);
  const [least, most] = contentWidths(block, inherit(above, block)).map((width) => width + left + right);
  const floor = Math.max(least, block.minWidth ?? 0, block.width ?? 0);
  return [floor, Math.max(floor, Math.min(block.width ?? most, block.maxWidth ?? Infinity))];
}

function contentWidths(block: Block, inherited: Inherited): Widths {
  if (block.kind === "text") return textWidths(block, inherited);
  if (block.kind === "figure") return [sizeOfFigure(block)[0], sizeOfFigure(block)[0]];
  if (block.kind === "arrow" || block.kind === "button" || block.kind === "menu") return [0, 0];
  const parts =
    block.kind === "table"
      ? columnWidths(block, inherited)
      : itemsOf(block).map((item) => widthsOf(item, inherited));
  const [least, most] = [parts.map(([least]) => least), parts.map(([, most]) => most)];
  if (block.kind === "column" || block.kind === "list") return [greatest(least), greatest(most)];
  const [, gap] = gapsOf(block.gap);
  return [block.kind === "row" && block.wrap ? greatest(least) : spanned(least, gap), spanned(most, gap)];
}

/** Shares out a width. What is short is taken from those that can wrap, and what is over goes by the weights. */
function distribute(widths: readonly Widths[], weights: readonly number[], room: number): number[] {
  const over = room - sum(widths.map(([, most]) => most));
  const parts = over < 0 ? widths.map(([least, most]) => most - least) : weights;
  const total = sum(parts) || 1;
  return widths.map(([least, most], i) => Math.max(least, most + (over * parts[i]) / total));
}

/** A block's contents at a width. Its ground and stroke wait until its neighbours have settled its height. */
interface Measured extends Placed {
  readonly style: BlockStyle;
  readonly width: number;
}

function measure(block: Block, above: Inherited, width: number): Measured {
  const [top, right, bottom, left] = insetsOf(block);
  const { marks, height, baseline } = contents(block, inherit(above, block), width - left - right);
  return {
    style: block,
    width,
    marks: [group(marks, { at: [left, top] })],
    height: Math.max(top + height + bottom, block.scroll ? 0 : (block.minHeight ?? 0)),
    baseline: top + baseline,
  };
}

/** `drop` moves the contents down within the block. */
function place(
  { style, width, marks, height: own }: Omit<Measured, "baseline">,
  at: Point,
  height = own,
  drop = 0,
): Mark {
  const { fill, stroke, sides, radius = 0, title } = style;
  const half = stroke ? (stroke.width ?? 1) / 2 : 0;
  const [left, top, right, bottom] = [half, half, width - half, height - half];
  const ends: Record<BoxSide, [Point, Point]> = {
    top: [
      [0, top],
      [width, top],
    ],
    right: [
      [right, 0],
      [right, height],
    ],
    bottom: [
      [0, bottom],
      [width, bottom],
    ],
    left: [
      [left, 0],
      [left, height],
    ],
  };
  const rim = sides ? undefined : stroke;
  const edges = stroke && sides?.map((side) => line(ends[side], stroke));
  const ground = rim ? { left, top, right, bottom } : { left: 0, top: 0, right: width, bottom: height };
  return group(
    [
      (fill || rim) && box(ground, radius, { fill, stroke: rim }),
      ...(edges ?? []),
      group(marks, { at: [0, drop] }),
    ],
    { at, title },
  );
}

function contents(block: Block, inherited: Inherited, width: number): Placed {
  switch (block.kind) {
    case "text":
      return typeset(block, inherited, width);
    case "row":
      return layRow(block, inherited, width);
    case "column":
    case "list":
      return layColumn(block, inherited, width);
    case "table":
      return layTable(block, inherited, width);
    case "figure":
      return layFigure(block, width);
    case "arrow":
      return layArrow(block, width);
    default:
      return { marks: [], height: 0, baseline: 0 };
  }
}

/** One under another. */
function stacked(parts: readonly Placed[], gap: number): Placed {
  let top = 0;
  const marks = parts.map(({ marks, height }) => {
    top += height + gap;
    return group(marks, { at: [0, top - height - gap] });
  });
  return { marks, height: Math.max(0, top - gap), baseline: parts[0]?.baseline ?? 0 };
}

/** Side by side. With `fills`, each is as high as the line, as the cells of a table are. */
function abreast(
  items: readonly Measured[],
  left: number,
  gap: number,
  cross: Stack["cross"],
  fills: boolean,
): Placed {
  const shared = greatest(items.map(({ baseline }) => baseline));
  const height = greatest(items.map(({ height, baseline }) => (cross ? height : shared - baseline + height)));
  const dropOf = (item: Measured): number => {
    if (!cross) return shared - item.baseline;
    const { kind, justify = "start" }: Partial<Stack> = item.style;
    const along = kind === "column" && justify !== "space-between" ? justify : "start";
    return (height - item.height) * FRACTION[cross === "stretch" ? along : cross];
  };
  let next = left;
  const marks = items.map((item) => {
    const x = next;
    next += item.width + gap;
    return fills ? place(item, [x, 0], height, dropOf(item)) : place(item, [x, dropOf(item)]);
  });
  return { marks, height, baseline: items.length > 0 ? dropOf(items[0]) + items[0].baseline : 0 };
}

function layColumn(block: Stack | LongList, inherited: Inherited, width: number): Placed {
  const { cross = "stretch", gap }: Partial<Stack> = block.kind === "list" ? {} : block;
  const parts = itemsOf(block).map((item) => {
    const [least, most] = widthsOf(item, inherited);
    const wanted = cross === "stretch" ? (item.width ?? item.maxWidth ?? width) : most;
    const measured = measure(item, inherited, Math.max(least, Math.min(width, wanted)));
    return abreast(
      [measured],
      cross === "stretch" ? 0 : (width - measured.width) * FRACTION[cross],
      0,
      "start",
      false,
    );
  });
  return stacked(
    parts.filter(({ height }) => height > 0),
    gapsOf(gap)[0],
  );
}

function layRow(block: Stack, inherited: Inherited, width: number): Placed {
  const { justify = "start", cross, wrap } = block;
  const [down, across] = gapsOf(block.gap);
  const lines: { item: Block; widths: Widths }[][] = [];
  let used = 0;
  for (const item of itemsOf(block)) {
    const widths = widthsOf(item, inherited);
    if (lines.length === 0 || (wrap && used + widths[1] > width + 0.01)) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push({ item, widths });
    used += widths[1] + across;
  }
  const parts = lines.map((line) => {
    const room = width - across * (line.length - 1);
    const free = room - sum(line.map(({ item, widths }) => (item.share ? 0 : widths[1])));
    const shares = sum(line.map(({ item }) => item.share ?? 0));
    const given = distribute(
      line.map(({ item: { share }, widths: [least, most] }) => [
        least,
        share ? Math.max(least, (free * share) / shares) : most,
      ]),
      line.map(({ item }) => item.grow ?? 0),
      room,
    );
    const over = Math.max(0, room - sum(given));
    const [left, spread] =
      justify === "space-between" ? [0, over / Math.max(1, line.length - 1)] : [over * FRACTION[justify], 0];
    const items = line.map(({ item }, i) => measure(item, inherited, given[i]));
    return abreast(items, left, across + spread, cross, cross === "stretch");
  });
  return stacked(parts, down);
}

/** Each with its first column and the one after its last. */
function withColumns(cells: readonly TableCell[]): { cell: TableCell; from: number; to: number }[] {
  let to = 0;
  return cells.map((cell) => {
    const from = to;
    to += cell.columns ?? 1;
    return { cell: isPrinted(cell) ? cell : { kind: "text", text: "" }, from, to };
  });
}

function columnWidths({ rows }: TableBlock, inherited: Inherited): Widths[] {
  const cells = rows.flatMap((row) =>
    row.unseen
      ? []
      : withColumns(row.cells).map((each) => ({
          ...each,
          widths: widthsOf(each.cell, inherit(inherited, row)),
        })),
  );
  const columns = Array.from({ length: greatest(cells.map(({ to }) => to)) }, (): [number, number] => [0, 0]);
  // A cell across several columns widens them only by what the others leave it short of.
  for (const { from, to, widths } of cells.sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const own = columns.slice(from, to);
    for (const bound of [0, 1]) {
      const short = Math.max(0, widths[bound] - sum(own.map((column) => column[bound])));
      for (const column of own) column[bound] += short / own.length;
    }
  }
  return columns.map(([least, most]) => [least, Math.max(least, most)]);
}

function layTable(block: TableBlock, inherited: Inherited, width: number): Placed {
  const [down, across] = gapsOf(block.gap);
  const widths = columnWidths(block, inherited);
  const columns = distribute(
    widths,
    widths.map(([, most]) => most),
    width - across * (widths.length - 1),
  );
  const parts = block.rows
    .filter(({ unseen }) => !unseen)
    .map((row) => {
      const cells = withColumns(row.cells).map(({ cell, from, to }) =>
        measure(cell, inherit(inherited, row), spanned(columns.slice(from, to), across)),
      );
      const placed = abreast(cells, 0, across, block.cross, true);
      return { ...placed, marks: [place({ ...placed, style: row, width }, [0, 0])] };
    });
  return stacked(parts, down);
}

function layFigure(block: FigureBlock, width: number): Placed {
  const { left, top, right, bottom } = block.frame;
  const [own, height] = sizeOfFigure(block);
  const scale = Math.min(own / (right - left), height / (bottom - top));
  const at: Point = [(width - (left + right) * scale) / 2, (height - (top + bottom) * scale) / 2];
  return { marks: [group(block.marks, { at, scale, label: block.label })], height, baseline: height };
}

function layArrow({ line: stroke, heads }: ArrowBlock, width: number): Placed {
  const y = ARROW_HEAD * 0.4;
  const tips: Record<"left" | "right", Point> = { left: [0, y], right: [width, y] };
  const [from, to] = (["left", "right"] as const).map((side) => (heads.includes(side) ? ARROW_HEAD - 1 : 0));
  const marks = [
    line(
      [
        [from, y],
        [width - to, y],
      ],
      stroke,
    ),
    ...heads.map((side) => arrowhead([width / 2, y], tips[side], ARROW_HEAD, stroke.colour)),
  ];
  return { marks, height: 2 * y, baseline: 2 * y };
}

/** That of a tab on a screen of 1280×720. */
export const SHEET_WIDTH = 650;

/** The picture at this width, or wider if something in it cannot wrap. Nothing scrolls, so all of it shows. */
export function sheetOf(picture: Block, width: number, speller: Speller, margin = 6): PictureSheet {
  const inherited: Inherited = { ...BASE_FONT, align: "start", speller };
  const whole = measure(picture, inherited, Math.max(width, widthsOf(picture, inherited)[0]));
  return {
    width: whole.width + 2 * margin,
    height: whole.height + 2 * margin,
    title: picture.label,
    marks: [place(whole, [margin, margin])],
  };
}
