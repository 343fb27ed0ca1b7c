import type { Cutting } from "../../analysis/conflict-scene.ts";
import type { Cut } from "../../analysis/graph.ts";
import type { Literal } from "../../logic/clause.ts";
import { ordinalUip } from "../../teaching/narration.ts";
import type { Box, Point, Size } from "../geometry.ts";
import type { Drawing } from "./drawing.ts";
import type { NodeLabel } from "./node-labels.ts";

export interface DrawnCut {
  readonly side: Cut;
  readonly curve: readonly Point[];
  readonly name: string;
}

/** All that the page and the exports draw. */
export interface Picture {
  readonly drawing: Drawing;
  readonly faces: ReadonlyMap<Literal, NodeLabel>;
  readonly cut: DrawnCut | undefined;
  /** By edge. */
  readonly labels: readonly (Box | undefined)[];
  /** The literal that the cut's clause would flip. */
  readonly asserted: Literal | undefined;
}

export function nameOfCut({ own, stage, analysis: { uips, stages } }: Cutting): string {
  const uip = uips.findIndex((each) => each.stage === stage);
  if (own) return "your cut";
  return uip >= 0 ? `${ordinalUip(uip)} cut` : stage === stages.length - 1 ? "decision cut" : "cut";
}

export function edgeKind(
  { faces, cut }: Pick<Picture, "faces" | "cut">,
  from: Literal,
  to: Literal,
): "cut" | "theory" | "clause" {
  if (cut?.side.has(to) && !cut.side.has(from)) return "cut";
  return faces.get(to)?.byTheory ? "theory" : "clause";
}

interface Words {
  readonly role: "cut-name" | "side-name";
  readonly text: string;
  readonly at: Point;
  readonly anchor: "start" | "end";
}

/** The cut's name above, and below the names of those sides that have room for one. */
export function wordsBeside({ curve, name }: DrawnCut, { width, height }: Size): Words[] {
  const [top, bottom] = [curve[2][0], curve[curve.length - 3][0]];
  const toLeft = top > width - 110;
  const side = (text: string, x: number): Words => ({
    role: "side-name",
    text,
    at: [x, height - 4],
    anchor: "end",
  });
  return [
    { role: "cut-name", text: name, at: [top + (toLeft ? -8 : 8), 13], anchor: toLeft ? "end" : "start" },
    ...(bottom > 80 ? [side("reason side", bottom - 8)] : []),
    ...(bottom < width - 80 ? [side("conflict side", width - 6)] : []),
  ];
}
