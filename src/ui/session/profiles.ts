import { setupWith } from "../../course/profiles/applying.ts";
import { inNotationOf } from "../../derivation/notation.ts";
import { settingsUnder } from "../../derivation/profile.ts";
import { type Profile, type Settings, TEACHING } from "../../search/settings.ts";
import { command, show } from "./moves.ts";
import { changeSetup } from "./reconfiguring.ts";
import { current } from "./store.ts";

/** Changes how things are written and called. No step changes, and an exercise goes on. */
export const changeNotation = (change: (old: Settings) => Settings): Promise<void> =>
  command(() => show(inNotationOf(current(), change(current().settings))));

/** A lesson or an exercise keeps its own rules and strategy. Resolves to the reason if the profile is refused. */
export async function chooseProfile(profile: Profile | undefined): Promise<string | undefined> {
  const { exercise, lesson } = current();
  const refusal = exercise || lesson ? undefined : await changeSetup((old) => setupWith(old, profile));
  if (!refusal) await changeNotation(() => settingsUnder(TEACHING, profile));
  return refusal;
}
