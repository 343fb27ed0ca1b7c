import { type ReactNode, useLayoutEffect, useRef } from "react";
import { coverCutItems, coverCutLines } from "./cut-edges.ts";

export interface ListProps {
  readonly label: string;
  readonly count: number;
  /** The row to keep in sight. */
  readonly focus?: number;
  readonly horizontal?: boolean;
  readonly children: (index: number) => ReactNode;
}

export const listClass = (horizontal?: boolean): string => (horizontal ? "list horizontal" : "list");

/** Scrolls the list alone. `scrollIntoView` would scroll the page too, under a phone user's thumb. */
function reveal(list: HTMLElement, row: Element | undefined): void {
  if (!row) return;
  const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
  list.scrollBy(
    Math.min(inner.left - outer.left, Math.max(0, inner.right - outer.right)),
    Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom)),
  );
}

/** A short list has all its rows in the page, where find-in-page, print and screen readers can reach them. */
export function WholeList({ label, count, focus, horizontal, children }: ListProps): ReactNode {
  const ref = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    const list = ref.current;
    if (!list || focus === undefined) return undefined;
    // It reports once at the start, after layout, and again whenever a size changes, as when a font arrives.
    const observer = new ResizeObserver(() => reveal(list, list.children[focus]));
    observer.observe(list);
    if (list.children[focus]) observer.observe(list.children[focus]);
    return () => observer.disconnect();
  }, [focus]);
  useLayoutEffect(() => (horizontal ? coverCutItems : coverCutLines)(ref.current), [horizontal]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    <ul ref={ref} className={listClass(horizontal)} aria-label={label} tabIndex={0}>
      {Array.from({ length: count }, (_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is its position
        <li key={index}>{children(index)}</li>
      ))}
    </ul>
  );
}
