import { type CSSProperties, type ElementType, type ReactNode, useLayoutEffect, useRef } from "react";
import {
  ARROW_HEAD,
  type ArrowBlock,
  type Block,
  type BlockStyle,
  gapsOf,
  padsOf,
  SIDES,
  type Stack,
  sizeOfFigure,
  type TableBlock,
  type TableCell,
} from "../../pictures/blocks.ts";
import type { Action, Stroke } from "../../pictures/style.ts";
import { coverCutLines } from "../common/cut-edges.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { usePointing } from "../notation/pointing.ts";
import { Button, Menu } from "./Controls.tsx";
import { ActionContext, cssColour, keyOf, rem, semanticProps } from "./context.ts";
import { Figure } from "./Figure.tsx";
import { fontStyle, Inlines } from "./Inlines.tsx";
import { useOnScreen } from "./on-screen.ts";
import { Viewport } from "./Viewport.tsx";

/** A narrower figure is a sign, as in a legend. */
const LEAST_ZOOMED = 120;

const border = ({ colour, width = 1, dash }: Stroke): string =>
  `${width}px ${dash ? "dashed" : "solid"} ${cssColour(colour)}`;

function styleOf(block: BlockStyle): CSSProperties {
  const { stroke, sides = SIDES, grow, share, width, height, maxWidth } = block;
  const [borderTop, borderRight, borderBottom, borderLeft] = SIDES.map((side) =>
    stroke && sides.includes(side) ? border(stroke) : undefined,
  );
  return {
    ...fontStyle(block),
    ...{ borderTop, borderRight, borderBottom, borderLeft },
    background: block.fill && cssColour(block.fill),
    borderRadius: rem(block.radius),
    padding: block.pad === undefined ? undefined : padsOf(block).map(rem).join(" "),
    textAlign: block.align,
    width: rem(width),
    minWidth: rem(block.minWidth),
    maxWidth: maxWidth === undefined ? undefined : `min(100%, ${rem(maxWidth)})`,
    height: rem(height),
    minHeight: rem(block.minHeight ?? (share && 0)),
    flex: share ? `${share} 1 0px` : grow ? `${grow} 1 auto` : (width ?? height) ? "none" : undefined,
  };
}

function stackStyle({ kind, gap, wrap, justify, cross }: Stack): CSSProperties {
  return {
    gap: gapsOf(gap).map(rem).join(" "),
    flexWrap: wrap ? "wrap" : undefined,
    // What overflows a centred box on its near side could not be scrolled to.
    justifyContent: justify === "center" ? "safe center" : justify,
    alignItems: cross === "center" ? "safe center" : (cross ?? (kind === "row" ? "baseline" : undefined)),
  };
}

function Cell({ cell }: { readonly cell: TableCell }): ReactNode {
  const [Tag, props] = [cell.header ? "th" : "td", { scope: cell.header, colSpan: cell.columns }] as const;
  // To a table, a height is the least one.
  if (cell.kind === "text") return <Shown block={{ ...cell, height: cell.minHeight }} as={Tag} {...props} />;
  return (
    <Tag {...props}>
      <Shown block={cell} />
    </Tag>
  );
}

function Rows({ table: { rows, cross } }: { readonly table: TableBlock }): ReactNode {
  return (
    <tbody style={{ verticalAlign: cross ? "middle" : "baseline" }}>
      {rows.map((row, index) => (
        <tr
          key={keyOf(row, index)}
          className={row.unseen ? "unseen" : undefined}
          style={styleOf(row)}
          {...semanticProps(row)}
        >
          {row.cells.map((cell, index) => (
            <Cell key={keyOf(cell, index)} cell={cell} />
          ))}
        </tr>
      ))}
    </tbody>
  );
}

function Arrow({ arrow: { line, heads } }: { readonly arrow: ArrowBlock }): ReactNode {
  const head = (side: "left" | "right"): ReactNode =>
    heads.includes(side) && (
      <span data-head={side} style={{ width: rem(ARROW_HEAD), background: cssColour(line.colour) }} />
    );
  return (
    <>
      {head("left")}
      <span style={{ flex: 1, borderTop: border(line) }} />
      {head("right")}
    </>
  );
}

