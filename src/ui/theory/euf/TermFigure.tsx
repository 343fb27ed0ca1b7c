import type { ReactNode } from "react";
import "./figure.css";
import { type Box, roundedPath } from "../../../pictures/geometry.ts";
import type { TermRef } from "../../../theories/euf/certificate.ts";
import { usePointing } from "../../notation/pointing.ts";
import { centreOf } from "./courses.ts";
import { type Figure, type Line, labelOf, noteOf, SIGNS } from "./figure.ts";
import { CLASS_PADDING, TERM_HEIGHT } from "./packing.ts";
import { SIGN_HEIGHT } from "./routes.ts";
import type { Story } from "./story.ts";
import { inOrder, keyOf, nameOf, sidesOf } from "./terms.ts";

const rectOf = ({ left, top, right, bottom }: Box): Record<string, number> => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

/** A line and its sign are drawn apart, so that no line runs over a sign. */
function Stroke({ line, part }: { readonly line: Line; readonly part: "path" | "sign" }): ReactNode {
  const { kind, lit, fresh, literal, points, sign } = line;
  return (
    <g
      className="euf-line"
      data-kind={kind}
      data-chain={lit || undefined}
      data-fresh={fresh || undefined}
      {...usePointing(literal ?? 0)}
    >
      {part === "path" && (
        <path d={roundedPath(points)} markerEnd={kind === "argument" ? "url(#euf-arrow)" : undefined} />
      )}
      {part === "sign" && sign && (
        <>
          <rect {...rectOf(sign.box)} rx={SIGN_HEIGHT / 2} />
          <text x={centreOf(sign.box)[0]} y={centreOf(sign.box)[1] + 4.2}>
            {SIGNS[kind][sign.choice]}
          </text>
        </>
      )}
    </g>
  );
}

interface Props {
  readonly figure: Figure;
  readonly story: Story;
}

export function TermFigure({ figure: { frame, terms, groups, lines }, story }: Props): ReactNode {
  const endsOf = (test: (line: Line) => unknown): Set<TermRef> =>
    new Set(lines.filter(test).flatMap(sidesOf));
  const [inChain, violated] = [endsOf(({ lit }) => lit), endsOf(({ kind }) => kind === "violated")];
  const merged = new Set(
    story.merges.filter(({ fresh }) => fresh).map(({ left }) => story.classOf.get(left)),
  );
  const stateOf = (members: readonly TermRef[]): string => {
    if (members.some((member) => violated.has(member))) return "violated";
    return merged.has(story.classOf.get(members[0])) ? "merged" : "still";
  };
  // A line that has a new course is a new element, which appears once the terms have arrived.
  const strokes = (part: "path" | "sign"): ReactNode =>
    lines
      .toReversed()
      .map((line) => (
        <Stroke
          key={`${line.kind} ${keyOf(line)} ${line.points[0]} ${line.points.at(-1)}`}
          line={line}
          part={part}
        />
      ));

  return (
    <svg
      className="euf-figure"
      data-explaining={inChain.size > 0 || undefined}
      aria-hidden="true"
      viewBox={Object.values(rectOf(frame)).join(" ")}
    >
      <marker
        id="euf-arrow"
        viewBox="0 0 8 6"
        refX={7}
        refY={3}
        markerWidth={8}
        markerHeight={6}
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 0L8 3L0 6Z" />
      </marker>
      {groups.map(({ members, box, note }) => (
        <g key={String(inOrder(members)[0])} className="euf-class" data-state={stateOf(members)}>
          <rect {...rectOf(box)} rx={TERM_HEIGHT / 2 + CLASS_PADDING} />
          {note && (
            <text x={centreOf(note)[0]} y={centreOf(note)[1] + 4}>
              {noteOf(story, members)}
            </text>
          )}
        </g>
      ))}
      <g>{strokes("path")}</g>
      <g>{strokes("sign")}</g>
      {inOrder(terms.keys()).map((term) => {
        const box = terms.get(term) as Box;
        const [[x, y], width] = [centreOf(box), box.right - box.left];
        return (
          <g
            key={String(term)}
            className="euf-node"
            data-chain={inChain.has(term) || undefined}
            style={{ transform: `translate(${x}px, ${y}px)` }}
          >
            <title>{nameOf(story.problem, term)}</title>
            <rect
              x={-width / 2}
              y={-TERM_HEIGHT / 2}
              width={width}
              height={TERM_HEIGHT}
              rx={TERM_HEIGHT / 2}
            />
            <text y={5}>{labelOf(story.problem, term)}</text>
          </g>
        );
      })}
    </svg>
  );
}
