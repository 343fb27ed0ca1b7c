import type { Cut } from "../../analysis/graph.ts";
import type { Literal } from "../../logic/clause.ts";
import { type Block, column, type FigureBlock, figure, hint } from "../blocks.ts";
import { type Box, between, boxAround, distance, grown, type Point, polylinePath } from "../geometry.ts";
import { arrow, box, group, lettering, type Mark, path, type TextRun } from "../marks.ts";
import { type Colour, type Paint, present, type Stroke } from "../style.ts";
import { type Drawing, type DrawnEdge, type DrawnNode, NODE_HEIGHT } from "./drawing.ts";
import { NODE_TYPE, type NodeLabel, SMALL_TYPE } from "./node-labels.ts";

export interface DrawnCut {
  readonly side: Cut;
  readonly curve: readonly Point[];
  readonly name: string;
}

/** Where everything in a conflict graph goes, and what it says. */
export interface GraphLayout {
  readonly drawing: Drawing;
  readonly faces: ReadonlyMap<Literal, NodeLabel>;
  readonly cut: DrawnCut | undefined;
  /** By edge. */
  readonly labels: readonly (Box | undefined)[];
  /** The literal that the cut's clause would flip. */
  readonly asserted: Literal | undefined;
  /** Says what is folded. */
  readonly note: string | undefined;
}

/** Literals that a student chooses among. */
export interface LiteralChoice {
  readonly choices: readonly Literal[];
  readonly picked: readonly Literal[];
}

const SMALL = { size: SMALL_TYPE, colour: "muted" } as const;

/** A folded or large graph changes too much from step to step for motion to show anything. */
const isCrowded = ({ note, drawing }: GraphLayout): boolean => !!note || !!drawing.inLanes;

export function edgeColour({ faces, cut }: GraphLayout, from: Literal, to: Literal): Colour {
  if (cut?.side.has(to) && !cut.side.has(from)) return "cut";
  return faces.get(to)?.byTheory ? "theory" : "edge";
}

export function paintOf({ kind, uip }: NodeLabel, asserted: boolean): Paint & { fill: Colour; ink: Colour } {
  if (kind === "decision" || kind === "conflict") return { fill: kind, ink: "white" };
  if (kind === "bundle")
    return { fill: "well", ink: "ink", stroke: { colour: "edge", width: 1.2, dash: [2, 2] } };
  const fill = asserted ? "cut-wash" : kind === "theory" ? "theory-wash" : "panel";
  if (kind === "theory")
    return { fill, ink: "ink", stroke: { colour: "theory", width: 1.2, dash: [4, 2.5] } };
  return { fill, ink: "ink", stroke: uip ? undefined : { colour: "edge", width: 1.2 } };
}

/** The cut's name is above, and below are the names of those sides that have room for one. */
function cutMark({ curve, name }: DrawnCut, { width, height, nodes }: Drawing): Mark {
  const d = polylinePath(curve);
  const [top, bottom] = [curve[2][0], curve[curve.length - 3][0]];
  const toLeft = top > width - 110;
  const isTaken = (x: number): boolean =>
    [...nodes.values()].some(
      ({ caption }) => caption.bottom > height - 14 && caption.right > x - 72 && caption.left < x,
    );
  const side = (text: string, x: number): Mark | false =>
    !isTaken(x) && lettering(text, [x, height - 4], { ...SMALL, anchor: "end" });
  const title = lettering(name, [toLeft ? -8 : 8, 13], {
    size: 12.5,
    bold: true,
    colour: "cut",
    anchor: toLeft ? "end" : "start",
  });
  return group(
    [
      path(`${d}H${width}V0Z`, { fill: "conflict-wash" }),
      path(d, { stroke: { colour: "cut", width: 2.2, dash: [7, 5] } }),
      group([title], { part: "cut-name", at: [top, 0] }),
      bottom > 80 && side("reason side", bottom - 8),
      bottom < width - 80 && side("conflict side", width - 6),
    ],
    { key: "cut", part: "cut" },
  );
}

