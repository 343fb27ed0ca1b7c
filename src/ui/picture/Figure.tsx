import { type CSSProperties, type KeyboardEvent, memo, type ReactNode, useContext, useId } from "react";
import type { FigureBlock } from "../../pictures/blocks.ts";
import {
  BASE_FONT,
  type GroupMark,
  leftOf,
  type Mark,
  runWidth,
  type TextMark,
} from "../../pictures/marks.ts";
import { boxAttributes, paintAttributes } from "../../pictures/svg-attributes.ts";
import { usePointing } from "../notation/pointing.ts";
import { ActionContext, cssColour, keyOf, semanticProps } from "./context.ts";
import "./picture.css";

function Lettering({ mark }: { readonly mark: TextMark }): ReactNode {
  const [x, y] = mark.at;
  let right = leftOf(mark);
  // Browsers differ in where they put an overline in SVG, so it is drawn.
  const lines = mark.runs.map((run) => {
    const { size = BASE_FONT.size, colour = BASE_FONT.colour } = run;
    const width = runWidth(run);
    right += width;
    const level = y - size * (run.overlined ? 0.88 : 0.29);
    return (
      (run.overlined || run.struck) && (
        <path
          key={right}
          d={`M${right} ${level}h${-width}`}
          stroke={cssColour(colour)}
          className="text-line"
        />
      )
    );
  });
  return (
    <>
      <text x={x} y={y} textAnchor={mark.anchor ?? "middle"} className={mark.halo ? "halo" : undefined}>
        {mark.runs.map(({ text, math, bold, size = BASE_FONT.size, colour = BASE_FONT.colour }, index) => (
          <tspan
            // biome-ignore lint/suspicious/noArrayIndexKey: a run is known by its place
            key={index}
            data-math={math}
            fontSize={size}
            fontWeight={bold ? 650 : undefined}
            fill={cssColour(colour)}
          >
            {text}
          </tspan>
        ))}
      </text>
      {lines}
    </>
  );
}

function Group({ mark }: { readonly mark: GroupMark }): ReactNode {
  const { at, scale = 1, clip, label, title, action, appear, literal = 0 } = mark;
  const act = useContext(ActionContext);
  const pointing = usePointing(literal);
  const id = useId();
  const onClick = action && (() => act(action));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onClick?.();
  };
  const [x, y] = at ?? [0, 0];
  return (
    <g
      style={{
        transform: at || scale !== 1 ? `translate(${x}px, ${y}px) scale(${scale})` : undefined,
        animation: appear === undefined ? undefined : `appear 0.25s ${appear}ms backwards`,
      }}
      clipPath={clip && `url(#${id})`}
      {...semanticProps(mark)}
      aria-current={mark.current ? "step" : undefined}
      {...(literal !== 0 && pointing)}
      {...(action && { onClick, cursor: "pointer" })}
      {...(label &&
        (action
          ? { role: "button", tabIndex: 0, "aria-pressed": mark.pressed, onKeyDown }
          : { role: "img" }))}
    >
      {title && <title>{title}</title>}
      {clip && (
        <clipPath id={id}>
          <rect {...boxAttributes(clip)} />
        </clipPath>
      )}
      {drawn(mark.marks)}
    </g>
  );
}

/** A mark that is the same object as before is not drawn again. */
const Drawn = memo(function Drawn({ mark }: { readonly mark: Mark }): ReactNode {
  if (mark.kind === "group") return <Group mark={mark} />;
  if (mark.kind === "text") return <Lettering mark={mark} />;
  const paint = paintAttributes(mark, cssColour);
  return mark.kind === "path" ? (
    <path d={mark.d} {...paint} />
  ) : (
    <rect {...boxAttributes(mark.box, mark.radius)} {...paint} />
  );
});

const drawn = (marks: readonly Mark[]): ReactNode =>
  marks.map((mark, index) => <Drawn key={keyOf(mark.kind === "group" ? mark : {}, index)} mark={mark} />);

const hasLabel = (mark: Mark): boolean =>
  mark.kind === "group" && (!!mark.label || mark.marks.some(hasLabel));

export function Figure({
  figure,
  style,
}: {
  readonly figure: FigureBlock;
  readonly style?: CSSProperties;
}): ReactNode {
  const { frame, marks, label, moves } = figure;
  const hasNamedParts = label && marks.some(hasLabel);
  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: it has a label, or else is hidden
    <svg
      className="figure"
      style={style}
      viewBox={`${frame.left} ${frame.top} ${frame.right - frame.left} ${frame.bottom - frame.top}`}
      data-moves={moves || undefined}
      {...(label ? { role: hasNamedParts ? "group" : "img" } : { "aria-hidden": true })}
      {...semanticProps(figure)}
    >
      {drawn(marks)}
    </svg>
  );
}
