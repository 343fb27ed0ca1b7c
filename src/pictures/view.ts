// Which part of a figure shows in the room that it has.
import type { FigureBlock } from "./blocks.ts";
import { type Box, boxAround, centreOf, encloses, overlap, type Point, type Size } from "./geometry.ts";
import { BASE_FONT, type GroupMark, leftOf, type Mark, runsWidth, type TextMark } from "./marks.ts";

export interface FigureView {
  readonly centre: Point;
  /** Pixels to a unit of the figure. */
  readonly scale: number;
}

/** Where a group's marks are in the figure. */
interface Placing {
  readonly at: Point;
  readonly scale: number;
}

/** The pixels that the buttons take beside a figure. */
export const ZOOM_BAR = 24;

const UNMOVED: Placing = { at: [0, 0], scale: 1 };

/** Type of fewer pixels is a smudge, and costs as much to draw as any. */
const LEGIBLE = 4;

/** A figure is shrunk to this part of its own size, if all of it then shows. */
const SQUEEZE = 0.88;

/** Of the width and of the height that a figure's labels and nodes take. */
const NEARLY_ALL = 0.8;

const placed = ({ at, scale }: Placing, [x, y]: Point): Point => [at[0] + scale * x, at[1] + scale * y];

const within = (outer: Placing, { at = [0, 0], scale = 1 }: Partial<Placing>): Placing => ({
  at: placed(outer, at),
  scale: outer.scale * scale,
});

interface Label {
  readonly box: Box;
  /** Of its smallest type. */
  readonly size: number;
}

const widths = new WeakMap<TextMark, readonly [left: number, width: number]>();

function labelOf(mark: TextMark, placing: Placing): Label {
  const [start, width] = widths.get(mark) ?? [leftOf(mark), runsWidth(mark.runs)];
  widths.set(mark, [start, width]);
  const sizes = mark.runs.map(({ size = BASE_FONT.size }) => size);
  const [left, top] = placed(placing, [start, mark.at[1] - 0.9 * Math.max(...sizes)]);
  const [right, bottom] = placed(placing, [start + width, mark.at[1] + 0.25 * Math.max(...sizes)]);
  return { box: { left, top, right, bottom }, size: placing.scale * Math.min(...sizes) };
}

export const labelsOf = (marks: readonly Mark[], placing = UNMOVED): Label[] =>
  marks.flatMap((mark) => {
    if (mark.kind === "group") return labelsOf(mark.marks, within(placing, mark));
    return mark.kind === "text" && mark.runs.length > 0 ? [labelOf(mark, placing)] : [];
  });

export const boxOfAll = (boxes: readonly Box[]): Box | undefined =>
  boxes.length === 0
    ? undefined
    : {
        left: Math.min(...boxes.map(({ left }) => left)),
        top: Math.min(...boxes.map(({ top }) => top)),
        right: Math.max(...boxes.map(({ right }) => right)),
        bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
      };

const currentBoxes = (marks: readonly Mark[], outer = UNMOVED): Box[] =>
  marks.flatMap((mark) => {
    if (mark.kind !== "group") return [];
    const placing = within(outer, mark);
    if (!mark.current) return currentBoxes(mark.marks, placing);
    const boxes = labelsOf(mark.marks, placing).map(({ box }) => box);
    return boxes.length > 0 ? boxes : [boxAround(placing.at, 1, 1)];
  });

export const focusOf = ({ focus, marks }: FigureBlock): Box | undefined =>
  focus ?? boxOfAll(currentBoxes(marks));

export const wholeView = (frame: Box, { width, height }: Size): FigureView => ({
  centre: centreOf(frame),
  scale: Math.min(width / (frame.right - frame.left || 1), height / (frame.bottom - frame.top || 1)),
});

export const shownBox = ({ centre, scale }: FigureView, { width, height }: Size): Box =>
  boxAround(centre, width / scale, height / scale);

