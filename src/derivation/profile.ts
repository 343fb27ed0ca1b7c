// What a profile means for a derivation. profile-schema.ts reads one, and course/profiles/ has those that we ship.
import { InputError } from "../input/error.ts";
import { type Profile, SETTING_NAMES, SETTINGS, type Settings } from "../search/settings.ts";
import {
  defaultStrategy,
  fits,
  objectionTo,
  STRATEGIES,
  STRATEGY_NAMES,
  type StrategyName,
  strategyFor,
  systemFor,
} from "../search/strategies.ts";
import { engineSystemOf, SYSTEMS, type SystemName } from "../systems/listing.ts";
import type { Theory } from "../theories/theory.ts";

export const settingsUnder = (settings: Settings, profile: Profile | undefined): Settings =>
  profile ? { ...settings, ...profile.settings, profile } : settings;

export const TIE_BREAKS = ["order", "phase", "units", "falseClause"] as const;

/** Only the chosen profile's choices among equally good steps. They change no step's legality. */
export function withTieBreaks(settings: Settings): Settings {
  const own = settings.profile?.settings ?? {};
  return {
    ...settings,
    ...Object.fromEntries(TIE_BREAKS.map((name) => [name, own[name] ?? settings[name]])),
  };
}

/** Whether a system has room for a theory. In Abstract DPLL, Learn takes a theory's lemmas too. */
export const takesTheory = (system: SystemName): boolean =>
  SYSTEMS[system].engineRunsIn ? engineSystemOf(system) !== "learning" : fits("online", system);

/** A profile's own system is used where the strategy can run in it. */
export function systemUnder(
  profile: Profile | undefined,
  strategy: StrategyName,
  theory: Theory | undefined,
): SystemName {
  const system = profile?.system;
  const suits =
    system &&
    fits(strategy, system) &&
    (!theory ||
      (takesTheory(system) && (engineSystemOf(system) !== "learning" || !STRATEGIES[strategy].theory)));
  return suits ? system : systemFor(strategy, theory);
}

export interface SystemChoice {
  readonly system?: SystemName;
  readonly strategy?: StrategyName;
  readonly profile?: Profile;
}

/** What is named wins over the profile. Throws an InputError if what is named does not go together. */
export function chooseSystem(
  { system, strategy: named, profile }: SystemChoice,
  theory: Theory | undefined,
): { system: SystemName; strategy: StrategyName } {
  const own = theory ? profile?.theoryStrategy : profile?.strategy;
  const preferred = own && !objectionTo(own, theory) ? own : undefined;
  if (!system) {
    const home = profile?.system && (!theory || takesTheory(profile.system)) ? profile.system : undefined;
    const strategy = named ?? preferred ?? (home ? strategyFor(home, !!theory) : defaultStrategy(!!theory));
    return { system: systemUnder(profile, strategy, theory), strategy };
  }
  if (theory && !takesTheory(system))
    throw new InputError(`the system ${system} knows no theory, and this problem has ${theory.name} atoms`);
  if (named && !fits(named, system)) {
    const others = STRATEGY_NAMES.filter((name) => fits(name, system) && !objectionTo(name, theory));
    throw new InputError(
      `the strategy ${named} takes steps that the system ${system} lacks. These fit: ${others.join(", ")}`,
    );
  }
  return {
    system,
    strategy: named ?? (preferred && fits(preferred, system) ? preferred : strategyFor(system, !!theory)),
  };
}

/** Why this is no value of a setting, if it is not. */
export function objectionToSetting(name: string, value: unknown): string | undefined {
  const known = SETTING_NAMES.find((each) => each === name);
  if (!known) return `there is no setting “${name}”. The settings are ${SETTING_NAMES.join(", ")}`;
  const values = Object.keys(SETTINGS[known].options);
  if (values.some((each) => each === value)) return undefined;
  return `the setting ${name} takes one of ${values.join(", ")}, and not ${JSON.stringify(value)}`;
}
