// A picture is a block. Blocks flow as CSS's flex boxes do. Lengths are pixels at the page's normal size of type.
import type { Box } from "./geometry.ts";
import type { Mark } from "./marks.ts";
import {
  type Action,
  type Font,
  type Optional,
  type Paint,
  present,
  type Semantics,
  type Stroke,
} from "./style.ts";
import { type RichText, rich } from "./text.ts";

export type BoxSide = "top" | "right" | "bottom" | "left";

/** What any block may have. */
export interface BlockStyle extends Paint, Font, Semantics {
  /** As in CSS: all sides; or top and bottom, left and right; or clockwise from the top. */
  readonly pad?: number | readonly [number, number] | readonly [number, number, number, number];
  /** Those that have the stroke. All if absent. */
  readonly sides?: readonly BoxSide[];
  readonly radius?: number;
  /** Of the lines of text within. It is inherited. */
  readonly align?: "start" | "center" | "end";
  readonly width?: number;
  readonly minWidth?: number;
  readonly maxWidth?: number;
  /** On the page only, except for a figure: an export is as high as its contents. */
  readonly height?: number;
  readonly minHeight?: number;
  /** Its part of the room that its siblings leave over. */
  readonly grow?: number;
  /** Its part of the room, whatever it holds, so that it keeps still while its contents change. */
  readonly share?: number;
  /** It gives way where room is short, and scrolls. With "end", its end is kept in sight. It needs a label. */
  readonly scroll?: boolean | "end";
  /** For screen readers only. */
  readonly unseen?: boolean;
  /** Screen readers announce its changes. */
  readonly live?: boolean;
}

export interface TextBlock extends BlockStyle {
  readonly kind: "text";
  readonly text: RichText;
  readonly heading?: boolean;
  readonly nowrap?: boolean;
}

/** Between items, or between lines and between the items of a line. */
export type Gap = number | readonly [down: number, across: number];

export interface Stack extends BlockStyle {
  readonly kind: "row" | "column";
  readonly items: readonly Block[];
  readonly gap?: Gap;
  /** Of a row. */
  readonly wrap?: boolean;
  /** Where the items go along it. */
  readonly justify?: "start" | "center" | "end" | "space-between";
  /** And across it. If absent, a row aligns baselines and a column stretches. */
  readonly cross?: "start" | "center" | "end" | "stretch";
  /** Screen readers count its items. */
  readonly list?: boolean;
}

/** A column of any length, which scrolls. The page asks only for the items in sight. An array will do. */
export interface LongList extends BlockStyle {
  readonly kind: "list";
  readonly label: string;
  readonly items: { readonly length: number; at(index: number): Block | undefined };
  /** The item to bring into sight. */
  readonly focus?: number;
}

export type TableCell = Block & { readonly columns?: number; readonly header?: "row" | "col" };

export interface TableRow extends Paint, Font, Semantics, Pick<BlockStyle, "sides" | "unseen"> {
  readonly cells: readonly TableCell[];
}

export interface TableBlock extends BlockStyle {
  readonly kind: "table";
  readonly rows: readonly TableRow[];
  /** Between cells. With one, rows cannot have a stroke. */
  readonly gap?: Gap;
  /** If absent, the cells of a row share a baseline. */
  readonly cross?: "center";
}

/** Marks, scaled to fit the block. Without a label, screen readers skip it, and it needs a `textForm`. */
export interface FigureBlock extends BlockStyle {
  readonly kind: "figure";
  /** The part of the plane that shows. It is also the block's size, unless that is given. */
  readonly frame: Box;
  readonly marks: readonly Mark[];
  /** Marks glide when they change, as far as their groups keep their keys. */
  readonly moves?: boolean;
  /** Where the action is: the page keeps it in sight where all cannot fit. If absent, the groups that are `current`. */
  readonly focus?: Box;
}

export const ARROW_HEAD = 11;

/** A level line as wide as its block. */
export interface ArrowBlock extends BlockStyle {
  readonly kind: "arrow";
  readonly line: Stroke;
  readonly heads: readonly ("left" | "right")[];
}

/** Exports leave out buttons and menus. */
export interface ButtonBlock extends BlockStyle {
  readonly kind: "button";
  readonly text: string;
  /** If absent, the button is disabled. */
  readonly action?: Action;
  readonly pressed?: boolean;
  readonly look?: "back" | "next" | "next strong";
}

export interface MenuBlock extends BlockStyle {
  readonly kind: "menu";
  readonly label: string;
  readonly options: readonly { readonly text: RichText; readonly action: Action }[];
  readonly chosen: number;
}

