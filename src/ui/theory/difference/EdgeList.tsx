import type { ReactNode } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { listedLiterals, say } from "../../../logic/phrase.ts";
import type { TrailGraph } from "../../../theories/difference/picture/view-model.ts";
import { Prose, Sentence } from "../../notation/Sentence.tsx";
import { Inequalities } from "./Inequalities.tsx";

const MOST_ROWS = 12;

interface Props {
  readonly story: TrailGraph;
  readonly latest: Literal | undefined;
}

/** How the trail's literals become edges. */
export function EdgeList({ story: { arcs, disequalities, solution }, latest }: Props): ReactNode {
  const opening =
    arcs.length === 0
      ? "No edges yet. Each inequality that joins $M$ adds one."
      : solution
        ? "No cycle is negative, so the edges of $M$ have a solution."
        : "The edges of $M$ have no solution.";
  return (
    <>
      <p>
        <Prose>{opening}</Prose>
        {arcs.length > MOST_ROWS && ` The newest ${MOST_ROWS}:`}
      </p>
      {arcs.length > 0 && (
        <Inequalities arcs={arcs.slice(-MOST_ROWS)} label="Edges of the trail" latest={latest} />
      )}
      {disequalities.length > 0 && (
        <p>
          <Sentence
            phrase={say`A disequality is no edge, so the solution may still violate ${listedLiterals(disequalities)}.`}
          />
        </p>
      )}
    </>
  );
}
