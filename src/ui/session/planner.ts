import type { Step } from "../../calculus/step.ts";
import { type Derivation, settingsToResume } from "../../derivation/derivation.ts";
import type { Line } from "../../derivation/line.ts";
import { snapshotOf } from "../../search/snapshot.ts";
import { objectionTo } from "../../search/strategies.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Searcher } from "../workers/search.ts";
import { NO_PLAN, type Plan, type Session } from "./store.ts";

/** One run of the strategy, kept just ahead of the end of one line. */
interface Course {
  readonly line: Line;
  readonly strategy: Derivation["strategy"];
  readonly settings: Derivation["settings"];
  /** The length of the line that `plan` goes on from. */
  length: number;
  plan: Plan;
  started: boolean;
  fetching: Promise<void> | undefined;
}

const searcher = new Searcher();
let course: Course | undefined;

/** The engine is resumed afresh whenever the line has gone a way that it did not propose. */
function courseFor({ line, strategy, settings, problem }: Derivation): Course {
  if (
    course?.line === line &&
    course.length === line.length &&
    course.strategy === strategy &&
    course.settings === settings
  ) {
    return course;
  }
  const over = !!line.stateAt(line.length).failedOn || !!objectionTo(strategy, theoryOf(problem));
  const plan = over ? { steps: [], complete: true } : NO_PLAN;
  course = { line, strategy, settings, length: line.length, plan, started: false, fetching: undefined };
  return course;
}

export const planFor = (derivation: Derivation): Plan => courseFor(derivation).plan;

/** Resolves once this many steps are planned, or the strategy has no more, or the line has moved on. */
export async function planAhead(derivation: Derivation, amount: number): Promise<void> {
  const mine = courseFor(derivation);
  while (mine === course && !mine.plan.complete && mine.plan.steps.length < amount) {
    mine.fetching ??= fetchSteps(derivation, mine, amount).finally(() => {
      mine.fetching = undefined;
    });
    await mine.fetching;
  }
}

async function fetchSteps(derivation: Derivation, mine: Course, amount: number): Promise<void> {
  const { problem, strategy, line } = derivation;
  try {
    const steps = await searcher.call(problem, async (remote) => {
      const starting = mine.started
        ? undefined
        : remote.start(strategy, settingsToResume(derivation), snapshotOf(line.stateAt(line.length)));
      mine.started = true;
      return (await Promise.all([starting, remote.take(amount)]))[1];
    });
    mine.plan = { steps: mine.plan.steps.concat(steps), complete: steps.length < amount };
  } catch (error) {
    if (course === mine) course = undefined;
    throw error;
  }
}

/** Appends planned steps to the line for as long as `accept` agrees. The reducer judges each. */
export function adopt(derivation: Derivation, accept: (step: Step) => boolean): void {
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
export function hurry({ problem }: Derivation): Promise<NonNullable<Session["offRecord"]>> {
  course = undefined;
  return searcher.call(problem, (remote) => remote.hurry());
}
