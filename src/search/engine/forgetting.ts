import type { Settings } from "../settings.ts";
import type { Assignment } from "./assignment.ts";
import { type ClauseRef, type ClauseStore, HEADER } from "./clause-store.ts";

const FIRST_LIMIT = 2000;
const LIMIT_STEP = 300;

/** When to forget, and what. The limit grows, so that ever more is remembered. */
export class Forgetting {
  private limit: number;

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

  private isReason(ref: ClauseRef): boolean {
    const { values, reasons } = this.assignment;
    const implies = (code: number): boolean => values[code] > 0 && reasons[code >> 1] === ref;
    return implies(this.store.data[ref + HEADER]) || implies(this.store.data[ref + HEADER + 1]);
  }
}
