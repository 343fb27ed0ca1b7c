import type { Derivation, View } from "../../derivation/derivation.ts";
import { stopPointing } from "../notation/pointing.ts";
import { report } from "./notices.ts";
import { planAhead, planFor } from "./planner.ts";
import { current, type Session, session, update } from "./store.ts";

/** How far ahead the scrubber shows the strategy's steps. */
const LOOKAHEAD = 48;

/** A long recording would exhaust the tab's memory, so a run goes on unrecorded from here. */
export const MAX_RECORDED = 1_000_000;

/** Puts a derivation on screen, and has the strategy look ahead from its end. */
export function show(derivation: Derivation, change: Partial<Session> = {}): void {
  update({ derivation, plan: planFor(derivation), ...change });
  const { plan, activity } = session();
  if (activity === "running" || plan.complete || plan.steps.length >= LOOKAHEAD / 2) return;
  if (derivation.line.length >= MAX_RECORDED) return;
  planAhead(derivation, LOOKAHEAD).then(() => update({ plan: planFor(current()) }), report);
}

/** Goes to another state. The tab stays, while what belongs to the old state goes. */
export function moveTo(derivation: Derivation, position: number, view: View = {}): void {
  stopPointing();
  show(
    { ...derivation, position, view: { tab: derivation.view.tab, ...view } },
    { openRule: undefined, notice: undefined },
  );
}

let queue: Promise<void> = Promise.resolve();
let interruptions = 0;

/** Ends play or a run. Whatever it has found stays. */
export function stop(): void {
  interruptions++;
  const { activity } = session();
  if (activity === "playing" || activity === "running") update({ activity: "idle" });
}

/**
 * Runs the user's commands one after another, so that quick key presses neither overlap nor get lost.
 * A new command stops a long one, which sees that through `stopped`.
 */
export function command(action: (stopped: () => boolean) => void | Promise<void>): Promise<void> {
  stop();
  const mine = interruptions;
  queue = queue.then(() => action(() => interruptions !== mine)).catch(report);
  return queue;
}
