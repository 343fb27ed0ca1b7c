import type { ReactNode } from "react";
import { isRestart } from "../../analysis/step-kinds.ts";
import { effectsOf } from "../../kernel/rule.ts";
import "./transport.css";
import { count, printCount } from "../../logic/print.ts";
import { SYSTEMS } from "../../systems/systems.ts";
import { EmbedLink } from "../presenting/EmbedLink.tsx";
import { PresenterControls } from "../presenting/PresenterControls.tsx";
import { stop } from "../session/moves.ts";
import { nextConflict, runToEnd, togglePlay } from "../session/running.ts";
import { back, goTo, nextStep } from "../session/stepping.ts";
import { update, useScene, useSession } from "../session/store.ts";
import { EMBEDDED } from "../session/surroundings.ts";
import { Scrubber } from "./Scrubber.tsx";

interface ControlProps {
  readonly className?: string;
  readonly spent: boolean;
  readonly onClick: () => unknown;
  readonly children: ReactNode;
}

/** Not `disabled`, which would drop the keyboard's focus at the last step. */
function Control({ className, spent, onClick, children }: ControlProps): ReactNode {
  return (
    <button type="button" className={className} aria-disabled={spent} onClick={() => onClick()}>
      {children}
    </button>
  );
}

export function Transport(): ReactNode {
  const { derivation, next, conflict, state, question, task } = useScene();
  const { line } = derivation;
  const activity = useSession((state) => state.activity);
  const position = useSession((state) =>
    state.activity === "running" ? state.progress : derivation.position,
  );
  const complete = useSession((state) => state.plan.complete);
  const offRecord = useSession((state) => state.offRecord);
  const presenting = useSession((state) => state.presenting);
  const pared = presenting || EMBEDDED;
  const atEnd = task ? position === line.length : !next && !question && complete;
  const { decisions, conflicts: resolved } = line.countsAt(position);
  // As in the timeline, a conflict counts from the state that has it. A very lazy one shows only in the next step.
  const inConflict =
    (conflict && !state.failedOn) || (!!next && isRestart(state, next) && !!effectsOf(state, next).byTheory);
  const conflicts = resolved + (inConflict ? 1 : 0);
  const searches = SYSTEMS[derivation.system].hasTrail !== false;
  return (
    <footer className="transport">
      <div className="controls">
        {!presenting && (
          <Control spent={position === 0} onClick={() => goTo(0)}>
            Start
          </Control>
        )}
        <Control className="back" spent={position === 0} onClick={back}>
          Back
        </Control>
        <Control
          className={task || derivation.lesson ? "next" : "strong next"}
          spent={atEnd}
          onClick={nextStep}
        >
          Next step
        </Control>
        {!task && searches && (
          <Control spent={atEnd} onClick={nextConflict}>
            Next conflict
          </Control>
        )}
        {!pared && !task && (
          <>
            <Control className="play" spent={atEnd} onClick={togglePlay}>
              {activity === "playing" ? "Pause" : "Play"}
            </Control>
            <Control className="run" spent={atEnd} onClick={activity === "running" ? stop : runToEnd}>
              {activity === "running" ? "Stop" : "Run to end"}
            </Control>
            {searches && (
              <Control spent={atEnd} onClick={() => update({ dialog: "until" })}>
                Until…
              </Control>
            )}
          </>
        )}
      </div>
      <Scrubber position={position} />
      <p className="counts">
        step {printCount(position)}
        {!pared && searches && (
          <span>{` · ${count(decisions, "decision")} · ${count(conflicts, "conflict")}`}</span>
        )}
        {offRecord && position === line.length && ` · ${count(offRecord.conflicts, "conflict")} in all`}
      </p>
      {presenting ? <PresenterControls /> : EMBEDDED && <EmbedLink />}
    </footer>
  );
}
