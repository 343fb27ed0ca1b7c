import { type ReactNode, useMemo, useState } from "react";
import { PROFILES } from "../../course/profiles/profiles.ts";
import { sampleOf } from "../../export/sample.ts";
import type { Profile } from "../../search/settings.ts";
import { objectionToSystem } from "../../systems/listing.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Fault } from "../common/Fault.tsx";
import { NotationOf } from "../notation/context.tsx";
import { Written } from "../notation/Written.tsx";
import { capitalised } from "../session/notices.ts";
import { chooseProfile } from "../session/profiles.ts";
import { useScene } from "../session/store.ts";

/** The same for equal profiles, in whatever order their fields were read. */
const keyOf = (profile: Profile | undefined): string | undefined =>
  JSON.stringify(profile, (_, value) =>
    value && typeof value === "object" ? Object.fromEntries(Object.entries(value).sort()) : value,
  );

interface CardProps {
  readonly profile: Profile | undefined;
  readonly courses: string;
  readonly onRefusal: (refusal: string | undefined) => void;
}

function Card({ profile, courses, onRefusal }: CardProps): ReactNode {
  const { derivation, problem } = useScene();
  const sample = useMemo(() => sampleOf(profile), [profile]);
  const objection = profile?.system && objectionToSystem(profile.system, theoryOf(problem));
  return (
    <li>
      <button
        type="button"
        aria-pressed={keyOf(profile) === keyOf(derivation.settings.profile)}
        onClick={() => chooseProfile(profile).then(onRefusal)}
      >
        <span>
          <strong>{profile?.name ?? "Abstract DPLL"}</strong>{" "}
          <small>{objection ? `${courses}. With a theory, only its notation` : courses}</small>
        </span>
        <span className="sample">
          <NotationOf setup={sample.derivation}>
            <Written pieces={sample.pieces} />
          </NotationOf>
        </span>
      </button>
    </li>
  );
}

export function Profiles(): ReactNode {
  const { settings, exercise, lesson } = useScene().derivation;
  const [refusal, setRefusal] = useState<string>();
  const chosen = settings.profile;
  const isOwn = chosen && !PROFILES.some(({ profile }) => keyOf(profile) === keyOf(chosen));
  const isChanged = PROFILES.some(({ profile }) => profile.name === chosen?.name);
  return (
    <fieldset className="choices">
      <legend>Profile: the rules and notation of your course</legend>
      <ul className="profiles">
        {isOwn && (
          <Card profile={chosen} courses={isChanged ? "Changed" : "Your own"} onRefusal={setRefusal} />
        )}
        <Card profile={undefined} courses="The default" onRefusal={setRefusal} />
        {PROFILES.map(({ ids, courses, profile }) => (
          <Card key={ids[0]} profile={profile} courses={courses} onRefusal={setRefusal} />
        ))}
      </ul>
      {(exercise || lesson) && (
        <p className="hint">
          This {lesson ? "lesson" : "exercise"} takes a profile’s notation and names, and keeps its own rules.
        </p>
      )}
      {refusal && <Fault>{capitalised(refusal)}</Fault>}
    </fieldset>
  );
}
