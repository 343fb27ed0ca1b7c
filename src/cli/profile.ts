import { existsSync } from "node:fs";
import { InvalidArgumentError } from "commander";
import { inProfileSystem } from "../course/profiles/applying.ts";
import { profileInLink } from "../course/profiles/in-links.ts";
import { PROFILE_IDS, profileNamed } from "../course/profiles/profiles.ts";
import { inSystem } from "../derivation/counterpart.ts";
import type { Derivation } from "../derivation/derivation.ts";
import { profileAlone } from "../derivation/link.ts";
import { inNotationOf } from "../derivation/notation.ts";
import { objectionToSetting, settingsUnder } from "../derivation/profile.ts";
import { objectionToTitle, readProfile, tidyName } from "../derivation/profile-schema.ts";
import { printPhrase } from "../logic/phrase.ts";
import { pursue } from "../search/prove.ts";
import { type Choices, type Profile, SETTINGS, type SettingName, TEACHING } from "../search/settings.ts";
import type { SystemName } from "../systems/listing.ts";
import { ALL_RULES } from "../systems/listing.ts";
import { Failure, reading } from "./failure.ts";
import { readFile } from "./file.ts";
import { tell } from "./terminal.ts";

export interface ProfileFlags {
  readonly system?: SystemName;
  readonly profile?: string;
  /** Settings, and new names of rules. */
  readonly set?: Readonly<Record<string, string>>;
}

/** What the flags come to. */
export interface ProfileChoice {
  /** Those that `--set` renames. */
  readonly rules?: Profile["rules"];
  readonly system?: SystemName;
  readonly profile?: Profile;
  readonly set?: Partial<Choices>;
}

/** Adds one `--set NAME=VALUE` to the earlier ones. */
export function parseAssignment(text: string, earlier: ProfileFlags["set"]): ProfileFlags["set"] {
  const [, name, written] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write NAME=VALUE, such as phase=false.");
  const value = name === "clauseSet" && written === "Delta" ? "Δ" : written;
  const objection = (ALL_RULES.includes(name) ? objectionToTitle : objectionToSetting)(name, value);
  if (objection) throw new InvalidArgumentError(`${objection[0].toUpperCase()}${objection.slice(1)}.`);
  return { ...earlier, [name]: tidyName(value) };
}

async function profileIn(argument: string): Promise<Profile> {
  const shipped = profileNamed(argument);
  if (shipped) return shipped;
  const isLink = argument.includes("#profile=") && !existsSync(argument);
  if (!isLink && !existsSync(argument))
    throw new Failure(
      `backjump: “${argument}” is neither a profile nor a file. The profiles are ${PROFILE_IDS.join(", ")}.`,
    );
  const { name, text } = isLink ? { name: "<link>", text: argument } : await readFile(argument);
  return reading(name, () => {
    const linked = /^\s*\{/.test(text) ? undefined : profileAlone(text);
    return linked === undefined ? readProfile(text) : profileInLink(linked);
  });
}

/** The flags, with the profile read and the assignments sorted. */
export async function withChoice<Flags extends ProfileFlags>({
  profile,
  set = {},
  ...others
}: Flags): Promise<Omit<Flags, "profile" | "set"> & ProfileChoice> {
  const entries = Object.entries(set);
  return {
    ...others,
    profile: profile === undefined ? undefined : await profileIn(profile),
    set: Object.fromEntries(entries.filter(([name]) => !ALL_RULES.includes(name))),
    rules: Object.fromEntries(entries.filter(([name]) => ALL_RULES.includes(name))),
  };
}

/** The profile with what `--set` changes, so that a document keeps that too. Settings alone need no profile. */
export function changed(
  profile: Profile | undefined,
  { set, rules = {} }: ProfileChoice,
): Profile | undefined {
  if (!profile && Object.keys(rules).length === 0) return undefined;
  const base = profile ?? { name: "My course", settings: {}, rules: {} };
  return { ...base, settings: { ...base.settings, ...set }, rules: { ...base.rules, ...rules } };
}

/** A document has its steps already, so the flags can only say how they are shown. */
export function shownAsChosen(name: string, opened: Derivation, choice: ProfileChoice): Derivation {
  const { system, profile, set = {} } = choice;
  const other = (Object.keys(set) as SettingName[]).find((each) => SETTINGS[each].group !== "Notation");
  if (other)
    throw new Failure(`${name}: --set ${other} is for a formula. A document or a link has its own steps.`);
  const base = profile ? settingsUnder(TEACHING, profile) : opened.settings;
  const run = inNotationOf(opened, { ...base, ...set, profile: changed(base.profile, choice) });
  if (!system) return profile ? pursue(inProfileSystem(run)) : run;
  if (system === run.system) return run;
  const { derivation, remarks } = pursue(inSystem(run, system));
  if (remarks.length > 0) tell(`${name}: warning: ${printPhrase(run.problem, remarks)}`);
  return derivation;
}
