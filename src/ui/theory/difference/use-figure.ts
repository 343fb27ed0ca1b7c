import { useMemo } from "react";
import "./difference.css";
import type { Problem } from "../../../logic/problem.ts";
import { Draughtsman, type Figure, type Ruler } from "../../../theories/difference/picture/layout.ts";
import type { Sum } from "../../../theories/difference/picture/sums.ts";
import type { Direction, Story } from "../../../theories/difference/picture/view-model.ts";
import { MATH_FONT, textWidth, useFontEpoch } from "../../common/text-width.ts";
import { typeScale, useSize } from "../../common/use-size.ts";

const RULER: Ruler = (text, size) => textWidth(text, size, MATH_FONT);

/** The figure, drawn to fit the element that gets the ref. */
export function useFigure(
  problem: Problem,
  story: Story,
  sums: readonly Sum[] | undefined,
  direction: Direction,
): [ReturnType<typeof useSize>[0], Figure | undefined] {
  const [roomRef, room] = useSize();
  // biome-ignore lint/correctness/useExhaustiveDependencies: another problem starts with no places taken
  const draughtsman = useMemo(() => {
    // The figure grows with the page's type, as it does in a presentation.
    const zoom = typeScale();
    return (
      room && new Draughtsman({ width: room.width / zoom, height: Math.max(room.height, 1) / zoom }, RULER)
    );
  }, [room, problem]);
  const epoch = useFontEpoch();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a font that arrives changes every width
  const figure = useMemo(
    () => draughtsman?.draw(story, sums ?? [], direction),
    [draughtsman, story, sums, direction, epoch],
  );
  return [roomRef, figure];
}
