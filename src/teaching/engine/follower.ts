import { type Derivation, sameStep, settingsToResume } from "../../derivation/derivation.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { Step } from "../../kernel/step.ts";
import type { Problem } from "../../logic/problem.ts";
import {
  type Cause,
  type Inspection,
  markOf,
  positionsKept,
  propagatesInBatches,
  type Start,
} from "../../search/inspect.ts";
import { snapshotOf } from "../../search/snapshot.ts";

/** An `Inspector`, in whichever thread. */
export interface InspectorLink {
  start(problem: Problem, start: Start): Promise<void>;
  follow(marks: Int32Array, readFrom: number): Promise<number>;
  inspect(position: number): Promise<Inspection | undefined>;
}

/** Hears how far the engine has come, and says whether its reading is still wanted. */
export type ProgressListener = (reached: number) => boolean;

const CHUNK = 8192;

/** A move ends in at most a lemma, a Learn, a Backjump and one step more. */
const LONGEST_TAIL = 4;

/** Keeps an engine at the position on screen, and reuses its work for as long as the line allows. */
export class EngineFollower {
  private followed: Derivation | undefined;
  private origin = 0;
  private reached = 0;
  /** Of the problem as the inspector got it. Atoms that came later may have other numbers there. */
  private atomCount = 0;

  constructor(private readonly link: InspectorLink) {}

  /**
   * Undefined if `progress` called it off. `planned` is the page's next step at the end of the line.
   * `changeover` is the position from which the page's engine has had these settings.
   * Preconditions: no other call is under way, and there is no `objectionTo` the strategy.
   */
  async inspect(
    derivation: Derivation,
    planned?: Step,
    progress: ProgressListener = () => true,
    changeover = 0,
  ): Promise<Inspection | undefined> {
    const { position } = derivation;
    let found: Inspection | undefined;
    const origin = changeover <= position ? changeover : 0;
    if (origin === this.origin && this.canGoOnWith(derivation)) {
      this.followed = derivation;
      if (!(await this.catchUp(derivation, progress))) return undefined;
      found = await this.link.inspect(position);
    }
    if (!found) {
      this.origin = origin;
      await this.startAt(derivation, origin, "settings");
      if (!(await this.catchUp(derivation, progress))) return undefined;
      found = await this.link.inspect(position);
    }
    if (found && (!planned || (found.proposal && sameStep(found.proposal, planned)))) return found;
    // The page's own engine was resumed, as after a reload, and has lost what this one knows.
    await this.startAt(derivation, position, "catching-up");
    return this.link.inspect(position);
  }

  private canGoOnWith({ problem, strategy, settings, line }: Derivation): boolean {
    const { followed } = this;
    return (
      followed?.problem === problem &&
      this.atomCount === problem.atomCount &&
      followed.strategy === strategy &&
      followed.settings === settings &&
      followed.line.stateAt(followed.line.length).calculus === line.stateAt(line.length).calculus &&
      line.sharedWith(followed.line) >= this.reached
    );
  }

  private async catchUp(derivation: Derivation, progress: ProgressListener): Promise<boolean> {
    const { line, position, problem } = derivation;
    const readFrom = firstToRead(derivation);
    let resumptions = positionsKept(problem.clauses.length);
    while (this.reached < position) {
      const end = Math.min(position, this.reached + CHUNK);
      const marks = Int32Array.from(line.steps.slice(this.reached, end), markOf);
      this.reached = await this.link.follow(marks, readFrom);
      // A line from another strategy departs all the time, and each resumption copies N.
      if (this.reached < end) {
        if (resumptions-- > 0) await this.startAt(derivation, this.reached + 1, "departure");
        else await this.startAt(derivation, position, "catching-up");
      }
      if (this.reached < position && !progress(this.reached)) return false;
    }
    return true;
  }

  private async startAt(derivation: Derivation, position: number, cause: Cause): Promise<void> {
    const { problem, strategy, line } = derivation;
    const settings =
      derivation.settings.decide.length > 0
        ? settingsToResume({ ...derivation, line: line.fork(position) })
        : derivation.settings;
    this.atomCount = problem.atomCount;
    await this.link.start(problem, {
      strategy,
      settings,
      from: snapshotOf(line.stateAt(position)),
      position,
      cause,
    });
    this.followed = derivation;
    this.reached = position;
  }
}

/** Early enough for some steps back, and for the start of the move that the position is part of. */
function firstToRead({ line, position, strategy, settings }: Derivation): number {
  const batches = propagatesInBatches(strategy, settings);
  const comesInRuns = (step: Step): boolean => {
    const { removesClause, addsLiteral } = effectsOf(line, step);
    return removesClause || (batches && (addsLiteral === "unit" || addsLiteral === "theory"));
  };
  let first = position - LONGEST_TAIL;
  while (first > 0 && comesInRuns(line.steps[first - 1])) first--;
  return Math.min(first - 1, position - positionsKept(line.stateAt(position).clauses.size));
}
