import { inSystem } from "../../derivation/counterpart.ts";
import type { Derivation, Setup } from "../../derivation/derivation.ts";
import { chooseSystem, settingsUnder, systemUnder } from "../../derivation/profile.ts";
import { encodedAsSet } from "../../derivation/reencode.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { type Profile, SETTING_NAMES, TEACHING } from "../../search/settings.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { theoryOf } from "../../theories/registry.ts";

/** The same formula with all that a profile sets, or with the defaults. Throws an InputError as `encodedAsSet` does. */
export function setupWith(old: Setup, profile: Profile | undefined): Setup {
  const { decide, prefer } = old.settings;
  // A copy, since a change under the very same profile is taken for an amendment of it.
  const encoded = encodedAsSet({
    ...old,
    settings: settingsUnder({ ...TEACHING, decide, prefer }, profile && { ...profile }),
  });
  return { ...encoded, ...chooseSystem({ profile }, theoryOf(encoded.problem)) };
}

/** A given run in the family of rules that its profile names, if all of it has a counterpart there. */
export function* inProfileSystem(run: Derivation): ProofTask<Derivation> {
  const { profile } = run.settings;
  const system = systemUnder(profile, run.strategy, theoryOf(run.problem));
  if (system === run.system || !SYSTEMS[system].engineRunsIn || run.exercise) return run;
  const { derivation, isWhole } = yield* inSystem(run, system);
  return isWhole ? derivation : run;
}

/** The profile that is chosen, or else one that holds the present choices. */
export function profileOf({ problem, system, strategy, settings }: Setup): Profile {
  const changed = SETTING_NAMES.filter((name) => settings[name] !== TEACHING[name]);
  return (
    settings.profile ?? {
      name: "My course",
      system,
      [theoryOf(problem) || strategy === "eager" ? "theoryStrategy" : "strategy"]: strategy,
      settings: Object.fromEntries(changed.map((name) => [name, settings[name]])),
      rules: {},
    }
  );
}
