import type { Clause } from "../../logic/clause.ts";
import { distinctSamples } from "../../logic/shorten.ts";
import { type FigureBlock, figure } from "../blocks.ts";
import { boxAround, type Point, type Size } from "../geometry.ts";
import { box, group, lettering, type Mark, path, runsWidth, type TextRun } from "../marks.ts";
import type { Paint } from "../style.ts";
import { plainText, type Speller } from "../typeset.ts";
import type { ProofGraph, ProofNode } from "./graph.ts";
import { layOutProof, NODE_HEIGHT } from "./layout.ts";

const MAX_LITERALS = 5;
const MARGIN = 6;
/** Above a node: room for its pivot, or for the sign that it is folded. */
const HEADROOM = 16;
const [LEAST_SCALE, MOST_SCALE] = [0.85, 1.3];

export interface ProofScene {
  readonly graph: ProofGraph;
  readonly speller: Speller;
  readonly room: Size;
  /** What a click on the node would do, if anything. It sets `node` to the node's index. */
  readonly use?: (node: ProofNode) => string | undefined;
  readonly emphasis?: (node: ProofNode) => "picked" | "partner" | "new" | undefined;
}

function clauseRuns(clause: Clause, shown: Clause, speller: Speller): TextRun[] {
  if (clause.length === 0) return [{ text: "⊥" }];
  const between = speller.clausesAsSets ? ", " : " ∨ ";
  const runs = shown.flatMap((literal, i) => [
    ...(i > 0 ? [{ text: between }] : []),
    speller.literal(literal, 14),
  ]);
  if (shown.length < clause.length) runs.push({ text: `${between}${clause.length - shown.length} more` });
  return speller.clausesAsSets ? [{ text: "{" }, ...runs, { text: "}" }] : runs;
}

function runsOf(
  { clause, name, isRemoved, isUnused }: ProofNode,
  shown: Clause,
  speller: Speller,
): TextRun[] {
  const colour = clause.length === 0 ? "conflict-ink" : isUnused || isRemoved ? "faded" : "ink";
  return [
    ...(name ? [{ text: `${name} `, size: 10.5, colour: "muted" } as const] : []),
    ...clauseRuns(clause, shown, speller).map((run): TextRun => ({ ...run, math: true, size: 15, colour })),
  ];
}

function paintOf(node: ProofNode, { emphasis }: ProofScene): Paint {
  if (node.clause.length === 0) return { fill: "conflict-wash", stroke: { colour: "conflict", width: 1.6 } };
  switch (emphasis?.(node)) {
    case "picked":
      return { fill: "well", stroke: { colour: "decision", width: 2.6 } };
    case "partner":
      return { fill: "true-wash", stroke: { colour: "true", width: 1.6 } };
    case "new":
      return { fill: "cut-wash", stroke: { colour: "cut", width: 1.6 } };
    default:
      return {
        fill: node.proof.kind === "input" ? "well" : "panel",
        stroke: { colour: node.isUnused ? "line" : "edge", dash: node.isRemoved ? [3, 3] : undefined },
      };
  }
}

/** Straight down through each row that it crosses, and curved between rows. */
function edgePath([from, ...rest]: readonly Point[]): string {
  const half = NODE_HEIGHT / 2;
  const at = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const pieces = rest.map(([x, y], i) => {
    const [x0, y0] = i === 0 ? from : rest[i - 1];
    const middle = (y0 + y) / 2;
    if (i === rest.length - 1) return `L${at(x, y - half)}`;
    return `C${at(x0, middle)} ${at(x, middle)} ${at(x, y - half)}V${y + half}`;
  });
  return `M${at(from[0], from[1] + half)}${pieces.join("")}`;
}

/** Premises stand above their resolvent, and the atom that is resolved on stands where their edges meet. */
export function proofFigure(scene: ProofScene): FigureBlock {
  const { graph, speller, room, use, emphasis } = scene;
  const { nodes } = graph;
  const samples = distinctSamples(
    nodes.map(({ clause }) => clause),
    MAX_LITERALS - 1,
  );
  const texts = nodes.map((node, index) => runsOf(node, samples[index], speller));
  const widths = texts.map((runs) => Math.max(36, runsWidth(runs) + 16));
  const { width, height, centres, crossings } = layOutProof(
    nodes.map(({ premises }, index) => ({ premises, width: widths[index] })),
    room.width / LEAST_SCALE - 2 * MARGIN,
  );
  const spoken = (node: ProofNode): string => node.name ?? plainText({ clause: node.clause }, speller);

  const edges = nodes.flatMap((node, index) =>
    node.premises.map((premise, i) => {
      const colour = emphasis?.(node) === "new" ? "cut" : node.isUnused ? "line" : "edge";
      const points = [centres[premise], ...crossings[index][i], centres[index]];
      return path(edgePath(points), { stroke: { colour, width: 1.3 } });
    }),
  );
  const top = -NODE_HEIGHT / 2;
  const pivotMark = (pivot: number): Mark => ({
    kind: "text",
    runs: [{ ...speller.literal(pivot, 10), math: true, size: 13, colour: "cut" }],
    at: [0, top - 7],
    halo: true,
  });
  const marks = nodes.map((node, index) => {
    const { name, clause, premises, pivot, isFolded, isRemoved } = node;
    const origin =
      premises.length > 0 ? `, from ${premises.map((each) => spoken(nodes[each])).join(" and ")}` : "";
    const label = `${name ? `${name}: ` : ""}${plainText({ clause }, speller)}${origin}${isRemoved ? ", no longer in the set" : ""}`;
    const offer = use?.(node);
    return group(
      [
        box(boxAround([0, 0], widths[index], NODE_HEIGHT), 7, paintOf(node, scene)),
        { kind: "text", runs: texts[index], at: [0, 5] },
        isFolded && lettering("…", [0, top - 5], { size: 15, colour: "muted", bold: true }),
        !isFolded && !!pivot && pivotMark(pivot),
      ],
      {
        at: centres[index],
        part: "proof-node",
        current: index === graph.newest,
        label,
        title: offer ? `${label}\n${offer}` : label,
        action: offer ? { set: { node: index } } : undefined,
        pressed: offer ? emphasis?.(node) === "picked" : undefined,
      },
    );
  });

  const above = nodes.some(({ isFolded }) => isFolded) ? HEADROOM : MARGIN;
  const frame = { left: -MARGIN, top: -above, right: width + MARGIN, bottom: height + MARGIN };
  const [wide, high] = [frame.right - frame.left, frame.bottom - frame.top];
  const fitting = Math.min(MOST_SCALE, room.width / wide, room.height / high);
  const scale = Math.max(fitting, Math.min(LEAST_SCALE, Math.max(0.7, room.width / wide)));
  return figure(frame, [...edges, ...marks], {
    label: "Resolution graph",
    width: wide * scale,
    height: high * scale,
  });
}
