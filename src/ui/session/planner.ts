import { type Derivation, settingsToResume } from "../../derivation/derivation.ts";
import type { StepHistory } from "../../derivation/step-history.ts";
import type { Step } from "../../kernel/step.ts";
import { snapshotOf } from "../../search/snapshot.ts";
import { maySplit, objectionTo } from "../../search/strategies.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Cancelled } from "../workers/channel.ts";
import { propositionalWorker, Searcher } from "../workers/search.ts";
import { isClosed, NO_PLAN, type Plan, type Session, taskOf } from "./store.ts";

/** One run of the strategy, kept just ahead of the end of one line. */
interface PlannedRun {
  readonly problem: Derivation["problem"];
  readonly line: StepHistory;
  readonly strategy: Derivation["strategy"];
  readonly settings: Derivation["settings"];
  /** The length of the line that `plan` goes on from. */
  length: number;
  plan: Plan;
  started: boolean;
  fetching: Promise<void> | undefined;
}

const [withTheories, propositional] = [new Searcher(), new Searcher(propositionalWorker)];

const searcherFor = (problem: Derivation["problem"]): Searcher =>
  theoryOf(problem) ? withTheories : propositional;

let course: PlannedRun | undefined;

/** The engine is resumed afresh whenever the line has gone a way that it did not propose. */
function courseFor({ line, strategy, settings, problem }: Derivation): PlannedRun {
  if (
    course?.line === line &&
    course.length === line.length &&
    course.strategy === strategy &&
    course.settings === settings
  ) {
    return course;
  }
  // A search that need not end would keep the worker from the new course.
  if (course?.fetching && maySplit(course.problem)) withTheories.interrupt();
  const over = !!line.stateAt(line.length).failedOn || !!objectionTo(strategy, theoryOf(problem));
  const plan = over ? NOTHING_TO_ADD : NO_PLAN;
  course = {
    problem,
    line,
    strategy,
    settings,
    length: line.length,
    plan,
    started: false,
    fetching: undefined,
  };
  return course;
}

const NOTHING_TO_ADD: Plan = { steps: [], complete: true };

const keepsQuiet = (derivation: Derivation): boolean => !!taskOf(derivation) || isClosed(derivation);

export const planFor = (derivation: Derivation): Plan =>
  keepsQuiet(derivation) ? NOTHING_TO_ADD : courseFor(derivation).plan;

/** Resolves once this many steps are planned, or the strategy has no more, or the line has moved on. */
export async function planAhead(derivation: Derivation, amount: number, onSteps?: () => void): Promise<void> {
  if (keepsQuiet(derivation)) return;
  const mine = courseFor(derivation);
  while (mine === course && !mine.plan.complete && mine.plan.steps.length < amount) {
    mine.fetching ??= fetchSteps(derivation, mine, amount).finally(() => {
      mine.fetching = undefined;
    });
    await mine.fetching;
    if (maySplit(derivation.problem)) onSteps?.();
  }
}

async function fetchSteps(derivation: Derivation, mine: PlannedRun, amount: number): Promise<void> {
  const { problem, strategy, line } = derivation;
  const searcher = searcherFor(problem);
  try {
    const more = mine.started ? await searcher.resume((remote) => remote.take(amount)) : undefined;
    if (more) mine.plan = { ...more, steps: mine.plan.steps.concat(more.steps) };
    else if (mine === course) {
      // The line may still be taking the old plan's steps, so those go before the engine starts from its end.
      mine.plan = NO_PLAN;
      mine.started = true;
      const [settings, from] = [settingsToResume(derivation), snapshotOf(line.stateAt(line.length))];
      mine.plan = await searcher.begin(problem, async (remote) => {
        if (mine !== course) throw new Cancelled();
        return (await Promise.all([remote.start(strategy, settings, from), remote.take(amount)]))[1];
      });
    }
  } catch (error) {
    if (course === mine) course = undefined;
    throw error;
  }
}

/** Appends planned steps to the line for as long as `accept` agrees. The reducer judges each. */
export function commitPlanned(derivation: Derivation, accept: (step: Step) => boolean): void {
  if (keepsQuiet(derivation)) return;
  const mine = courseFor(derivation);
  const { steps, complete } = mine.plan;
  let taken = 0;
  for (; taken < steps.length && accept(steps[taken]); taken++) {
    if (!mine.line.append(steps[taken])) continue;
    course = undefined;
    throw new Error(`the reducer refused the engine's ${steps[taken].rule} step`);
  }
  mine.length += taken;
  mine.plan = { steps: steps.slice(taken), complete };
}

/** Lets the engine go on for a moment without recording. From then on it is of no use to the line. */
export function runUnrecorded({ problem }: Derivation): Promise<NonNullable<Session["offRecord"]>> {
  course = undefined;
  return searcherFor(problem).call((remote) => remote.runUnrecorded());
}

/** Ends the search for further steps, if that is still at work. */
export function abandonPlan(): void {
  if (!course?.fetching) return;
  searcherFor(course.problem).interrupt();
  course = undefined;
}
