import { useMemo } from "react";
import "./difference.css";
import type { Problem } from "../../../logic/problem.ts";
import { type GraphDrawing, GraphLayouter } from "../../../theories/difference/picture/layout.ts";
import type { EdgeSum } from "../../../theories/difference/picture/sums.ts";
import type { Direction, TrailGraph } from "../../../theories/difference/picture/view-model.ts";
import { useFontEpoch } from "../../common/text-width.ts";
import { typeScale, useSize } from "../../common/use-size.ts";

/** The figure, drawn to fit the element that gets the ref. */
export function useFigure(
  problem: Problem,
  story: TrailGraph,
  sums: readonly EdgeSum[] | undefined,
  direction: Direction,
): [ReturnType<typeof useSize>[0], GraphDrawing | undefined] {
  const [roomRef, room] = useSize();
  // biome-ignore lint/correctness/useExhaustiveDependencies: another problem starts with no places taken
  const draughtsman = useMemo(() => {
    // The figure grows with the page's type, as it does in a presentation.
    const zoom = typeScale();
    return room && new GraphLayouter({ width: room.width / zoom, height: Math.max(room.height, 1) / zoom });
  }, [room, problem]);
  const epoch = useFontEpoch();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a font that arrives changes every width
  const figure = useMemo(
    () => draughtsman?.draw(story, sums ?? [], direction),
    [draughtsman, story, sums, direction, epoch],
  );
  return [roomRef, figure];
}
