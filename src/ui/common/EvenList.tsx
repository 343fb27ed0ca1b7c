import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useSize } from "./use-size.ts";
import { type ListProps, listClass, WholeList } from "./WholeList.tsx";

interface Props extends ListProps {
  /** Beyond this many rows, only those in sight are in the page. */
  readonly wholeUpTo: number;
  /** The size that each row then gets, in rem. */
  readonly rowSize: number;
}

/** Browsers cap an element's size, so the scroll bar of a very long list moves more than a row per row. */
const MAX_EXTENT_REM = 300_000;

/** Browsers cannot place a row much further than this many rows from the origin. */
const MAX_DRIFT = 10_000;

/**
 * The index from which rows are keyed and placed. While the list moves by a few rows it stays, so the other rows
 * are untouched. On a jump it goes along, so the old rows' elements serve for the new.
 */
function useOrigin(start: number, shown: number): number {
  const latest = useRef({ start, origin: start });
  const moved = start - latest.current.start;
  const kept = latest.current.origin + (2 * Math.abs(moved) > shown ? moved : 0);
  const origin = Math.abs(start - kept) > MAX_DRIFT ? start : kept;
  useLayoutEffect(() => {
    latest.current = { start, origin };
  });
  return origin;
}

/**
 * For the lists that change at every step. VirtualList measures its rows and keeps a table of all of
 * them, which took most of a step's time. Here the rows are of one size, and so are placed by arithmetic.
 */
export function EvenList(props: Props): ReactNode {
  return props.count <= props.wholeUpTo ? <WholeList {...props} /> : <Window {...props} />;
}

function Window({ label, count, rowSize, focus, horizontal, children }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [sizeRef, size] = useSize();
  const [gaugeRef, gauge] = useSize();
  const [length, offset] = horizontal
    ? (["width", "scrollLeft"] as const)
    : (["height", "scrollTop"] as const);
  const fitting = size && gauge ? size[length] / ((gauge.width / 100) * rowSize) : 8;
  // A strip that follows its end starts with a whole item.
  const inSight = horizontal ? Math.max(1, Math.floor(fitting)) : fitting;
  const last = Math.max(0, count - inSight);

  // `first` is the row at the list's edge, and need not be whole.
  const [place, setPlace] = useState({ first: 0, focus: -1, inSight: 0, byUser: false });
  if (focus !== undefined && (place.focus !== focus || place.inSight !== inSight)) {
    setPlace({
      first: Math.min(focus, Math.max(place.first, focus + 1 - inSight)),
      focus,
      inSight,
      byUser: false,
    });
  }
  const first = Math.min(place.first, last);

  const extent = Math.min(count * rowSize, MAX_EXTENT_REM);
  const range = size && gauge ? (extent * gauge.width) / 100 - size[length] : 0;
  const expected = useRef(0);
  useLayoutEffect(() => {
    if (place.byUser) return undefined;
    // The rows do not depend on the scroll bar, so it follows later, when moving it forces no layout.
    const timer = setTimeout(() => {
      if (!scroller.current) return;
      scroller.current[offset] = last > 0 ? (first / last) * range : 0;
      expected.current = scroller.current[offset];
    }, 50);
    return () => clearTimeout(timer);
  }, [place, first, last, range, offset]);

  const onScroll = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    if (currentTarget[offset] === expected.current || range <= 0) return;
    expected.current = currentTarget[offset];
    setPlace({ ...place, first: Math.max(0, expected.current / range) * last, byUser: true });
  };
  const start = Math.floor(first);
  const shown = Math.min(count - start, Math.ceil(fitting) + 1);
  const origin = useOrigin(start, shown);
  const edge = horizontal ? "left" : "top";
  return (
    <div className={`even ${horizontal ? "horizontal" : ""}`}>
      <div ref={sizeRef} className="room" />
      <div ref={gaugeRef} className="gauge" />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard */}
      <div ref={scroller} className={listClass(horizontal)} tabIndex={0} onScroll={onScroll}>
        <div className="extent" style={{ [length]: `${extent}rem` }}>
          <div className="pane" style={{ [length]: size?.[length] }}>
            <ul aria-label={label} style={{ [edge]: `${(origin - first) * rowSize}rem` }}>
              {Array.from({ length: shown }, (_, i) => start + i).map((index) => (
                <li
                  key={index - origin}
                  aria-posinset={index + 1}
                  aria-setsize={count}
                  style={{ [length]: `${rowSize}rem`, [edge]: `${(index - origin) * rowSize}rem` }}
                >
                  {children(index)}
                </li>
              ))}
            </ul>
          </div>
        </div>
      </div>
    </div>
  );
}