function Item({ item }: { readonly item: Block }): ReactNode {
  if (item.kind === "text" || ((item.kind === "row" || item.kind === "column") && !item.list))
    return <Shown block={item} as="li" />;
  return (
    <li>
      <Shown block={item} />
    </li>
  );
}

/** The element for a block, what it holds, and the style that its kind adds. */
function partsOf(
  block: Exclude<Block, { kind: "figure" | "button" | "menu" }>,
): [ElementType, ReactNode, CSSProperties?] {
  // biome-ignore-start lint/correctness/useJsxKeyInIterable: these are tuples, not lists of children
  switch (block.kind) {
    case "text":
      return [
        block.heading ? "h3" : "p",
        <Inlines text={block.text} />,
        { whiteSpace: block.nowrap ? "nowrap" : undefined },
      ];
    case "table": {
      const [down, across] = gapsOf(block.gap).map(rem);
      return [
        "table",
        <Rows table={block} />,
        block.gap ? { borderSpacing: `${across} ${down}` } : { borderCollapse: "collapse" },
      ];
    }
    case "arrow":
      return ["div", <Arrow arrow={block} />, { height: rem(0.8 * ARROW_HEAD) }];
    case "list": {
      const { label, items, focus } = block;
      return [
        "div",
        <VirtualList label={label} count={items.length} estimate={26} focus={focus}>
          {(index) => <Shown block={items.at(index) as Block} />}
        </VirtualList>,
      ];
    }
    default: {
      const items = block.items.map((item, index) =>
        block.list ? (
          <Item key={keyOf(item, index)} item={item} />
        ) : (
          <Shown key={keyOf(item, index)} block={item} />
        ),
      );
      return [block.list ? "ul" : block.label ? "section" : "div", items, stackStyle(block)];
    }
  }
  // biome-ignore-end lint/correctness/useJsxKeyInIterable: as above
}

interface ShownProps {
  readonly block: Block;
  readonly as?: ElementType;
  readonly scope?: string;
  readonly colSpan?: number;
}

function Shown({ block, as, ...cell }: ShownProps): ReactNode {
  const pointing = usePointing(block.literal ?? 0);
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (block.scroll === "end") ref.current?.scrollTo({ top: ref.current.scrollHeight });
  }, [block]);
  useLayoutEffect(() => (block.scroll ? coverCutLines(ref.current) : undefined), [block.scroll]);

  if (block.kind === "button") return <Button block={block} style={styleOf(block)} />;
  if (block.kind === "menu") return <Menu block={block} style={styleOf(block)} />;
  if (block.kind === "figure") {
    const [width, height] = sizeOfFigure(block);
    const Frame = block.share || width >= LEAST_ZOOMED ? Viewport : Figure;
    return (
      <Frame
        figure={block}
        style={styleOf(block.share ? { share: block.share } : { ...block, width, height })}
      />
    );
  }
  const [own, inside, style] = partsOf(block);
  const Tag = as ?? own;
  return (
    <Tag
      ref={ref}
      className={block.unseen ? "unseen" : undefined}
      style={{ ...styleOf(block), ...style }}
      title={block.title}
      data-block={block.kind}
      {...semanticProps(block.kind === "list" ? { part: block.part } : block)}
      {...(block.literal && pointing)}
      {...(block.scroll && { tabIndex: 0, "data-scroll": true })}
      {...(block.live && { "aria-live": "polite", "aria-atomic": true })}
      {...cell}
    >
      {inside}
    </Tag>
  );
}

interface Props {
  readonly picture: Block;
  readonly onAction: (action: Action) => void;
  /** Makes what is exported and printed, where that differs. */
  readonly forExport?: () => Block | undefined;
}

/** Fills the flex column that it stands in. */
export function Picture({ picture, onAction, forExport }: Props): ReactNode {
  useOnScreen(forExport ?? (() => picture));
  return (
    <ActionContext value={onAction}>
      <div className="blocks">
        <Shown block={picture} />
      </div>
    </ActionContext>
  );
}
