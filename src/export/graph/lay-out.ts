import { implicationGraph } from "../../analysis/graph.ts";
import { assignColumns, type Columned } from "../../pictures/graph/columns.ts";
import { cutCurve } from "../../pictures/graph/cut-curve.ts";
import { type Drawing, draw } from "../../pictures/graph/drawing.ts";
import { placeLabels } from "../../pictures/graph/edge-labels.ts";
import { fold, stretchFor } from "../../pictures/graph/fold.ts";
import { facesOf, type NodeLabel } from "../../pictures/graph/node-labels.ts";
import { arrange } from "../../pictures/graph/node-order.ts";
import { nameOfCut, type Picture } from "../../pictures/graph/picture.ts";
import type { Scene } from "../../teaching/scene.ts";
import { type Graph, ROOM } from "./marks.ts";

/** What the page does in stages and in a worker, at once. Undefined if the graph has no node. */
export function layOut(scene: Scene): Graph | undefined {
  const { conflict, state } = scene;
  if (!conflict && state.trail.size === 0) return undefined;
  const cutting = conflict?.cutting;
  const stretch = cutting && stretchFor(cutting);
  const folded = fold(
    conflict?.graph ?? implicationGraph(state.trail),
    cutting?.analysis.stages,
    stretch?.from,
    stretch?.to,
  );
  const faces = facesOf(scene, folded);
  const drawn = (graph: Columned): Drawing =>
    draw(graph, arrange(graph), (id) => faces.get(id) as NodeLabel, ROOM);

  let drawing = drawn(assignColumns(folded));
  let curve = cutting && cutCurve(drawing, cutting.cut);
  if (cutting && !curve) {
    drawing = drawn(assignColumns(folded, cutting.cut));
    curve = cutCurve(drawing, cutting.cut);
  }
  const picture: Picture = {
    drawing,
    faces,
    cut: cutting && curve && { side: cutting.cut, curve, name: nameOfCut(cutting) },
    labels: placeLabels(drawing, (id) => faces.get(id)?.labelWidth ?? 0, curve),
    asserted: cutting?.backjump && -cutting.backjump.literal,
  };
  return { picture, note: folded.note };
}
