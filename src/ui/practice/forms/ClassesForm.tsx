import { type ReactNode, useMemo, useState } from "react";
import { termChoices } from "../../../exercises/tutor.ts";
import { printTerm } from "../../../logic/print.ts";
import { changeAnswer, useAnswer } from "../work.ts";
import { type FormProps, Sheet } from "./Sheet.tsx";

type Classes = readonly (readonly string[])[];

/** Every term in exactly one class, in the terms' order. */
function partition(keys: readonly string[], given: Classes): Classes {
  const homeOf = (key: string): unknown => given.find((members) => members.includes(key)) ?? key;
  return [...new Set(keys.map(homeOf))].map((home) => keys.filter((key) => homeOf(key) === home));
}

export function ClassesForm({ posed }: FormProps): ReactNode {
  const names = useMemo(
    () => new Map(termChoices(posed).map(({ key, term }) => [key, printTerm(term)])),
    [posed],
  );
  const classes = partition([...names.keys()], useAnswer().classes ?? []);
  const [held, setHeld] = useState<string>();

  const pick = (key: string): void => {
    setHeld(held === undefined ? key : undefined);
    if (held === undefined) return;
    const joins = (members: readonly string[]): boolean => members.includes(key) || members.includes(held);
    changeAnswer({
      classes: [classes.filter(joins).flat(), ...classes.filter((members) => !joins(members))],
    });
  };
  const takeOut = (key: string): void =>
    changeAnswer({ classes: classes.map((members) => members.filter((other) => other !== key)) });

  return (
    <Sheet answer={{ classes }} legend="Click two terms to put their classes together">
      <ul className="classes" aria-label="Your classes">
        {classes.map((members) => (
          <li key={members[0]}>
            {members.map((key) => (
              <span key={key} className="member">
                <button type="button" className="math" aria-pressed={key === held} onClick={() => pick(key)}>
                  {names.get(key)}
                </button>
                {members.length > 1 && (
                  <button
                    type="button"
                    className="bare link"
                    aria-label={`take out ${names.get(key)}`}
                    onClick={() => takeOut(key)}
                  >
                    take out
                  </button>
                )}
              </span>
            ))}
          </li>
        ))}
      </ul>
    </Sheet>
  );
}
