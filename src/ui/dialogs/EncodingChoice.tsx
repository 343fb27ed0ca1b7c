import { type ReactNode, useState } from "react";
import { withEncoding } from "../../derivation/reencode.ts";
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

/** For a theory problem whose text is known. */
export function EncodingChoice(): ReactNode {
  const { encoding = {} } = useScene().derivation.source ?? {};
  const [refusal, setRefusal] = useState<string>();
  return (
    <fieldset className="choices">
      <legend>Encoding: how the formula becomes clauses</legend>
      <div className="columns">
        {OPTIONS.map(({ name, label, summary }) => {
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
      {refusal && (
        <p className="fault" role="alert">
          {refusal}
        </p>
      )}
    </fieldset>
  );
}
