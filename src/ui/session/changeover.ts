import type { Derivation } from "../../derivation/derivation.ts";
import { SETTING_NAMES, SETTINGS } from "../../search/settings.ts";

let latest: Pick<Derivation, "problem" | "line" | "position"> | undefined;

export const searchesAlike = (a: Derivation, b: Derivation): boolean =>
  a.strategy === b.strategy &&
  SETTING_NAMES.every((name) => SETTINGS[name].group === "Notation" || a.settings[name] === b.settings[name]);

/** A derivation holds only its present settings, so the step at which they changed is noted as it happens. */
export function noteChangeover(before: Derivation, now: Derivation): void {
  if (now.problem === before.problem && !searchesAlike(now, before))
    latest = { problem: now.problem, line: now.line, position: now.line.length };
}

/** The position from which the present strategy and settings made this line, as far as the page has seen. */
export const changeoverOf = ({ problem, line }: Derivation): number =>
  latest?.problem === problem && line.sharedWith(latest.line) >= latest.position ? latest.position : 0;
