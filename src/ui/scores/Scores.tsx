import { type ReactNode, useMemo } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import type { ScoredOrder } from "../../search/scores.ts";
import { printScore, SCORE_MEANINGS, scoresAt } from "../../teaching/scores.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { Lit } from "../notation/Lit.tsx";

interface Props {
  readonly derivation: Derivation;
  readonly order: ScoredOrder;
}

/** Every score at the position on screen. It takes the place, and the style, of the Engine tab's activities. */
export function Scores({ derivation: { line, position, settings }, order }: Props): ReactNode {
  const state = line.stateAt(position);
  const scores = useMemo(() => scoresAt(state, settings), [state, settings]);
  return (
    <>
      <p className="engine-summary">
        {SCORE_MEANINGS[order]}{" "}
        {scores.length > 0
          ? "Decide takes the highest, unless a decision is given."
          : "Nothing has a score here."}
      </p>
      <VirtualList label="Literals, the highest score first" count={scores.length} estimate={27}>
        {(index) => (
          <div className="activity-row">
            <Lit literal={scores[index][0]} maxLength={32} />
            <span className="activity">
              <span className="unseen">score</span>
              <span className="activity-track">
                <span style={{ width: `${(100 * scores[index][1]) / (scores[0][1] || 1)}%` }} />
              </span>
            </span>
            <span>{printScore(scores[index][1])}</span>
          </div>
        )}
      </VirtualList>
    </>
  );
}
