import type { Derivation } from "../../derivation/derivation.ts";
import { SETTING_NAMES, SETTINGS } from "../../search/settings.ts";
import { session, update } from "./store.ts";

export const searchesAlike = (a: Derivation, b: Derivation): boolean =>
  a.strategy === b.strategy &&
  SETTING_NAMES.every((name) => SETTINGS[name].group === "Notation" || a.settings[name] === b.settings[name]);

export function noteChangeover(before: Derivation, now: Derivation): void {
  if (now.problem === before.problem && !searchesAlike(now, before))
    update({ changeover: { problem: now.problem, line: now.line, position: now.line.length } });
}

/** The position from which the present strategy and settings made this line, as far as the page has seen. */
export function changeoverOf({ problem, line }: Derivation): number {
  const latest = session().changeover;
  return latest?.problem === problem && line.sharedWith(latest.line) >= latest.position ? latest.position : 0;
}