function edgeMark(layout: GraphLayout, { from, to, points }: DrawnEdge, place: Box | undefined): Mark {
  const { byTheory, label, opposite } = layout.faces.get(to) as NodeLabel;
  if (from === opposite) {
    const clash = path(polylinePath(points), { stroke: { colour: "conflict", width: 2.3, dash: [3, 3] } });
    return group([clash], { key: `${from} ${to}`, part: "clash" });
  }
  const colour = edgeColour(layout, from, to);
  const stroke: Stroke = byTheory
    ? { colour, width: 2.3, dash: [1, 4.5], round: true }
    : { colour, width: colour === "cut" ? 2.1 : 1.3 };
  // A route stops 2 short of its node, and the head closes that gap.
  const [last, end] = points.slice(-2);
  const tip = between(end, last, -2 / (distance(last, end) || 1));
  const font = byTheory ? ({ ...SMALL, colour: "theory", bold: true } as const) : SMALL;
  return group(
    [
      ...arrow([...points.slice(0, -1), tip], stroke),
      place && lettering(label, [(place.left + place.right) / 2, place.bottom - 2], font),
    ],
    {
      key: `${from} ${to}`,
      part: colour === "cut" ? "cut-edge" : "edge",
      appear: isCrowded(layout) ? undefined : 0,
    },
  );
}

function nodeMark(layout: GraphLayout, { id, centre }: DrawnNode, choice?: LiteralChoice): Mark {
  const { faces, cut, asserted } = layout;
  const face = faces.get(id) as NodeLabel;
  const { text, overlined, suffix, width, radius, level, uip, movable, opens, description } = face;
  const { ink, ...paint } = paintOf(face, id === asserted);
  const picked = choice?.choices.includes(id) ? choice.picked.includes(id) : undefined;
  const isRinged = !!uip || !!picked;
  const body = boxAround([0, 0], width, NODE_HEIGHT);
  const caption = present<TextRun>([
    level !== undefined && { ...SMALL, text: `@${level}` },
    !!uip && { ...SMALL, text: level === undefined ? uip : ` · ${uip}`, colour: "cut", bold: true },
  ]);
  const font = { size: NODE_TYPE, math: true, colour: ink };
  return group(
    [
      isRinged && box(grown(body, 2), radius + 2, { fill: "panel", stroke: { colour: "cut", width: 2 } }),
      box(body, radius, picked && face.kind === "implied" ? { fill: paint.fill } : paint),
      suffix
        ? {
            kind: "text",
            runs: [
              { ...font, text, overlined },
              { ...font, text: suffix },
            ],
            at: [0, 5],
            room: width - 7,
          }
        : lettering(text, [0, 5], { ...font, overlined, room: width - 7 }),
      caption.length > 0 && { kind: "text", runs: caption, at: [0, body.bottom + 12.5] },
    ],
    {
      key: id,
      at: centre,
      part: isRinged ? "node uip" : "node",
      label: description + (cut ? `, on the ${cut.side.has(id) ? "conflict" : "reason"} side` : ""),
      title:
        (face.tooltip ?? description) +
        (movable ? ". Click to move it across the cut." : opens ? ". Click to open it." : ""),
      literal: face.kind === "bundle" ? 0 : id,
      action: picked !== undefined || movable ? { set: { literal: id } } : opens && { set: { open: opens } },
      pressed: picked,
      appear: isCrowded(layout) ? undefined : 0,
    },
  );
}

/** The literal that the cut's clause would flip, or else the oldest of the conflict side, or else the newest of all. */
function actionIn({ drawing: { nodes }, cut, asserted }: GraphLayout): Box | undefined {
  const node =
    nodes.find(({ id }) => id === asserted) ?? nodes.find(({ id }) => cut?.side.has(id)) ?? nodes.at(-1);
  return node && grown(node.box, NODE_HEIGHT);
}

/** A click on a node sets `literal`, and one on a fold sets `open`. */
export function graphFigure(layout: GraphLayout, choice?: LiteralChoice): FigureBlock {
  const { drawing, cut, labels } = layout;
  const { width, height, nodes, edges } = drawing;
  return figure(
    { left: 0, top: 0, right: width, bottom: height },
    [
      cut && cutMark(cut, drawing),
      ...edges.map((edge, index) => edgeMark(layout, edge, labels[index])),
      ...nodes.map((node) => nodeMark(layout, node, choice)),
    ],
    {
      label: "Literals, with an edge from each cause to what it implies",
      moves: !isCrowded(layout),
      focus: actionIn(layout),
    },
  );
}

export const graphPicture = (layout: GraphLayout): Block =>
  column([graphFigure(layout), !!layout.note && hint(layout.note, { size: SMALL_TYPE })], {
    label: "Conflict graph",
    gap: 4,
  });
