import { type ReactNode, useState } from "react";
import { encodedAsSet, isTheoryProblem, withEncoding } from "../../derivation/reencode.ts";
import { isRelation } from "../../logic/print.ts";
import { SETTINGS, TEACHING } from "../../search/settings.ts";
import { Fault } from "../common/Fault.tsx";
import { Menu } from "../rules/fields.tsx";
import { changeSetup } from "../session/reconfiguring.ts";
import { useScene } from "../session/store.ts";

const OPTIONS = [
  {
    name: "ackermann",
    label: "Ackermann's reduction",
    summary: "Constants for function applications, with congruence clauses",
  },
  {
    name: "preprocess",
    label: "Preprocessing",
    summary: "Adds equalities common to all cases, and breaks symmetries",
  },
] as const;

/** For a problem whose text is known. It offers only what applies to that. */
export function EncodingChoice(): ReactNode {
  const { derivation } = useScene();
  const { encoding = {}, compound } = derivation.source ?? {};
  const [refusal, setRefusal] = useState<string>();
  const compares = [...derivation.problem.atoms.values()].some(({ op }) => isRelation(op));
  const counts = derivation.source?.added?.some(({ kind }) => kind === "counting");
  const applies = { encoding: compound, opposites: compares, counting: counts };
  const menus = (["encoding", "opposites", "counting"] as const).filter(
    (name) => applies[name] || derivation.settings[name] !== TEACHING[name],
  );
  const options = isTheoryProblem(derivation) || encoding.preprocess ? OPTIONS : [];
  if (menus.length + options.length === 0) return null;
  const set = (change: object): Promise<void> =>
    changeSetup((old) => encodedAsSet({ ...old, settings: { ...old.settings, ...change } })).then(setRefusal);
  return (
    <fieldset className="choices">
      <legend>Encoding: how the formula becomes clauses</legend>
      {menus.length > 0 && (
        <div className="fields">
          {menus.map((name) => (
            <Menu
              key={name}
              label={SETTINGS[name].label}
              value={derivation.settings[name]}
              options={Object.entries(SETTINGS[name].options)}
              onPick={(value) => set({ [name]: value })}
            />
          ))}
        </div>
      )}
      <div className="columns">
        {options.map(({ name, label, summary }) => {
          const isImplied = name === "ackermann" && !!encoding.eager;
          return (
            <label key={name}>
              <input
                type="checkbox"
                checked={isImplied || !!encoding[name]}
                disabled={isImplied}
                onChange={() =>
                  changeSetup((old) => withEncoding(old, { [name]: !encoding[name] })).then(setRefusal)
                }
              />
              <span>
                {label}
                <small>{summary}</small>
              </span>
            </label>
          );
        })}
      </div>
      <Fault>{refusal}</Fault>
    </fieldset>
  );
}
