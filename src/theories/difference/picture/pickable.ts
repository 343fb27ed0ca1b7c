import type { Literal } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import { type Block, column } from "../../../pictures/blocks.ts";
import type { Size } from "../../../pictures/geometry.ts";
import { tonesOf } from "../../picture.ts";
import { CAPTION_HEIGHT, caption, graphBlocks, LABEL } from "./graph.ts";
import { layouterFor } from "./layout.ts";
import { type Direction, trailGraphOf } from "./view-model.ts";

/** The graph alone, with the picked edges marked. A click on an edge sets the choice `literal`. */
export function pickableGraph(
  problem: Problem,
  trail: readonly Literal[],
  picked: readonly Literal[],
  direction: Direction,
  room: Size,
): Block {
  const graph = trailGraphOf(problem, trail);
  const size = { ...room, height: Math.max(1, room.height - CAPTION_HEIGHT.wide) };
  const plain = layouterFor(problem, size).draw(graph, [], direction);
  const arrows = plain.arrows.map((arrow) => ({ ...arrow, isSummed: picked.includes(arrow.literal) }));
  const tones = tonesOf(undefined);
  return column(
    [
      ...graphBlocks(graph, { ...plain, arrows }, size, { ...tones, isPickable: true }),
      caption(graph, plain, direction, tones.tone),
    ],
    { label: LABEL },
  );
}
