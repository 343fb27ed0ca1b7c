import type { Statistics } from "./statistics.ts";
import { Walker } from "./walker.ts";
import type { Workspace } from "./workspace.ts";

/** An easy problem is over before local search is set up. */
const FIRST_CONFLICT = 500;

/** Clause visits that local search may make for each unit propagation of the search proper. */
const SHARE = 3;

/** Gives local search a small share of the work. A model that it finds becomes the saved phases. */
export class Rephasing {
  private walker: Walker | undefined;
  private propagationsBefore = 0;

  constructor(private readonly space: Workspace) {}

  /** Precondition: just after a restart, so that no decision stands in the model's way. */
  walk({ conflicts, propagations }: Statistics): void {
    if (conflicts < FIRST_CONFLICT) return;
    const { store, decider } = this.space;
    this.walker ??= new Walker(store, decider.savedSigns.slice());
    const found = this.walker.walk(SHARE * (propagations - this.propagationsBefore));
    if (found) decider.savedSigns.set(this.walker.signs);
    this.propagationsBefore = propagations;
  }
}
