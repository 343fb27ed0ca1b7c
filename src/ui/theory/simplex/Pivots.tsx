import type { ReactNode } from "react";
import { count } from "../../../logic/print.ts";
import type { PivotStage, TracedTrail } from "../../../theories/simplex/picture/view-model.ts";
import { Reasoning } from "./Reasoning.tsx";
import { Bounds, Tableau } from "./Tableau.tsx";

interface Props {
  readonly story: TracedTrail;
  readonly stage: PivotStage;
}

export function PivotButtons({
  story,
  stage,
  onShow,
}: Props & { readonly onShow: (stage: PivotStage) => void }): ReactNode {
  const { stages } = story;
  const done = stages.indexOf(stage);
  const pivots = stages.length - 1;
  if (pivots === 0) return undefined;
  // A disabled button would drop the keyboard's focus.
  const button = (name: string, className: string, target: PivotStage | undefined): ReactNode => (
    <button
      type="button"
      className={className}
      aria-disabled={!target}
      onClick={() => target && onShow(target)}
    >
      {name}
    </button>
  );
  return (
    <div className="lra-group">
      {button("Undo pivot", "back", stages[done - 1])}
      {button("Next pivot", "next", stages[done + 1])}
      <span className="hint">
        {done} of {count(pivots, "pivot")} done
      </span>
    </div>
  );
}

/** `room` is in characters. */
export function Pivots({ story, stage, room }: Props & { readonly room: number }): ReactNode {
  const { traced, total } = story;
  if (total === 0)
    return <p className="hint">The trail has no arithmetic literal yet. Each one will bound a variable.</p>;
  if (traced === 0)
    return <p className="hint">The trail’s literals have too many variables for a tableau.</p>;
  return (
    <>
      {traced < total && (
        <p className="hint">
          Folded to {traced} of the trail’s {count(total, "comparison")}, those nearest this step. The pivots
          and values are for these alone.
        </p>
      )}
      <p className="lra-reasoning" aria-live="polite" aria-atomic>
        <Reasoning story={story} stage={stage} />
      </p>
      <div className="lra-tables">
        <Tableau story={story} stage={stage} room={room} />
        <Bounds story={story} stage={stage} />
      </div>
    </>
  );
}
