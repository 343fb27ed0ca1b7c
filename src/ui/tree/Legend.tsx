import type { ReactNode } from "react";
import type { TreeNodeContent } from "../../teaching/search-tree.ts";
import { describeFolds } from "../../teaching/tree-words.ts";
import type { Fitted } from "./fit.ts";

function Entry({ sign, children }: { readonly sign: ReactNode; readonly children: string }): ReactNode {
  return (
    <li>
      <svg className="tree" viewBox="0 0 16 12" aria-hidden="true">
        {sign}
      </svg>
      {children}
    </li>
  );
}

function shape(kind: TreeNodeContent["kind"], radius: number): ReactNode {
  return (
    <g data-kind={kind}>
      <rect className="tree-shape" x={2} y={1} width={12} height={10} rx={radius} />
    </g>
  );
}

/** Explains the signs that are in the picture, and no others. */
export function Legend({ fitted: { trees, layout } }: { readonly fitted: Fitted }): ReactNode {
  const has = (kind: TreeNodeContent["kind"]): boolean =>
    layout.nodes.some(({ node }) => node.content.kind === kind);
  const counts = layout.nodes.some(({ face }) => face.notes.some(({ text }) => text.startsWith("+")));
  const folds = describeFolds(trees);
  return (
    <ul className="tree-legend hint" aria-label="Legend">
      <Entry sign={<path className="tree-edge" data-role="path" d="M1 6h14" />}>current path</Entry>
      {has("decision") && <Entry sign={shape("decision", 2)}>decision</Entry>}
      {counts && <li>+n implied</li>}
      {has("conflict") && <Entry sign={shape("conflict", 5)}>⊥ conflict</Entry>}
      {has("theory-conflict") && <Entry sign={shape("theory-conflict", 5)}>T⊥ theory conflict</Entry>}
      {layout.arcs.length > 0 && (
        <Entry sign={<path className="tree-arc" data-role="undone" d="M1 11Q2 4 14 4m-4 -3l4 3l-4 3" />}>
          jump
        </Entry>
      )}
      {has("skipped") && <Entry sign={shape("skipped", 2)}>skipped</Entry>}
      {has("lifted") && <Entry sign={shape("lifted", 2)}>if backtracking</Entry>}
      {folds && (
        <Entry
          sign={
            <g data-kind="folded">
              <path className="tree-shape" d="M8 1L14 11H2Z" />
            </g>
          }
        >
          {folds}
        </Entry>
      )}
    </ul>
  );
}
