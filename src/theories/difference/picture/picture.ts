import { listedLiterals } from "../../../logic/phrase.ts";
import { type Block, column, divider, row, text } from "../../../pictures/blocks.ts";
import type { Optional } from "../../../pictures/style.ts";
import { link, rich } from "../../../pictures/text.ts";
import { opennessOf } from "../../folding.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import { certificateBlocks, inequalities } from "./certificate.ts";
import { CAPTION_HEIGHT, caption, graphBlocks, LABEL } from "./graph.ts";
import { drawingOf, GraphLayouter, layouterFor } from "./layout.ts";
import { casesOf } from "./sums.ts";
import { type Direction, type TrailGraph, trailGraphOf } from "./view-model.ts";

const MOST_ROWS = 12;

/** In a room no wider than this, the notes go under the graph. */
const NARROW = 544;
const NOTES_WIDTH = 248;

/** How the trail's literals become edges. */
function edgeList({ problem, latest }: TheoryScene, { arcs, disequalities, solution }: TrailGraph): Block {
  const opening =
    arcs.length === 0
      ? rich`No edges yet. Each inequality that joins $M$ adds one.`
      : solution
        ? rich`No cycle is negative, so the edges of $M$ have a solution.`
        : rich`The edges of $M$ have no solution.`;
  return column(
    [
      text([opening, arcs.length > MOST_ROWS && ` The newest ${MOST_ROWS}:`]),
      arcs.length > 0 &&
        inequalities(problem, { arcs: arcs.slice(-MOST_ROWS) }, { label: "Edges of the trail", latest }),
      disequalities.length > 0 &&
        text(
          rich`A disequality is no edge, so the solution may still violate ${listedLiterals(disequalities)}.`,
        ),
    ],
    { gap: 8 },
  );
}

export default function picture(scene: TheoryScene): Block {
  const { problem, trail, latest, claim, claimMenu, room, choices, isExport } = scene;
  const direction = choices.edges as Direction;
  const graph = trailGraphOf(problem, trail);
  const cases = claim ? casesOf(problem, claim, direction) : [];
  const shown = Number(choices.case ?? 0) % cases.length;
  const sums = cases[shown] ?? [];

  // The parts have fixed sizes, so that the figure holds still while the words beside it change.
  const isNarrow = room.width <= NARROW;
  const captionHeight = CAPTION_HEIGHT[isNarrow ? "narrow" : "wide"];
  const notesHeight = isNarrow ? Math.min(144, 0.28 * room.height) : 0;
  const size = {
    width: room.width - (isNarrow ? 0 : NOTES_WIDTH),
    height: Math.max(1, room.height - captionHeight - notesHeight),
  };
  const drawing = drawingOf(
    isExport ? new GraphLayouter(size) : layouterFor(problem, size),
    opennessOf(choices),
    graph,
    sums,
    direction,
  );
  const tones = tonesOf(claim);
  const figure = graphBlocks(graph, drawing, size, { ...tones, latest });
  const under = column([caption(graph, drawing, direction, tones.tone, choices)], {
    minHeight: captionHeight,
    justify: isNarrow ? "center" : "end",
  });

  const caseBlocks = (index: number): Optional<Block>[] => {
    const [opening, ...additions] = claim ? certificateBlocks(problem, claim, cases[index]) : [];
    const next = link("Next case", { set: { case: index + 1 } });
    return [
      index === shown && opening,
      cases.length > 1 && text(rich`Case ${index + 1} of ${cases.length}. ${next}`),
      ...additions,
    ];
  };
  // An export has no link to the other cases, so they follow the one that is drawn.
  const listed = new Set([shown, ...(isExport ? cases.keys() : [])]);
  const explanation =
    cases.length > 0
      ? column([...listed].flatMap(caseBlocks), { label: "Sum of the weights" })
      : edgeList(scene, graph);
  const notes = column([explanation, claimMenu && { ...claimMenu, maxWidth: room.width }], {
    ...(isNarrow
      ? { ...divider("top"), height: notesHeight, pad: [5, 0, 5, 3] }
      : { ...divider("left"), width: NOTES_WIDTH, pad: [5, 0, 5, 11] }),
    label: "Notes on the graph",
    scroll: true,
    justify: "space-between",
    gap: 8,
  });
  return column(
    isNarrow ? [...figure, under, notes] : [row([...figure, notes], { share: 1, cross: "stretch" }), under],
    {
      label: LABEL,
    },
  );
}
