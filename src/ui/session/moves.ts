import type { Derivation, View } from "../../derivation/derivation.ts";
import { stopPointing } from "../notation/pointing.ts";
import { report } from "./notices.ts";
import { abandonPlan, planAhead, planFor } from "./planner.ts";
import type { Session } from "./state.ts";
import { current, RESET, session, update } from "./store.ts";

/** How far ahead the scrubber shows the strategy's steps. */
const LOOKAHEAD = 48;

/** A long recording would exhaust the tab's memory, so a run goes on unrecorded from here. */
export const MAX_RECORDED = 1_000_000;

/** Puts a derivation on screen, and has the strategy look ahead from its end. */
export function show(derivation: Derivation, change: Partial<Session> = {}): void {
  update({ derivation, plan: planFor(derivation), ...change });
  const { plan, activity, stoppedAt } = session();
  if (activity === "running" || plan.complete || plan.steps.length >= LOOKAHEAD / 2) return;
  const { line } = derivation;
  if (line.length >= MAX_RECORDED || (stoppedAt?.line === line && stoppedAt.position === line.length)) return;
  const showPlan = (): void => update({ plan: planFor(current()) });
  // The first steps are shown at once, as the rest may be long in coming.
  planAhead(derivation, LOOKAHEAD, showPlan).then(showPlan, report);
}

/** Goes to another state. The tab stays, while what belongs to the old state goes. */
export function moveTo(derivation: Derivation, position: number, view: View = {}): void {
  stopPointing();
  const { tab, demonstration, move } = derivation.view;
  show({ ...derivation, position, view: { tab, demonstration, move, ...view } }, RESET.onMove);
}

/** Ends play or a run. Whatever it has found stays. */
export function stop(): void {
  const { activity, stopCount, onStop } = session();
  update({ stopCount: stopCount + 1 });
  onStop?.();
  if (activity === "playing" || activity === "running") update({ activity: "idle" });
}

/** Waits for the work, or only until the next `stop`. */
export function untilStop(work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    update({ onStop: resolve });
    work.then(resolve, reject);
  });
}

/** Ends the searches about the state on screen, and the commands that wait for them. The answer is then unknown. */
export function giveUp(): void {
  stop();
  update({ cancelCount: session().cancelCount + 1 });
  abandonPlan();
  const { line, position } = current();
  update({ stoppedAt: { line, position }, plan: planFor(current()) });
}

/**
 * Runs the user's commands one after another, so that quick key presses neither overlap nor get lost.
 * A new command stops a long one, which sees that through `stopped`.
 */
export function command(action: (stopped: () => boolean) => void | Promise<void>): Promise<void> {
  stop();
  const { commands, stopCount, cancelCount } = session();
  const stopped = (): boolean => session().stopCount !== stopCount;
  const done = commands
    .then(() => (session().cancelCount === cancelCount ? action(stopped) : undefined))
    .catch(report);
  update({ commands: done });
  return done;
}
