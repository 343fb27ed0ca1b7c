import { session } from "../session/store.ts";

/** Fetches what the first screen does without, at the first sign that a visit is more than a glance. */
export function fetchAheadOfNeed(): void {
  const listening = new AbortController();
  const fetchAll = (): void => {
    listening.abort();
    session().searchers.propositional.start();
  };
  for (const type of ["keydown", "pointerdown", "pointermove"])
    addEventListener(type, fetchAll, { capture: true, signal: listening.signal });
}
