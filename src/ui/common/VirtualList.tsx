import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useLayoutEffect, useRef } from "react";

interface Props {
  readonly label: string;
  readonly count: number;
  /** In pixels, until a row has been measured. */
  readonly estimate: number;
  /** The row to keep in sight. */
  readonly focus?: number;
  readonly horizontal?: boolean;
  readonly children: (index: number) => ReactNode;
}

/** Up to this many rows, all are in the page, so that find-in-page, print and screen readers have them. */
const ALL_UP_TO = 150;

/** A scrolling list that stays quick at any length. */
export function VirtualList(props: Props): ReactNode {
  return props.count <= ALL_UP_TO ? <WholeList {...props} /> : <WindowedList {...props} />;
}

const className = (horizontal?: boolean): string => (horizontal ? "list horizontal" : "list");

/** Scrolls the list alone. `scrollIntoView` would scroll the page too, under a phone user's thumb. */
function reveal(list: HTMLElement, row: Element | undefined): void {
  if (!row) return;
  const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
  list.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
  list.scrollLeft += Math.min(inner.left - outer.left, Math.max(0, inner.right - outer.right));
}

function WholeList({ label, count, focus, horizontal, children }: Props): ReactNode {
  const ref = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    if (ref.current && focus !== undefined) reveal(ref.current, ref.current.children[focus]);
  }, [focus]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    <ul ref={ref} className={className(horizontal)} aria-label={label} tabIndex={0}>
      {Array.from({ length: count }, (_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is its position
        <li key={index}>{children(index)}</li>
      ))}
    </ul>
  );
}

/** Browsers cap an element's size, so a longer list offers this many rows around its focus at a time. */
const SPAN = 20_000;

function WindowedList({ label, count, estimate, focus, horizontal, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const first =
    count <= 10 * SPAN ? 0 : Math.max(0, Math.floor((focus ?? 0) / (SPAN / 2)) * (SPAN / 2) - SPAN / 4);
  const virtualizer = useVirtualizer({
    count: count <= 10 * SPAN ? count : Math.min(SPAN, count - first),
    horizontal,
    getScrollElement: () => ref.current,
    estimateSize: () => estimate,
    overscan: 4,
    useFlushSync: false,
  });
  useLayoutEffect(() => {
    if (focus !== undefined) virtualizer.scrollToIndex(focus - first);
  }, [focus, first, virtualizer]);

  const [size, axis] = horizontal ? ["width", "X"] : ["height", "Y"];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    <div ref={ref} className={`${className(horizontal)} windowed`} tabIndex={0}>
      <ul aria-label={label} style={{ [size]: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            ref={virtualizer.measureElement}
            data-index={index}
            style={{ transform: `translate${axis}(${start}px)` }}
          >
            {children(first + index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
