import type { InputOptions } from "../../derivation/from-input.ts";
import type { InputLink } from "../../derivation/link.ts";
import { readProfile, writeProfile } from "../../derivation/profile-schema.ts";
import { InputError } from "../../input/error.ts";
import type { Profile } from "../../search/settings.ts";
import { PROFILE_IDS, profileNamed } from "./profiles.ts";

/** The value of a link's `profile`: the name of one that we ship, or a profile's file. Throws an InputError. */
export function profileInLink(value: string): Profile {
  const shipped = profileNamed(value);
  if (shipped) return shipped;
  if (!value.startsWith("{"))
    throw new InputError(
      `this link names the profile "${value}", which is not one of ${PROFILE_IDS.join(", ")}`,
    );
  try {
    return readProfile(value);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in this link’s profile: ${error.message}`) : error;
  }
}

/** It holds the whole profile. Brackets and stops are escaped too, since mail programs end a link at them. */
export const profileFragment = (profile: Profile): string =>
  `#profile=${encodeURIComponent(writeProfile(profile, 0)).replace(/[()'!*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)}`;

export const optionsOf = ({ system, strategy, decide, profile }: InputLink): InputOptions => ({
  system,
  strategy,
  decide,
  profile: profile === undefined ? undefined : profileInLink(profile),
});
