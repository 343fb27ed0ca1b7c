import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Group, type Layout, Panel, Separator } from "react-resizable-panels";
import { useSize } from "../common/use-size.ts";

const COLUMNS = ["left", "middle", "right"] as const;

/** In percent. None where the page has fewer columns. */
function sharesOf(grid: Element): number[] | undefined {
  const widths = getComputedStyle(grid).gridTemplateColumns.split(" ").map(Number.parseFloat);
  const total = widths.reduce((sum, width) => sum + width);
  return widths.length === COLUMNS.length ? widths.map((width) => (100 * width) / total) : undefined;
}

/** Lies over the page's grid and sets the widths of its columns. Until a divider moves, the stylesheet has the say. */
export default function Dividers(): ReactNode {
  const [sizeRef, size] = useSize();
  const width = size?.width;
  const [measured, setMeasured] = useState<{ width: number; shares?: number[] }>();
  const grid = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    grid.current = document.querySelector("main");
    const main = grid.current;
    return () => void main?.style.removeProperty("grid-template-columns");
  }, []);
  useLayoutEffect(() => {
    if (width && grid.current) setMeasured({ width, shares: sharesOf(grid.current) });
  }, [width]);

  const shares = measured?.shares;
  const resize = (layout: Layout): void => {
    const style = grid.current?.style;
    const hasMoved = shares?.some((share, index) => Math.abs(share - layout[COLUMNS[index]]) > 0.1);
    if (style && (hasMoved || style.gridTemplateColumns))
      style.gridTemplateColumns = COLUMNS.map((id) => `minmax(0, ${layout[id]}fr)`).join(" ");
  };
  return (
    <div ref={sizeRef} className="dividers">
      {shares && (
        <Group key={measured.width} onLayoutChange={resize} resizeTargetMinimumSize={{ fine: 8, coarse: 16 }}>
          <Panel id="left" defaultSize={`${shares[0]}%`} minSize="11rem" />
          <Separator aria-label="Width of the left panels" />
          <Panel id="middle" defaultSize={`${shares[1]}%`} minSize="20rem" />
          <Separator aria-label="Width of the right panel" />
          <Panel id="right" defaultSize={`${shares[2]}%`} minSize="14rem" />
        </Group>
      )}
    </div>
  );
}
