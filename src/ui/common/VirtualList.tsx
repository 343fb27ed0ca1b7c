import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { type ListProps, listClass, WholeList } from "./WholeList.tsx";

interface Props extends ListProps {
  /** In pixels, until a row has been measured. */
  readonly estimate: number;
}

const WHOLE_UP_TO = 150;

/** A scrolling list of any length, whose rows may differ in size. */
export function VirtualList(props: Props): ReactNode {
  return props.count <= WHOLE_UP_TO ? <WholeList {...props} /> : <WindowedList {...props} />;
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
    <div ref={ref} className={`${listClass(horizontal)} windowed`} tabIndex={0}>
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
