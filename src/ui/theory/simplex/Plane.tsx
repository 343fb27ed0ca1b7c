import { type ReactNode, useId, useMemo } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { count } from "../../../logic/print.ts";
import type { Box, Pixel } from "../../../theories/simplex/picture/labels.ts";
import {
  type DrawnBorder,
  type PlaneContents,
  type PlaneLayout,
  planeLayoutOf,
} from "../../../theories/simplex/picture/plane-layout.ts";
import { MATH_FONT, textWidth, useFontEpoch } from "../../common/text-width.ts";
import { useSize } from "../../common/use-size.ts";
import { usePointing } from "../../notation/pointing.ts";

interface Props {
  readonly subject: PlaneContents;
  /** The literals that are violated, or in conflict. */
  readonly marked: readonly Literal[];
  /** The figure grows with the page's type, as it does in a presentation. */
  readonly zoom: number;
}

export function Plane({ subject, marked, zoom }: Props): ReactNode {
  const [roomRef, room] = useSize();
  const epoch = useFontEpoch();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a font that arrives changes every width
  const figure = useMemo(() => {
    const size = room && { width: room.width / zoom, height: Math.max(room.height / zoom, 100) };
    return size && planeLayoutOf(subject, size, (text) => textWidth(text, 15, MATH_FONT));
  }, [subject, room, zoom, epoch]);
  return (
    <figure className="lra-plane">
      <div ref={roomRef} className="lra-room">
        {figure && <Drawing figure={figure} subject={subject} marked={marked} />}
      </div>
      {figure && <Legend figure={figure} subject={subject} />}
    </figure>
  );
}

const pointsOf = (pixels: readonly Pixel[]): string => pixels.join(" ");

const dotsAt = (pixels: readonly Pixel[]): string => pixels.map((pixel) => `M${pixel}h0`).join("");

function describe(
  { region, names }: PlaneLayout,
  { borders, splits, pointText, omitted }: PlaneContents,
): string {
  return [
    `${names.length === 1 ? "Number line" : "Plane"} of ${names.join(" and ")}.`,
    borders.length > 0 && `Constraints: ${borders.map(({ text }) => text).join("; ")}.`,
    region.length > 0 ? "Some real point satisfies them all." : "No point satisfies them all.",
    omitted > 0 && `This leaves out ${count(omitted, "literal")}.`,
    ...splits.map(([one, other]) => `Split: ${one.text} or ${other.text}.`),
    pointText && `The current point is ${pointText}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function Drawing({
  figure,
  subject,
  marked,
}: Omit<Props, "zoom"> & { readonly figure: PlaneLayout }): ReactNode {
  const { width, height, plot, names, ticks, path, next, region } = figure;
  const { left, right, top, bottom } = plot;
  const clip = useId();
  const point = path.at(-1);
  const frame = { x: left, y: top, width: right - left, height: bottom - top };
  return (
    <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={describe(figure, subject)}>
      <clipPath id={clip}>
        <rect {...frame} />
      </clipPath>
      {figure.strips.map(pointsOf).map((points) => (
        <polygon key={points} className="lra-strip" points={points} />
      ))}
      <polygon
        className="lra-region"
        data-thin={region.length < 3 || undefined}
        points={pointsOf([...region, ...region.slice(0, 1)])}
      />
      <path className="lra-axis" d={`M${left},${names[1] ? top : bottom}V${bottom}H${right}`} />
      {ticks[0].map(({ at, text }) => (
        <g key={text} className="lra-tick" transform={`translate(${at},${bottom})`}>
          <path d="M0,0v4" />
          <text y={12}>{text}</text>
        </g>
      ))}
      {ticks[1].map(({ at, text }) => (
        <g key={text} className="lra-tick" transform={`translate(${left},${at})`}>
          <path d="M0,0h-4" />
          <text x={-6} data-anchor="end">
            {text}
          </text>
        </g>
      ))}
      <text x={right - 2} y={bottom + 23} data-anchor="end">
        {names[0]}
      </text>
      <text x={Math.max(left - 4, 2)} y={7} data-anchor="start">
        {names[1]}
      </text>
      <g clipPath={`url(#${clip})`}>
        {figure.borders.map(({ border: { literal, sign }, segment, band }) => (
          <g key={literal} className="lra-border" data-marked={marked.includes(literal) || undefined}>
            <polygon points={pointsOf(band)} />
            <polyline points={pointsOf(segment)} data-open={sign === "<" || sign === "≠" || undefined} />
          </g>
        ))}
      </g>
      <path className="lra-lattice" d={dotsAt(figure.lattice)} />
      <polyline className="lra-path" points={pointsOf(path)} />
      <path className="lra-stops" d={dotsAt(path)} />
      {point && next && (
        <g className="lra-next">
          <polyline points={pointsOf([point, next])} />
          <circle cx={next[0]} cy={next[1]} r={4} />
        </g>
      )}
      {figure.borders.map((drawn) => (
        <BorderLabel key={drawn.border.literal} {...drawn} isMarked={marked.includes(drawn.border.literal)} />
      ))}
      {point && <circle className="lra-point" cx={point[0]} cy={point[1]} r={5.5} />}
      <g className="lra-point-label">
        <Label box={figure.pointLabel} text={subject.pointText} />
      </g>
    </svg>
  );
}

function Label({ box, text }: { readonly box: Box | undefined; readonly text: string }): ReactNode {
  return (
    box && (
      <text className="lra-label" x={box.x} y={box.y}>
        {text}
      </text>
    )
  );
}

function BorderLabel({ border, label, isMarked }: DrawnBorder & { readonly isMarked: boolean }): ReactNode {
  return (
    <g className="lra-border" data-marked={isMarked || undefined} {...usePointing(border.literal)}>
      <Label box={label} text={border.text} />
    </g>
  );
}

function Legend({
  figure,
  subject,
}: {
  readonly figure: PlaneLayout;
  readonly subject: PlaneContents;
}): ReactNode {
  const unlabelled = figure.borders.filter(({ label }) => !label).length;
  const entries = {
    region: figure.region.length > 0 && "feasible over the reals",
    empty: figure.region.length === 0 && "No point is feasible",
    side: figure.borders.some(({ band }) => band.length > 0) && "allowed side",
    open: subject.borders.some(({ sign }) => sign === "<" || sign === "≠") && "line excluded",
    point: figure.path.length > 0 && "current point",
    path: figure.path.length > 1 && "path of the pivots",
    next: figure.next && "after the pivot",
    lattice: figure.lattice.length > 0 && "integers",
    strip: figure.strips.length > 0 && "cut out by a split",
    folded: subject.omitted > 0 && `${count(subject.omitted, "literal")} not drawn`,
    crowded: unlabelled > 0 && `no room for ${count(unlabelled, "label")}`,
  };
  return (
    <figcaption className="lra-legend hint" aria-hidden>
      {Object.entries(entries).map(
        ([key, text]) =>
          text && (
            <span key={key} data-key={key}>
              {text}
            </span>
          ),
      )}
    </figcaption>
  );
}
