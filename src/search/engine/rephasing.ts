import { Walker } from "./walker.ts";
import type { Workspace } from "./workspace.ts";

/** An easy problem is over before local search is set up. */
const FIRST_CONFLICT = 500;

/** Clause visits that local search may make for each one of the search proper. */
const SHARE = 0.15;
/** The share where conflicts are local. Local search seldom finds a model of a circuit or a plan. */
const LOCAL_SHARE = 0.02;
/** Setting it up costs about this many visits for each word of N, so there it waits until it has earned them. */
const SETUP_PER_WORD = 4;

/** The nth reset comes n times this many conflicts after the one before. */
const RESET_INTERVAL = 1000;

/**
 * Changes the saved phases from outside the search. Local search gets a small share of the work, and a model that it
 * finds becomes the phases. With `resets`, they also go back now and then to those of the best trail, or to all false
 * or all true, so that the search does not stay in one region (Biere and Fleury 2020).
 */
export class Rephasing {
  private walker: Walker | undefined;
  private workBefore = 0;
  private resetCount = 0;
  private nextReset = RESET_INTERVAL;

  constructor(
    private readonly space: Workspace,
    readonly resets: boolean,
  ) {}

  /** Whether the next restart should take back every decision, and call `rephase`. */
  isDue(conflicts: number, isStable: boolean): boolean {
    return !this.resets || (conflicts >= this.nextReset && isStable);
  }

  /** The permanent clauses have changed. */
  noteNewClauses(): void {
    this.walker = undefined;
  }

  /** Precondition: just after a restart, so that no decision stands in the way. */
  rephase(conflicts: number): void {
    if (this.resets) this.reset(conflicts);
    if (conflicts >= FIRST_CONFLICT) this.walk();
  }

  private reset(conflicts: number): void {
    const { phases } = this.space.decider;
    const count = this.resetCount++;
    this.nextReset = conflicts + RESET_INTERVAL * (count + 2);
    if (!phases.followsTarget) return;
    if (count % 3 < 2) phases.resetToBest();
    else phases.resetAll(count & 1);
  }

  private walk(): void {
    const { store, decider, propagator } = this.space;
    const isLocal = decider.phases.followsTarget;
    const effort = (isLocal ? LOCAL_SHARE : SHARE) * (propagator.work - this.workBefore);
    if (isLocal && effort < SETUP_PER_WORD * store.end) return;
    this.walker ??= new Walker(store, decider.phases.saved.slice());
    const found = this.walker.walk(effort);
    if (found) decider.phases.resetTo(this.walker.signs);
    this.workBefore = propagator.work;
  }
}
