import type { Literal } from "../../logic/clause.ts";
import type { DrawnNode } from "../../pictures/graph/drawing.ts";
import { captionOf, type NodeLabel } from "../../pictures/graph/node-labels.ts";
import { edgeColour, type GraphLayout, paintOf } from "../../pictures/graph/picture.ts";
import { COLOURS } from "../../pictures/style.ts";
import { oneLine, PLAIN } from "../markup.ts";

/** Graphviz reads backslashes and HTML's entities in a label. */
const quoted = (text: string): string =>
  `"${oneLine(text).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;

/** The conflict side is a cluster. `dot` makes a layout of its own, and `neato -n` keeps the page's. */
export function* dotLines(layout: GraphLayout): Generator<string> {
  const { drawing, faces, cut, asserted, note } = layout;
  const faceOf = (id: Literal): NodeLabel => faces.get(id) as NodeLabel;
  const node = ({ id, centre: [x, y] }: DrawnNode): string => {
    const face = faceOf(id);
    const { fill, ink, stroke } = paintOf(face, id === asserted);
    const isUip = face.uip !== undefined;
    const attributes = [
      `label=${quoted((face.overlined ? PLAIN.overlined(face.text) : face.text) + (face.suffix ?? ""))}`,
      `xlabel=${quoted(captionOf(face))}`,
      `style="filled${face.kind === "decision" ? "" : ",rounded"}${stroke?.dash ? ",dashed" : ""}"`,
      `fillcolor="${COLOURS[fill]}", fontcolor="${COLOURS[ink]}"`,
      `color="${COLOURS[isUip ? "cut" : (stroke?.colour ?? fill)]}", penwidth=${isUip ? 2 : 1}`,
      `pos="${x.toFixed(0)},${(drawing.height - y).toFixed(0)}"`,
    ];
    return `"${id}" [${attributes.join(", ")}];`;
  };

  yield* [
    "digraph conflict {",
    "  rankdir=LR;",
    "  node [shape=box, width=0.4, height=0.4];",
    "  edge [fontsize=10];",
  ];
  if (note) yield `  label=${quoted(note)};`;
  for (const each of drawing.nodes) if (!cut?.side.has(each.id)) yield `  ${node(each)}`;
  if (cut) {
    yield "  subgraph cluster_conflict_side {";
    yield `    label=${quoted(cut.name)}; style=dashed; color="${COLOURS.cut}"; bgcolor="${COLOURS["conflict-wash"]}";`;
    for (const each of drawing.nodes) if (cut.side.has(each.id)) yield `    ${node(each)}`;
    yield "  }";
  }
  for (const { from, to } of drawing.edges) {
    const colour = edgeColour(layout, from, to);
    const { label, byTheory, opposite } = faceOf(to);
    if (from === opposite) {
      yield `  "${from}" -> "${to}" [dir=none, style=dashed, color="${COLOURS.conflict}"];`;
      continue;
    }
    const look = `color="${COLOURS[colour]}", penwidth=${colour === "cut" ? 2 : 1}`;
    yield `  "${from}" -> "${to}" [label=${quoted(label)}, ${look}${byTheory ? ", style=dotted" : ""}];`;
  }
  yield "}";
}
