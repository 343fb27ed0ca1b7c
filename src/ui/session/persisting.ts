import { session, update } from "./store.ts";
import { EMBEDDED } from "./surroundings.ts";

/** Asks the browser not to clear its storage when space is short. Firefox asks the user, so there must be work to keep. */
export function askToPersist(): void {
  if (EMBEDDED || session().askedToPersist) return;
  update({ askedToPersist: true });
  navigator.storage?.persist?.().catch(() => undefined);
}