export type Block =
  TextBlock | Stack | LongList | TableBlock | FigureBlock | ArrowBlock | ButtonBlock | MenuBlock;

export const gapsOf = (gap: Gap = 0): readonly [down: number, across: number] =>
  typeof gap === "number" ? [gap, gap] : gap;

export function padsOf({ pad = 0 }: BlockStyle): readonly [number, number, number, number] {
  const [top, right = top, bottom = top, left = right] =
    typeof pad === "number" ? [pad] : (pad as readonly number[]);
  return [top, right, bottom, left];
}

export const SIDES: readonly BoxSide[] = ["top", "right", "bottom", "left"];

export const sizeOfFigure = ({ frame, width, height }: FigureBlock): [width: number, height: number] => [
  width ?? frame.right - frame.left,
  height ?? frame.bottom - frame.top,
];

export type TextOptions = Omit<TextBlock, "kind" | "text">;
export type StackOptions = Omit<Stack, "kind" | "items">;
type Items = readonly Optional<Block>[];

export const text = (text: RichText, options?: TextOptions): TextBlock => ({
  kind: "text",
  text,
  ...options,
});

export const row = (items: Items, options?: StackOptions): Stack => ({
  kind: "row",
  items: present(items),
  ...options,
});

export const column = (items: Items, options?: StackOptions): Stack => ({
  ...row(items, options),
  kind: "column",
});

export const table = (
  rows: readonly Optional<TableRow>[],
  options?: Omit<TableBlock, "kind" | "rows">,
): TableBlock => ({
  kind: "table",
  rows: present(rows),
  ...options,
});

export const figure = (
  frame: Box,
  marks: readonly Optional<Mark>[],
  options?: Omit<FigureBlock, "kind" | "frame" | "marks">,
): FigureBlock => ({
  kind: "figure",
  frame,
  marks: present(marks),
  ...options,
});

export const button = (
  text: string,
  action: Action | undefined,
  options?: Omit<ButtonBlock, "kind" | "text">,
): ButtonBlock => ({
  kind: "button",
  text,
  action,
  ...options,
});

export const HINT: Font = { size: 12, colour: "muted" };

export const hint = (words: RichText, options?: TextOptions): TextBlock =>
  text(words, { ...HINT, ...options });

export const heading = (words: RichText, options?: TextOptions): TextBlock =>
  text(words, { heading: true, bold: true, colour: "muted", ...options });

export const chip = (words: RichText, options?: TextOptions): TextBlock =>
  text(words, {
    pad: [0, 8],
    radius: 16,
    fill: "panel",
    stroke: { colour: "edge" },
    align: "center",
    ...options,
  });

/** A list that wraps. */
export const chips = (items: Items, options?: StackOptions): Stack =>
  row(items, { wrap: true, list: true, gap: 4, ...options });

export const card = (items: Items, options?: StackOptions): Stack =>
  column(items, { pad: [4, 9, 7, 9], radius: 11, fill: "well", ...options });

/** A line between a block and its neighbour on that side. */
export const divider = (side: BoxSide): BlockStyle => ({ stroke: { colour: "line" }, sides: [side] });

export const andMore = (amount: number): Optional<Block> => amount > 0 && hint(rich`and ${amount} more`);

/** What a figure shows, for screen readers. */
export const textForm = (label: string, lines: readonly RichText[]): Stack =>
  column(
    lines.map((line) => text(line)),
    { label, list: true, unseen: true },
  );

/** The frame of a sign in a legend. */
export const SIGN: Box = { left: 0, top: 0, right: 22, bottom: 12 };

export function legend(
  entries: readonly Optional<{ sign?: readonly Mark[]; text: RichText }>[],
  options?: StackOptions,
): Stack {
  return chips(
    present(entries).map(({ sign, text: words }) =>
      row([sign && figure(SIGN, sign, { width: 20, height: 11 }), text(words)], { gap: 3, cross: "center" }),
    ),
    {
      label: "Legend",
      size: 11,
      colour: "muted",
      gap: [0, 10],
      justify: "center",
      cross: "center",
      ...options,
    },
  );
}

/** So many of the items, in their order. The wanted ones are the last to go. */
export function some<Item>(
  items: readonly Item[],
  atMost: number,
  isWanted: (item: Item) => boolean,
): Item[] {
  const kept = new Set([...new Set([...items.filter(isWanted), ...items])].slice(0, atMost));
  return items.filter((item) => kept.has(item));
}