/** The nearest view that wastes no room beyond the frame. */
export function confined({ centre, scale }: FigureView, frame: Box, room: Size): FigureView {
  const along = (at: number, low: number, high: number, half: number): number =>
    high - low <= 2 * half ? (low + high) / 2 : Math.max(low + half, Math.min(high - half, at));
  return {
    scale,
    centre: [
      along(centre[0], frame.left, frame.right, room.width / scale / 2),
      along(centre[1], frame.top, frame.bottom, room.height / scale / 2),
    ],
  };
}

/** The view that a figure has until the user chooses one: at its `own` scale if given, with no type under `leastType`. */
export function followingView(figure: FigureBlock, room: Size, leastType: number, own?: number): FigureView {
  const { frame, marks } = figure;
  const fitting = wholeView(frame, room).scale;
  const usual = own === undefined ? fitting : fitting >= SQUEEZE * own ? Math.min(fitting, own) : own;
  const least = leastType && leastType / Math.min(...labelsOf(marks).map(({ size }) => size));
  const around = (box: Box): FigureView =>
    confined({ centre: centreOf(box), scale: Math.max(usual, least) }, frame, room);
  const following = around(focusOf(figure) ?? frame);
  if (following.scale <= fitting) return following;
  const centred = around(boxOfAll(labelsOf(marks).map(({ box }) => box)) ?? frame);
  return lacksOnlyMargins(figure, shownBox(centred, room)) ? centred : following;
}

/** Whether nearly all of a figure shows, with every label. */
export function lacksOnlyMargins({ frame, marks }: FigureBlock, shown: Box): boolean {
  const labels = labelsOf(marks).map(({ box }) => box);
  if (!labels.every((box) => encloses(shown, box))) return false;
  const { left, top, right, bottom } = boxOfAll([...labels, ...nodeBoxes(marks)]) ?? frame;
  return (
    Math.min(right, shown.right) - Math.max(left, shown.left) >= NEARLY_ALL * (right - left) &&
    Math.min(bottom, shown.bottom) - Math.max(top, shown.top) >= NEARLY_ALL * (bottom - top)
  );
}

const NO_MARK: Mark = { kind: "group", marks: [] };

/** What each group last became, so that it is not drawn again while the view moves. */
const thinned = new WeakMap<GroupMark, GroupMark>();

const areSame = (a: readonly Mark[], b: readonly Mark[]): boolean =>
  a.every((mark, index) => mark === b[index]);

/** Leaves out the labels that would be cut, covered or too small to read. Marks keep their places and, if unchanged, their identity. */
export function withWholeLabels(
  marks: readonly Mark[],
  sight: { readonly shown: Box; readonly scale: number; readonly covered?: Box },
  placing = UNMOVED,
): readonly Mark[] {
  const { shown, scale, covered } = sight;
  const kept = marks.map((mark) => {
    if (mark.kind === "group") {
      const inner = withWholeLabels(mark.marks, sight, within(placing, mark));
      if (inner === mark.marks) return mark;
      const before = thinned.get(mark);
      if (before && areSame(before.marks, inner)) return before;
      thinned.set(mark, { ...mark, marks: inner });
      return thinned.get(mark) as Mark;
    }
    if (mark.kind !== "text") return mark;
    const { box, size } = labelOf(mark, placing);
    const isWhole = encloses(shown, box) && !(covered && overlap(covered, box));
    return isWhole && size * scale >= LEGIBLE ? mark : NO_MARK;
  });
  return areSame(kept, marks) ? marks : kept;
}

/** The boxes of a figure's groups, which are its nodes, in the figure's coordinates. */
export const nodeBoxes = (marks: readonly Mark[], placing = UNMOVED): Box[] =>
  marks.flatMap((mark) => {
    if (mark.kind === "group") return nodeBoxes(mark.marks, within(placing, mark));
    if (mark.kind !== "box") return [];
    const [left, top] = placed(placing, [mark.box.left, mark.box.top]);
    const [right, bottom] = placed(placing, [mark.box.right, mark.box.bottom]);
    return [{ left, top, right, bottom }];
  });
