import { useCallback, useState } from "react";
import type { Size } from "../../pictures/geometry.ts";

export type { Size };

/** How much larger than usual the page's type is, as under `Present`. */
export const typeScale = (): number =>
  Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

/** The size of the element that gets the returned ref, once it has one. */
export function useSize(): [(element: Element | null) => (() => void) | undefined, Size | undefined] {
  const [size, setSize] = useState<Size>();
  const ref = useCallback((element: Element | null) => {
    if (!element) return undefined;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
      setSize((old) =>
        width === 0 || (old?.width === width && old.height === height) ? old : { width, height },
      );
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
