import type { ReactNode } from "react";
import { SETTINGS } from "../../search/settings.ts";
import { STRATEGIES, type StrategyName } from "../../search/strategies.ts";
import {
  type Contender,
  changesOf,
  describeChange,
  nameOf,
  PRESETS,
  SEARCH_SETTINGS,
} from "../../teaching/compare/comparison.ts";
import { Select } from "../common/Select.tsx";
import { choose, MOST_CONTENDERS } from "./choices.ts";

const PRESET_NAMES = Object.keys(PRESETS) as Contender["preset"][];

interface RowProps {
  readonly contender: Contender;
  readonly number: number;
  readonly change: (part: Partial<Contender>) => void;
}

/** A menu that adds a change, and a button for each change that takes it back. */
function Changes({ contender, number, change }: RowProps): ReactNode {
  const { strategy, changes } = contender;
  const names = SEARCH_SETTINGS.filter(
    (name) => STRATEGIES[strategy].theory || SETTINGS[name].group !== "Theory",
  );
  const made = changesOf(contender);
  return (
    <>
      <select
        aria-label={`Change a setting of strategy ${number}`}
        value=""
        onChange={({ currentTarget: { value } }) =>
          change({ changes: { ...changes, ...Object.fromEntries([value.split(" ")]) } })
        }
      >
        <option value="" disabled>
          Change…
        </option>
        {names.map((name) => (
          <optgroup key={name} label={SETTINGS[name].label}>
            {Object.entries(SETTINGS[name].options).map(([value, label]) => (
              <option key={value} value={`${name} ${value}`}>
                {label}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {made.length > 0 && (
        <div className="compare-changes">
          {made.map(([name, value]) => (
            <button
              key={name}
              type="button"
              title="Back to the preset's value"
              onClick={() =>
                change({ changes: Object.fromEntries(made.filter(([other]) => other !== name)) })
              }
            >
              <span className="unseen">Undo </span>
              {describeChange(name, value)} <span aria-hidden="true">×</span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}

interface Props {
  readonly contenders: readonly Contender[];
  readonly offered: readonly StrategyName[];
}

export function ContenderChoice({ contenders, offered }: Props): ReactNode {
  const unused = PRESET_NAMES.flatMap((preset) =>
    offered.map((strategy) => ({ strategy, preset, changes: {} })),
  ).find((candidate) => !contenders.map(nameOf).includes(nameOf(candidate)));
  const change = (index: number, part: Partial<Contender>): void =>
    choose({ contenders: contenders.with(index, { ...contenders[index], ...part }) });
  return (
    <fieldset>
      <legend>Strategies and their settings</legend>
      {contenders.map((contender, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row keeps the focus while its choices change
        <div key={index} className="compare-contender">
          <Select
            aria-label={`Strategy ${index + 1}`}
            title={STRATEGIES[contender.strategy].summary}
            value={contender.strategy}
            options={offered}
            onPick={(strategy) => change(index, { strategy })}
          />
          <Select
            aria-label={`Settings ${index + 1}`}
            value={contender.preset}
            options={PRESET_NAMES}
            nameOf={(name) => PRESETS[name]}
            onPick={(preset) => change(index, { preset })}
          />
          <Changes contender={contender} number={index + 1} change={(part) => change(index, part)} />
          <button
            type="button"
            className="bare link"
            aria-label={`Remove strategy ${index + 1}`}
            aria-disabled={contenders.length <= 2}
            onClick={() => contenders.length > 2 && choose({ contenders: contenders.toSpliced(index, 1) })}
          >
            Remove
          </button>
        </div>
      ))}
      {unused && contenders.length < MOST_CONTENDERS && (
        <button
          type="button"
          className="bare link"
          onClick={() => choose({ contenders: [...contenders, unused] })}
        >
          Add a strategy
        </button>
      )}
    </fieldset>
  );
}
