import type { Derivation } from "../../derivation/derivation.ts";
import { markForSaving } from "./autosave.ts";
import { update } from "./store.ts";

/** Shows the same steps with another title, notes or choice of panels. */
export function annotate(derivation: Derivation): void {
  markForSaving();
  update({ derivation });
}
