import type { Settings } from "../settings.ts";
import type { Assignment } from "./assignment.ts";
import type { ClauseStore } from "./clause-store.ts";
import type { Code } from "./code.ts";

/** The lowest undefined pure literal, or 0. */
export function findPure({ values }: Assignment, store: ClauseStore, pureIn: Settings["pureIn"]): Code {
  let { occurrences } = store;
  if (pureIn === "not-yet-true") {
    occurrences = new Int32Array(occurrences.length);
    for (const ref of store.members()) {
      const codes = store.codesOf(ref);
      if (!codes.some((code) => values[code] > 0)) for (const code of codes) occurrences[code]++;
    }
  }
  for (let code = 2; code < occurrences.length; code++) {
    if (values[code] === 0 && occurrences[code] > 0 && occurrences[code ^ 1] === 0) return code;
  }
  return 0;
}
