import type { ReactNode } from "react";
import { count } from "../../../logic/print.ts";
import type { Arrow } from "../../../theories/difference/picture/fold.ts";
import type { GraphDrawing } from "../../../theories/difference/picture/layout.ts";
import { nameOf } from "../../../theories/difference/picture/notation.ts";
import { type Direction, type TrailGraph, valueIn } from "../../../theories/difference/picture/view-model.ts";
import { reconfigure } from "../../session/reconfiguring.ts";
import { current } from "../../session/store.ts";

const LINES: readonly [Arrow["kind"], string][] = [
  ["implied", "implied"],
  ["supposed", "supposed"],
  ["stretch", "several edges"],
];

interface Props {
  readonly figure: GraphDrawing;
  readonly story: TrailGraph;
}

export function Legend({
  figure: { vertices, arrows },
  story,
  direction,
}: Props & { readonly direction: Direction }): ReactNode {
  const [from, to] = direction === "minuend-first" ? "xy" : "yx";
  const reverse = (): unknown =>
    reconfigure({
      settings: {
        ...current().settings,
        edges: direction === "minuend-first" ? "subtrahend-first" : "minuend-first",
      },
    });
  const isFolded = vertices.length < story.variables.length;
  return (
    <ul className="dl-legend hint" aria-label="Legend">
      <li>
        <span className="math">x − y ≤ k</span> is an edge from <span className="math">{from}</span> to{" "}
        <span className="math">{to}</span> of weight <span className="math">k</span>{" "}
        <button type="button" className="bare link" onClick={reverse}>
          reverse
        </button>
      </li>
      {arrows.some(({ label }) => label.includes("δ")) && (
        <li>
          <span className="math">{"< k"}</span> is <span className="math">≤ k − δ</span>, for a tiny{" "}
          <span className="math">δ</span>
        </li>
      )}
      {vertices.some(({ value }) => value) && (
        <li>
          <span className="dl-value">under each name:</span> a solution of {isFolded ? "all" : "the"} edges
        </li>
      )}
      {LINES.filter(([kind]) => arrows.some((arrow) => arrow.kind === kind)).map(([kind, words]) => (
        <li key={kind}>
          <svg viewBox="0 0 22 8" aria-hidden="true" className="dl-arrow" data-kind={kind} data-vital>
            <polyline points="1,4 21,4" />
          </svg>{" "}
          {words}
        </li>
      ))}
    </ul>
  );
}

export function FoldNote({ figure: { vertices, edgeCount }, story: { variables, arcs } }: Props): ReactNode {
  if (vertices.length === variables.length && edgeCount === arcs.length) return null;
  return (
    <p className="hint dl-fold">
      Folded to what matters now: {vertices.length} of {count(variables.length, "node")}, {edgeCount} of{" "}
      {count(arcs.length, "edge")}.
    </p>
  );
}

/** The figure for screen readers. */
export function TextForm({ figure: { vertices, arrows }, story }: Props): ReactNode {
  const lines = arrows.map(({ ends: [from, to], label, kind }) => {
    const remark = LINES.find(([other]) => other === kind)?.[1];
    return `from ${nameOf(from)} to ${nameOf(to)}, weight ${label}${remark ? `, ${remark}` : ""}`;
  });
  return (
    <div className="unseen">
      <ul aria-label="Edges">
        {[...new Set(lines)].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <ul aria-label="Solution">
        {vertices.map(
          ({ variable, value }) =>
            value && (
              <li key={variable?.id}>
                {nameOf(variable)} = {valueIn(story, variable)}
              </li>
            ),
        )}
      </ul>
    </div>
  );
}
