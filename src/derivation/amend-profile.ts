import { SETTING_NAMES } from "../search/settings.ts";
import { STRATEGIES } from "../search/strategies.ts";
import type { Setup } from "./derivation.ts";

/** What the user changes under a profile becomes part of it, and so outlasts this formula. */
export function amendingProfile<Next extends Setup>(old: Setup, next: Next): Next {
  const { system, strategy, settings } = next;
  const { profile } = settings;
  if (!profile || profile !== old.settings.profile) return next;
  const changed = SETTING_NAMES.filter((name) => settings[name] !== old.settings[name]);
  const kind = STRATEGIES[strategy].theory || strategy === "eager" ? "theoryStrategy" : "strategy";
  const amended = {
    ...profile,
    ...(system !== old.system && { system }),
    ...(strategy !== old.strategy && { [kind]: strategy }),
    settings: { ...profile.settings, ...Object.fromEntries(changed.map((name) => [name, settings[name]])) },
  };
  return { ...next, settings: { ...settings, profile: amended } };
}
