import type { Settings } from "../settings.ts";
import type { Assignment } from "./assignment.ts";
import { type ClauseRef, type ClauseStore, HEADER } from "./clause-store.ts";

const FIRST_LIMIT = 2000;
const LIMIT_STEP = 300;

/** With tiers, the nth round comes √n times this many new clauses after the one before. */
const ROUND = 250;
const LEAN_ROUND = 150;
/** The share of the idle clauses that goes in a round. */
const IDLE_SHARE = 0.75;

/** When to forget, and what. The limit grows, so that ever more is remembered. */
export class Forgetting {
  /** Keeps fewer clauses, which pays where propagation is most of the cost of a conflict. */
  isLean = false;
  private limit: number;
  private rounds = 0;

  constructor(
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
    private readonly policy: Settings["forgetting"],
  ) {
    this.limit = policy === "activity" ? 0 : FIRST_LIMIT;
  }

  /** The less useful half of the learned clauses, if it is time. */
  takeDue(afterRestart: boolean): ClauseRef[] | undefined {
    const { store, policy } = this;
    if (
      policy === "never" ||
      (policy === "activity" && !afterRestart) ||
      store.removable.length < this.limit
    ) {
      return undefined;
    }
    if (policy === "tiers") return this.idleClauses();
    const byLbd = policy === "lbd";
    const candidates = store.removable.filter(
      (ref) => store.data[ref] > 2 && !(byLbd && store.lbdOf(ref) <= 2) && !this.isReason(ref),
    );
    candidates.sort(
      (a, b) => (byLbd && store.lbdOf(b) - store.lbdOf(a)) || store.activityOf(a) - store.activityOf(b),
    );
    const doomed = candidates.slice(0, candidates.length >> 1).sort((a, b) => a - b);
    this.limit = Math.max(this.limit + LIMIT_STEP, store.removable.length - doomed.length + LIMIT_STEP);
    return doomed;
  }

  /**
   * Three tiers (Oh 2015): a clause of LBD at most 2 stays for good, and the others while conflicts use them,
   * those of the middle tier for longer. Of the idle ones, those of highest LBD go, and of those the longest.
   */
  private idleClauses(): ClauseRef[] {
    const { store, isLean } = this;
    const { removable, data } = store;
    const idle: ClauseRef[] = [];
    for (let i = 0; i < removable.length; i++) {
      const ref = removable[i];
      if (data[ref] > 2 && store.lbdOf(ref) > 2 && !store.spendLife(ref, isLean) && !this.isReason(ref))
        idle.push(ref);
    }
    const worths = new Float64Array(idle.length);
    for (let i = 0; i < idle.length; i++) worths[i] = this.worthOf(idle[i]);
    const threshold = worths.slice().sort()[Math.floor(IDLE_SHARE * idle.length)];
    const doomed: ClauseRef[] = [];
    for (let i = 0; i < idle.length; i++) if (worths[i] <= threshold) doomed.push(idle[i]);
    const round = isLean ? LEAN_ROUND : ROUND;
    this.limit = removable.length - doomed.length + Math.floor(round * Math.sqrt(++this.rounds + 1));
    return doomed;
  }

  private worthOf(ref: ClauseRef): number {
    return -(this.store.lbdOf(ref) * 1024 + this.store.data[ref]);
  }

  private isReason(ref: ClauseRef): boolean {
    const { values, reasons } = this.assignment;
    const first = this.store.data[ref + HEADER];
    const second = this.store.data[ref + HEADER + 1];
    return (
      (values[first] > 0 && reasons[first >> 1] === ref) ||
      (values[second] > 0 && reasons[second >> 1] === ref)
    );
  }
}
