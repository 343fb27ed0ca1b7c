import type { Literal } from "../../../logic/clause.ts";
import { count } from "../../../logic/print.ts";
import { type Block, column, figure, hint, legend, textForm } from "../../../pictures/blocks.ts";
import type { Size } from "../../../pictures/geometry.ts";
import { centreOf } from "../../../pictures/geometry.ts";
import { arrow, box, group, lettering, line, type Mark } from "../../../pictures/marks.ts";
import type { Colour, PictureChoices, Stroke } from "../../../pictures/style.ts";
import { formula, link, rich, span } from "../../../pictures/text.ts";
import { foldAgain, showMore } from "../../folding.ts";
import type { Arrow } from "./fold.ts";
import { FONT_SIZES, type GraphDrawing, isVital } from "./layout.ts";
import { nameOf } from "./notation.ts";
import { LABEL_HEIGHT, NODE_HEIGHT } from "./routes.ts";
import { type Direction, type TrailGraph, valueIn } from "./view-model.ts";

export const LABEL = "Constraint graph";
export const CAPTION_HEIGHT = { wide: 32, narrow: 46 };

const KINDS: Record<Arrow["kind"], Partial<Stroke> & { readonly words: string }> = {
  asserted: { words: "" },
  implied: { words: "implied", dash: [7, 4] },
  supposed: { words: "supposed", dash: [9, 3, 2, 3] },
  stretch: { words: "several edges", dash: [0.1, 6], round: true },
};

const strokeOf = (kind: Arrow["kind"], colour: Colour, width: number): Stroke => ({
  colour,
  width,
  dash: KINDS[kind].dash,
  round: KINDS[kind].round,
});

interface Look {
  readonly tone: Colour;
  readonly wash: Colour;
  /** The literal that the latest step added. */
  readonly latest?: Literal;
  /** A click on an edge sets the choice `literal`. */
  readonly isPickable?: boolean;
}

function marksOf({ vertices, arrows }: GraphDrawing, { tone, wash, latest, isPickable }: Look): Mark[] {
  const summed = new Set(arrows.filter(isVital).flatMap(({ ends }) => ends));
  const edges = arrows.toReversed().map((each) => {
    const { kind, literal, label, route, ends } = each;
    const isStrong = summed.size > 0 ? isVital(each) : literal === latest;
    const isFaded = summed.size > 0 && !isStrong;
    const stroke = isStrong
      ? strokeOf(kind, tone, 2.8)
      : isFaded
        ? strokeOf(kind, "border", 1.1)
        : strokeOf(kind, "edge", 1.4);
    const key = `${literal} ${ends.map((end) => end?.id)} ${label}`;
    const meaning = { key, literal, appear: 0, action: isPickable ? { set: { literal } } : undefined };
    const [x, y] = centreOf(route.label);
    const weight = [
      box(
        route.label,
        LABEL_HEIGHT / 2,
        isVital(each) ? { fill: wash, stroke: { colour: tone } } : { fill: "panel" },
      ),
      lettering(label, [x, y + 5.2], {
        math: true,
        size: FONT_SIZES.weight,
        colour: isFaded ? "faded" : "ink",
      }),
    ];
    return {
      shaft: group(arrow(route.points, stroke, isVital(each) ? 12 : 9), meaning),
      weight: group(weight, meaning),
    };
  });
  const nodes = vertices.map(({ variable, name, nameSize, value, box: outline }) => {
    const [x, y] = centreOf(outline);
    const isSummed = summed.has(variable);
    const stroke: Stroke = isSummed ? { colour: tone, width: 2.2 } : { colour: "edge", width: 1.3 };
    return group(
      [
        box(outline, NODE_HEIGHT / 2, { fill: isSummed ? wash : "panel", stroke }),
        lettering(name, [x, y + (value ? -1.5 : 5.5)], { math: true, size: nameSize }),
        !!value && lettering(value, [x, y + 15], { math: true, size: FONT_SIZES.value, colour: "true" }),
      ],
      { key: variable?.id ?? "origin", title: nameOf(variable) },
    );
  });
  // Shafts come before all weights, so that no line runs over a number.
  return [group(edges.map(({ shaft }) => shaft)), group(edges.map(({ weight }) => weight)), ...nodes];
}

/** The figure, and what it shows for screen readers. */
export function graphBlocks(graph: TrailGraph, drawing: GraphDrawing, size: Size, look: Look): Block[] {
  const edges = drawing.arrows.map(({ ends: [from, to], label, kind }) => {
    const { words } = KINDS[kind];
    return `from ${nameOf(from)} to ${nameOf(to)}, weight ${label}${words ? `, ${words}` : ""}`;
  });
  const solution = drawing.vertices
    .filter(({ value }) => value)
    .map(({ variable }) => `${nameOf(variable)} = ${valueIn(graph, variable)}`);
  return [
    figure(drawing.frame, marksOf(drawing, look), { ...size, share: 1 }),
    textForm("Edges", [...new Set(edges)]),
    textForm("Solution", solution),
  ];
}

export function caption(
  { variables, arcs }: TrailGraph,
  { vertices, arrows, edgeCount }: GraphDrawing,
  direction: Direction,
  tone: Colour,
  choices?: PictureChoices,
): Block {
  const [from, to] = direction === "minuend-first" ? "xy" : "yx";
  const reversed: Direction = direction === "minuend-first" ? "subtrahend-first" : "minuend-first";
  const reverse = link("reverse", { set: { edges: reversed }, keep: "settings" });
  const hasAllNodes = vertices.length === variables.length;
  const entries = [
    { text: rich`$x − y ≤ k$ is an edge from ${formula(from)} to ${formula(to)} of weight $k$ ${reverse}` },
    arrows.some(({ label }) => label.includes("δ")) && { text: rich`$< k$ is $≤ k − δ$, for a tiny $δ$` },
    vertices.some(({ value }) => value) && {
      text: [
        span("under each name:", { colour: "true" }),
        ` a solution of ${hasAllNodes ? "the" : "all"} edges`,
      ],
    },
    ...(["implied", "supposed", "stretch"] as const)
      .filter((kind) => arrows.some((each) => each.kind === kind))
      .map((kind) => ({
        sign: [
          line(
            [
              [1, 6],
              [21, 6],
            ],
            strokeOf(kind, tone, 2.8),
          ),
        ],
        text: KINDS[kind].words,
      })),
  ];
  const isFolded = !hasAllNodes || edgeCount < arcs.length;
  const shown = `${vertices.length} of ${count(variables.length, "node")}, ${edgeCount} of ${count(arcs.length, "edge")}`;
  return column(
    [
      (isFolded || !!choices?.more) &&
        hint(
          [
            isFolded && [`Folded to what matters now: ${shown}.`, choices && showMore(choices)],
            choices && foldAgain(choices),
          ],
          {
            size: 11,
          },
        ),
      legend(entries, { gap: [0, 14] }),
    ],
    { align: "center" },
  );
}
