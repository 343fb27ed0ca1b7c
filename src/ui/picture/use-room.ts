import { useMemo } from "react";
import { type Size, typeScale, useSize } from "../common/use-size.ts";

export interface Room extends Size {
  /** Pixels to a unit of the drawing. It follows the page's type, which is larger under `Present`. */
  readonly scale: number;
}

/** The size of a drawing's small labels. Laid out for less room, it still fits once they have the least size. */
const SMALL_LABEL = 12;

const leastType = (): number =>
  Number.parseFloat(getComputedStyle(document.documentElement).getPropertyValue("--least-type")) || 0;

/** As `useSize`, in the units of a drawing. */
export function useRoom(): [ReturnType<typeof useSize>[0], Room | undefined] {
  const [ref, size] = useSize();
  const room = useMemo(() => {
    const scale = Math.max(typeScale(), leastType() / SMALL_LABEL);
    return size && { width: size.width / scale, height: size.height / scale, scale };
  }, [size]);
  return [ref, room];
}
