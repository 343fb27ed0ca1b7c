import { fetchCompressor } from "../session/packing.ts";
import { session } from "../session/store.ts";

/** Fetches what the first screen does without, at the first sign that a visit is more than a glance. */
export function fetchAheadOfNeed(): void {
  const fetchAll = (): void => {
    session().searchers.propositional.start();
    fetchCompressor().catch(() => undefined);
  };
  for (const type of ["keydown", "pointerdown", "pointermove", "dragenter"])
    addEventListener(type, fetchAll, { capture: true, once: true });
}
