import { type Derivation, settingsToResume } from "../../derivation/derivation.ts";
import type { Step } from "../../kernel/step.ts";
import { snapshotOf } from "../../search/snapshot.ts";
import { maySplit, objectionTo } from "../../search/strategies.ts";
import { hasGoal, SYSTEMS } from "../../systems/systems.ts";
import { theoryOf } from "../../theories/registry.ts";
import { firstPlanFor } from "../loading/first-plan.ts";
import { Cancelled } from "../workers/channel.ts";
import type { Searcher } from "../workers/search.ts";
import type { Plan, PlannedRun, Session } from "./state.ts";
import { isClosed, NO_PLAN, session, taskOf, update } from "./store.ts";

/** The small worker knows no theory, and cannot translate the engine's steps for another family of rules. */
function searcherFor({ problem, line }: Pick<Derivation, "problem" | "line">): Searcher {
  const { planning, propositional } = session().searchers;
  return theoryOf(problem) || SYSTEMS[line.calculus.system].engineRunsIn ? planning : propositional;
}

const isCurrent = (run: PlannedRun): boolean => run === session().plannedRun;

const dropRun = (): void => update({ plannedRun: undefined });

/** The engine is resumed afresh whenever the line has gone a way that it did not propose. */
function runFor(derivation: Derivation): PlannedRun {
  const { line, strategy, settings, problem } = derivation;
  const { plannedRun: old, searchers } = session();
  if (
    old?.line === line &&
    old.length === line.length &&
    old.strategy === strategy &&
    old.settings === settings
  )
    return old;
  // A search that need not end would keep the worker from the new run.
  if (old?.fetching && maySplit(old.problem)) searchers.planning.interrupt();
  const over = !!line.stateAt(line.length).failedOn || !!objectionTo(strategy, theoryOf(problem));
  const plan = over ? NOTHING_TO_ADD : (firstPlanFor(derivation) ?? NO_PLAN);
  const plannedRun = { problem, line, strategy, settings, length: line.length, plan };
  update({ plannedRun });
  return plannedRun;
}

const NOTHING_TO_ADD: Plan = { steps: [], complete: true };

const keepsQuiet = (derivation: Derivation): boolean => !!taskOf(derivation) || isClosed(derivation);

export const planFor = (derivation: Derivation): Plan =>
  keepsQuiet(derivation) ? NOTHING_TO_ADD : runFor(derivation).plan;

/** Resolves once this many steps are planned, or the strategy has no more, or the line has moved on. */
export async function planAhead(derivation: Derivation, amount: number, onSteps?: () => void): Promise<void> {
  if (keepsQuiet(derivation)) return;
  const run = runFor(derivation);
  while (isCurrent(run) && !run.plan.complete && run.plan.steps.length < amount) {
    run.fetching ??= fetchSteps(derivation, run, amount).finally(() => {
      run.fetching = undefined;
    });
    await run.fetching;
    if (maySplit(derivation.problem) || derivation.problem.goal) onSteps?.();
  }
}

async function fetchSteps(derivation: Derivation, run: PlannedRun, amount: number): Promise<void> {
  const { problem, strategy, line } = derivation;
  const searcher = searcherFor(derivation);
  try {
    if (run.atModel) {
      const { stepBeyond } = await import("./goal-steps.ts");
      const beyond = isCurrent(run) ? await stepBeyond(run) : undefined;
      run.plan = { steps: run.plan.steps.concat(beyond?.step ?? []), complete: !beyond };
      Object.assign(run, { atModel: false, started: false, restartAt: beyond?.state });
      return;
    }
    const more = run.started ? await searcher.resume((remote) => remote.take(amount)) : undefined;
    if (more) run.plan = { ...more, steps: run.plan.steps.concat(more.steps) };
    else if (isCurrent(run)) {
      // The line may still be taking the old plan's steps, so those go before the engine starts from its end.
      const { restartAt } = run;
      if (!restartAt) run.plan = NO_PLAN;
      Object.assign(run, { started: true, restartAt: undefined });
      const settings = settingsToResume(derivation, run.plan.steps);
      const whole = snapshotOf(restartAt ?? line.stateAt(line.length));
      // The worker has the problem's clauses, which may be too many to send again.
      let shared = 0;
      while (shared < whole.clauses.length && whole.clauses[shared] === problem.clauses[shared]) shared++;
      const from = { ...whole, clauses: whole.clauses.slice(shared) };
      const first = await searcher.begin(problem, async (remote) => {
        if (!isCurrent(run)) throw new Cancelled();
        return (await Promise.all([remote.start(strategy, settings, from, shared), remote.take(amount)]))[1];
      });
      run.plan = { ...first, steps: run.plan.steps.concat(first.steps) };
    }
    if (run.plan.complete && hasGoal(line.calculus)) {
      run.atModel = true;
      run.plan = { ...run.plan, complete: false };
    }
  } catch (error) {
    if (isCurrent(run)) dropRun();
    throw error;
  }
}

/** Appends planned steps to the line for as long as `accept` agrees. The reducer judges each. */
export function commitPlanned(derivation: Derivation, accept: (step: Step) => boolean): void {
  if (keepsQuiet(derivation)) return;
  const run = runFor(derivation);
  const { steps, complete } = run.plan;
  let taken = 0;
  for (; taken < steps.length && accept(steps[taken]); taken++) {
    if (!run.line.append(steps[taken])) continue;
    dropRun();
    throw new Error(`the reducer refused the engine's ${steps[taken].rule} step`);
  }
  run.length += taken;
  run.plan = { steps: steps.slice(taken), complete };
}

/** Lets the engine go on for a moment without recording. From then on it is of no use to the line. */
export function runUnrecorded(derivation: Derivation): Promise<NonNullable<Session["offRecord"]>> {
  dropRun();
  return searcherFor(derivation).call((remote) => remote.runUnrecorded());
}

/** Ends the search for further steps, if that is still at work. */
export function abandonPlan(): void {
  const run = session().plannedRun;
  if (!run?.fetching) return;
  searcherFor(run).interrupt();
  run.interrupt?.();
  dropRun();
}
