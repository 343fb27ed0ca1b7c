import { useMemo } from "react";
import { type Cut, implicationGraph } from "../../analysis/graph.ts";
import type { Literal } from "../../logic/clause.ts";
import { assignColumns, type Columned } from "../../pictures/graph/columns.ts";
import { cutCurve } from "../../pictures/graph/cut-curve.ts";
import { type Drawing, draw, type GraphRoom } from "../../pictures/graph/drawing.ts";
import { placeLabels } from "../../pictures/graph/edge-labels.ts";
import { type Fold, type Folded, fold, stretchFor, usedBy } from "../../pictures/graph/fold.ts";
import { facesOf, nameOfCut } from "../../pictures/graph/lay-out.ts";
import type { NodeLabel } from "../../pictures/graph/node-labels.ts";
import type { GraphLayout } from "../../pictures/graph/picture.ts";
import type { Scene } from "../../teaching/scene.ts";
import { graphSceneOf } from "../../teaching/speller.ts";
import { useArrangement } from "./use-arrangement.ts";

export function useFolded({ state, conflict }: Scene, opened: readonly Fold[]): Folded {
  const cutting = conflict?.cutting;
  const { from, to } = cutting ? stretchFor(cutting) : { from: 0, to: 0 };
  const [graph, stages] = [conflict?.graph, cutting?.analysis.stages];
  const used = cutting && usedBy(cutting).join();
  return useMemo(
    () =>
      fold(graph ?? implicationGraph(state.trail), stages, from, to, {
        used: used?.split(",").map(Number),
        opened,
      }),
    [graph, state.trail, stages, from, to, used, opened],
  );
}

function useDrawing(
  graph: Columned | undefined,
  faces: Map<Literal, NodeLabel>,
  room: GraphRoom | undefined,
): Drawing | undefined {
  const arrangement = useArrangement(graph);
  return useMemo(
    () => graph && arrangement && room && draw(graph, arrangement, (id) => faces.get(id) as NodeLabel, room),
    [graph, arrangement, faces, room],
  );
}

/** Undefined while the layout is being worked out. */
export function usePicture(
  scene: Scene,
  folded: Folded,
  room: GraphRoom | undefined,
): GraphLayout | undefined {
  const cutting = scene.conflict?.cutting;
  // biome-ignore lint/correctness/useExhaustiveDependencies: of the scene, only these parts change a face
  const faces = useMemo(
    () => facesOf(graphSceneOf(scene), folded),
    [folded, scene.state, scene.derivation.settings],
  );
  const usual = useDrawing(
    useMemo(() => assignColumns(folded), [folded]),
    faces,
    room,
  );
  const cut = useSameCut(cutting?.cut);
  const usualCurve = useMemo(() => usual && cut && cutCurve(usual, cut), [usual, cut]);

  // Nodes move only for a cut that no curve can follow where they are.
  const needsRoom = !!usual && !!cut && !usualCurve;
  const apart = useDrawing(
    useMemo(() => (needsRoom ? assignColumns(folded, cut) : undefined), [needsRoom, folded, cut]),
    faces,
    room,
  );
  const drawing = needsRoom ? apart : usual;
  const name = cutting ? nameOfCut(cutting) : "";
  const asserted = cutting?.backjump && -cutting.backjump.literal;
  return useMemo(() => {
    if (!drawing) return undefined;
    const curve = usualCurve ?? (cut && cutCurve(drawing, cut));
    const labels = placeLabels(drawing, (id) => faces.get(id)?.labelWidth ?? 0, curve);
    return {
      drawing,
      faces,
      cut: cut && curve && { side: cut, curve, name },
      labels,
      asserted,
      note: folded.note,
    };
  }, [drawing, faces, cut, usualCurve, name, asserted, folded.note]);
}

/** The same object for as long as the cut has the same nodes. */
function useSameCut(cut: Cut | undefined): Cut | undefined {
  const key = cut && [...cut].join();
  return useMemo(() => (key === undefined ? undefined : new Set(key.split(",").map(Number))), [key]);
}
