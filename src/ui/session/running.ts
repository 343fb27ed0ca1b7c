import { startsConflict } from "../../analysis/conflict-start.ts";
import { resolvesConflict } from "../../analysis/step-kinds.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { Step } from "../../kernel/step.ts";
import { maySplit, objectionTo } from "../../search/strategies.ts";
import { familyOf } from "../../systems/systems.ts";
import { theoryOf } from "../../theories/registry.ts";
import { yieldToPage } from "../workers/slices.ts";
import { command, MAX_RECORDED, moveTo, show, stop, untilStop } from "./moves.ts";
import { notify } from "./notices.ts";
import { abandonPlan, commitPlanned, planAhead, planFor, runUnrecorded } from "./planner.ts";
import type { Plan } from "./state.ts";
import { advance, lookAhead } from "./stepping.ts";
import { current, session, update } from "./store.ts";

const PLAY_INTERVAL_MS = 900;
const BATCH = 2048;
/** How long the reducer may work before the page gets a turn. */
const SLICE_MS = 20;
const REPORT_INTERVAL_MS = 200;

/** Whether a run should halt in the state between these two steps, which is at `position`. */
export type Halt = (next: Step | undefined, last: Step, position: number) => boolean;

const isOver = ({ complete, steps }: Plan): boolean => complete && steps.length === 0;

/** Takes at least one step, and goes on until `halts`, the end, or `stopped`. */
export async function runUntil(halts: Halt, stopped: () => boolean): Promise<void> {
  // The run itself waits for a search that need not end, since there it can be stopped.
  const mayNotEnd = maySplit(current().problem);
  if (!mayNotEnd || objectionTo(current().strategy, theoryOf(current().problem))) await lookAhead();
  const derivation = current();
  const { line, position } = derivation;
  const haltsAt = (index: number, step: Step): boolean =>
    index > position && halts(step, line.steps[index - 1], index);
  for (let index = position; index < line.length; index++) {
    if (haltsAt(index, line.steps[index])) return moveTo(derivation, index);
  }

  update({
    activity: "running",
    progress: position,
    notice: undefined,
    offRecord: undefined,
    stoppedAt: undefined,
  });
  let halted = false;
  let reportAt = performance.now() + REPORT_INTERVAL_MS;
  try {
    // The first batches are small, since a halt is usually near.
    for (let batch = 64; !halted && line.length < MAX_RECORDED; batch = Math.min(BATCH, 2 * batch)) {
      if (mayNotEnd && stopped()) break;
      // The wait may be a long one, so the count is brought up to date first.
      if (mayNotEnd && planFor(derivation).steps.length === 0) update({ progress: line.length });
      await (mayNotEnd ? untilStop(planAhead(derivation, 1)) : planAhead(derivation, 1));
      // The worker computes the next batch while this thread checks the last. A fault shows at the next wait.
      planAhead(derivation, planFor(derivation).steps.length < batch ? batch : 0).catch(() => undefined);
      if (planFor(derivation).steps.length === 0) break;
      const deadline = performance.now() + SLICE_MS;
      commitPlanned(derivation, (step) => {
        halted = haltsAt(line.length, step);
        return (
          !halted && line.length < MAX_RECORDED && (line.length % 64 > 0 || performance.now() < deadline)
        );
      });
      if (performance.now() > reportAt) {
        update({ progress: line.length });
        reportAt = performance.now() + REPORT_INTERVAL_MS;
      }
      await yieldToPage();
      if (stopped()) break;
    }
    update({ progress: line.length });
    if (mayNotEnd && stopped() && !halted && !isOver(planFor(derivation))) {
      abandonPlan();
      update({ stoppedAt: { line, position: line.length } });
    }
    await yieldToPage();
    moveTo(current(), line.length);
    if (!halted && !stopped() && line.length >= MAX_RECORDED && !isOver(planFor(derivation)))
      await finishOffRecord(stopped);
  } finally {
    if (session().activity === "running") update({ activity: "idle" });
    show({ ...current(), position: line.length });
  }
}

async function finishOffRecord(stopped: () => boolean): Promise<void> {
  const limit = `Only the first ${MAX_RECORDED.toLocaleString("en")} steps are recorded.`;
  // The engine would give a verdict on N, which no longer is one on the input.
  if (current().line.stateAt(current().line.length).clauses.exclusion) return notify("info", limit);
  notify("info", `${limit} The run goes on to its verdict without them.`);
  await planAhead(current(), 1);
  while (!stopped() && !session().offRecord?.verdict) update({ offRecord: await runUnrecorded(current()) });
  const { problem, line } = current();
  if (maySplit(problem) && !session().offRecord?.verdict)
    update({ stoppedAt: { line, position: line.length } });
}

export const runToEnd = (): Promise<void> => command((stopped) => runUntil(() => false, stopped));

/** A theory conflict counts too: the state before its lemma. */
export const meetsConflict: Halt = (next, last, position) => {
  if (!next) return false;
  const { line } = current();
  const { addsClause, opensConflict } = ruleOf(line, next).does;
  // Most steps are told apart without their state, which may have to be replayed.
  if (!addsClause && !opensConflict && !resolvesConflict(line, next)) return false;
  const state = line.stateAt(position);
  return startsConflict(state, last, next, !!familyOf(line.calculus.system).heldConflict?.(state));
};

/** `sought` names what `halts` looks for, in case the derivation ends without it. */
export const runToHalt = (halts: Halt, sought: string): Promise<void> =>
  command(async (stopped) => {
    const from = current().position;
    await runUntil(halts, stopped);
    const { line, position } = current();
    const last = line.steps[position - 1];
    const ended = position > from && position === line.length && isOver(session().plan);
    if (ended && !halts(undefined, last, position)) notify("info", `The derivation ended without ${sought}.`);
  });

export const nextConflict = (): Promise<void> => command((stopped) => runUntil(meetsConflict, stopped));

export function togglePlay(): void {
  if (session().activity === "playing") {
    stop();
    return;
  }
  command(async (stopped) => {
    if (stopped()) return;
    update({ activity: "playing" });
    try {
      while (!stopped() && (await advance())) {
        // Short waits, so that a click during one takes effect at once.
        for (const end = performance.now() + PLAY_INTERVAL_MS; !stopped() && performance.now() < end; ) {
          await new Promise((resolve) => setTimeout(resolve, 25));
        }
      }
    } finally {
      if (session().activity === "playing") update({ activity: "idle" });
    }
  });
}
