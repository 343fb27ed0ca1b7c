import type { Derivation } from "../../derivation/derivation.ts";
import { claim } from "./keeping.ts";
import { update } from "./store.ts";

/** Shows the same steps with another title, notes or choice of panels. */
export function annotate(derivation: Derivation): void {
  claim();
  update({ derivation });
}
