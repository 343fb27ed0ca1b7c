import type { ReactNode } from "react";
import { profileOf } from "../../course/profiles/applying.ts";
import { profileFragment } from "../../course/profiles/in-links.ts";
import {
  MAX_NAME_LENGTH,
  MAX_TITLE_LENGTH,
  tidyName,
  writeProfile,
} from "../../derivation/profile-schema.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { Profile } from "../../search/settings.ts";
import { ruleTitle } from "../../systems/systems.ts";
import { download } from "../common/download.ts";
import { openFile } from "../session/opening.ts";
import { changeNotation } from "../session/profiles.ts";
import { current, useScene } from "../session/store.ts";
import { pageAddress } from "../session/surroundings.ts";
import { LinkField } from "./LinkField.tsx";

const changeProfile = (change: (old: Profile) => Profile): unknown =>
  changeNotation((settings) => ({ ...settings, profile: change(profileOf(current())) }));

interface NameProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly maxLength: number;
  readonly onName: (name: string) => void;
}

/** It reports when the typing ends, since a new name replays the derivation. */
function NameField({ label, value, onName, ...rest }: NameProps): ReactNode {
  const report = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const name = tidyName(currentTarget.value);
    if (name !== value) onName(name);
  };
  return (
    <label>
      {label}
      <input
        key={value}
        {...rest}
        defaultValue={value}
        spellCheck={false}
        onBlur={report}
        onKeyDown={(event) => (event.key === "Enter" || event.key === "Escape") && report(event)}
      />
    </label>
  );
}

/** Renames the profile and its rules, and passes it on. */
export function OwnProfile(): ReactNode {
  const { derivation } = useScene();
  const { calculus } = derivation.line;
  const profile = profileOf(derivation);
  const rename = (rule: string, title: string): unknown =>
    changeProfile((old) => {
      const { [rule]: _, ...others } = old.rules;
      return { ...old, rules: title ? { ...others, [rule]: title } : others };
    });
  return (
    <div className="columns">
      <fieldset className="table">
        <legend>Names of the rules</legend>
        {calculus.definition.rules
          .filter((rule) => !effectsOf({ calculus }, { rule }).excludesModels)
          .map((rule) => (
            <NameField
              key={rule}
              label={rule}
              value={profile.rules[rule] ?? ""}
              placeholder={ruleTitle({ ...calculus, titles: undefined }, rule)}
              maxLength={MAX_TITLE_LENGTH}
              onName={(title) => rename(rule, title)}
            />
          ))}
      </fieldset>
      <fieldset className="table own-profile">
        <legend>Share the profile</legend>
        <NameField
          label="Name of the profile"
          value={profile.name}
          maxLength={MAX_NAME_LENGTH}
          onName={(name) => name && changeProfile((old) => ({ ...old, name }))}
        />
        <LinkField link={pageAddress() + profileFragment(profile)} label="Link to the profile" />
        <div className="presets">
          <button
            type="button"
            onClick={() => download("profile.json", "application/json", [writeProfile(profile), "\n"])}
          >
            Save the profile
          </button>
        </div>
        <label>
          Open a profile
          <input
            type="file"
            accept=".json"
            onChange={({ currentTarget }) => {
              const [file] = currentTarget.files ?? [];
              currentTarget.value = "";
              if (file) openFile(file);
            }}
          />
        </label>
      </fieldset>
    </div>
  );
}
