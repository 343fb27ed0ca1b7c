import * as v from "valibot";
import type { Profile } from "../search/settings.ts";
import { STRATEGY_NAMES } from "../search/strategies.ts";
import { ALL_RULES, SYSTEM_NAMES } from "../systems/listing.ts";
import { errorAt, parseJson, requireVersion, validated } from "./json.ts";
import { objectionToSetting } from "./profile.ts";

const FORMAT = "backjump-profile";
const VERSION = 1;

export const MAX_NAME_LENGTH = 80;
export const MAX_TITLE_LENGTH = 40;

/** On one line, without signs that reorder text. */
export const tidyName = (text: string): string => text.replace(/[\p{C}\s]+/gu, " ").trim();

/** Why a rule cannot be given this title, if it cannot. */
export function objectionToTitle(rule: string, title: unknown): string | undefined {
  if (!ALL_RULES.includes(rule)) return `there is no rule “${rule}”. The rules are ${ALL_RULES.join(", ")}`;
  if (typeof title === "string" && tidyName(title) && title.length <= MAX_TITLE_LENGTH) return undefined;
  return `the name of the rule ${rule} must be a text of 1 to ${MAX_TITLE_LENGTH} characters`;
}

const OBJECTIONS = { settings: objectionToSetting, rules: objectionToTitle };

const strategy = v.optional(v.picklist(STRATEGY_NAMES, `expected one of ${STRATEGY_NAMES.join(", ")}`));
const table = v.optional(
  v.custom<Record<string, unknown>>(
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    "expected an object",
  ),
  {},
);
const NAME = `expected a text of 1 to ${MAX_NAME_LENGTH} characters`;
const fields = v.object({
  name: v.pipe(v.string(NAME), v.transform(tidyName), v.nonEmpty(NAME), v.maxLength(MAX_NAME_LENGTH, NAME)),
  system: v.optional(v.picklist(SYSTEM_NAMES, `expected one of ${SYSTEM_NAMES.join(", ")}`)),
  strategy,
  theoryStrategy: strategy,
  settings: table,
  rules: table,
});

function profileOf(given: v.InferOutput<typeof fields>): Profile {
  const known = (part: keyof typeof OBJECTIONS): object =>
    Object.fromEntries(
      Object.entries(given[part])
        .filter(([name, value]) => !OBJECTIONS[part](name, value))
        .map(([name, value]) => [name, tidyName(value as string)]),
    );
  return { ...given, settings: known("settings"), rules: known("rules") as Profile["rules"] };
}

/** For a document, which still opens if a newer version has put in settings or rules that we lack. */
export const profileSchema = v.pipe(fields, v.transform(profileOf));

export const looksLikeProfile = (text: string): boolean =>
  text.length < 100_000 && /^\s*\{\s*"/.test(text) && /(?<!\\)"format"\s*:\s*"backjump-profile"/.test(text);

/** A profile's file. Throws an InputError at the first fault, as a misspelt setting would else go unnoticed. */
export function readProfile(text: string): Profile {
  const json = parseJson(text) as Record<string, unknown> | null;
  if (json?.format !== FORMAT)
    throw errorAt(text, ["format"], `this is not a profile: "format" must be "${FORMAT}"`);
  requireVersion(text, "profile", json.version, VERSION);
  const names = ["format", "version", ...Object.keys(fields.entries)];
  const stray = Object.keys(json).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw errorAt(text, [stray], `a profile has no field "${stray}". Its fields are ${names.join(", ")}`);

  const given = validated(text, json, fields, ([key]) => `"${key}"`);
  for (const part of ["settings", "rules"] as const) {
    for (const [name, value] of Object.entries(given[part])) {
      const objection = OBJECTIONS[part](name, value);
      if (objection) throw errorAt(text, [part, name], objection);
    }
  }
  return profileOf(given);
}

export const writeProfile = (profile: Profile, indent = 2): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...profile }, undefined, indent);
