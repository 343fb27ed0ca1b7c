import { type ReactNode, useMemo, useState } from "react";
import { count } from "../../logic/print.ts";
import { STRATEGIES, type StrategyName } from "../../search/strategies.ts";
import { type Contender, nameOf, PRESETS } from "../../teaching/comparison.ts";
import { GENERATORS, generatorOf } from "../../teaching/generators.ts";
import { capitalised } from "../session/notices.ts";
import { useDerivation } from "../session/store.ts";
import {
  choose,
  contendersAmong,
  MOST_CONTENDERS,
  STEP_LIMITS,
  strategiesOffered,
  subjectOf,
  useChoices,
} from "./choices.ts";
import { openProblem, startExperiment, TIME_LIMIT_SECONDS } from "./experiment.ts";

const MOST_SEED = 999_999;

interface NumberProps {
  readonly label: string;
  readonly name: "size" | "seed";
  readonly least: number;
  readonly most: number;
}

/** What is typed stays as it is until it is a number in range. Till then the form refuses to run, and says why. */
function NumberField({ label, name, least, most }: NumberProps): ReactNode {
  const value = useChoices((choices) => choices[name]);
  const [draft, setDraft] = useState<{ text: string; over: number }>();
  return (
    <label>
      {label}
      <input
        type="number"
        required
        min={least}
        max={most}
        value={draft?.over === value ? draft.text : value}
        onChange={({ currentTarget: { value: text, valueAsNumber, validity } }) => {
          setDraft(validity.valid ? undefined : { text, over: value });
          if (validity.valid) choose({ [name]: valueAsNumber });
        }}
      />
    </label>
  );
}

function ProblemChoice(): ReactNode {
  const choices = useChoices();
  const derivation = useDerivation((all) => all);
  const { atomCount, clauses } = derivation.problem;
  const family = choices.generator && generatorOf(choices.generator);
  const pick = (id: string): void => {
    const picked = GENERATORS.find((generator) => generator.id === id);
    choose({ generator: picked?.id, size: picked?.sizes.usual ?? choices.size });
  };
  return (
    <fieldset>
      <legend>Problem</legend>
      <select
        aria-label="Problem"
        value={choices.generator ?? ""}
        onChange={(event) => pick(event.currentTarget.value)}
      >
        <option value="">The one on screen</option>
        {GENERATORS.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <p className="hint">
        {family?.summary ?? `${count(atomCount, "atom")}, ${count(clauses.length, "clause")}.`}
      </p>
      {family && (
        <div key={family.id} className="compare-fields">
          <NumberField label={capitalised(family.unit)} name="size" {...family.sizes} />
          {family.random && <NumberField label="Seed" name="seed" least={0} most={MOST_SEED} />}
          <button
            type="button"
            onClick={({ currentTarget: { form } }) =>
              form?.reportValidity() && openProblem(subjectOf(choices, derivation))
            }
          >
            Open problem
          </button>
        </div>
      )}
    </fieldset>
  );
}

interface ContendersProps {
  readonly contenders: readonly Contender[];
  readonly offered: readonly StrategyName[];
}

function ContenderChoice({ contenders, offered }: ContendersProps): ReactNode {
  const presets = Object.keys(PRESETS) as Contender["preset"][];
  const unused = presets
    .flatMap((preset) => offered.map((strategy) => ({ strategy, preset })))
    .find((candidate) => !contenders.map(nameOf).includes(nameOf(candidate)));
  const change = (index: number, part: Partial<Contender>): void =>
    choose({ contenders: contenders.with(index, { ...contenders[index], ...part }) });
  return (
    <fieldset>
      <legend>Strategies and their settings</legend>
      {contenders.map(({ strategy, preset }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row keeps the focus while its choices change
        <div key={index} className="compare-contender">
          <select
            aria-label={`Strategy ${index + 1}`}
            title={STRATEGIES[strategy].summary}
            value={strategy}
            onChange={(event) => change(index, { strategy: offered[event.currentTarget.selectedIndex] })}
          >
            {offered.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <select
            aria-label={`Settings ${index + 1}`}
            value={preset}
            onChange={(event) => change(index, { preset: presets[event.currentTarget.selectedIndex] })}
          >
            {presets.map((name) => (
              <option key={name} value={name}>
                {PRESETS[name]}
              </option>
            ))}
          </select>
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

export function ChoicesForm(): ReactNode {
  const choices = useChoices();
  const derivation = useDerivation((all) => all);
  const offered = useMemo(
    () => strategiesOffered(choices.generator, derivation),
    [choices.generator, derivation],
  );
  const contenders = contendersAmong(choices.contenders, offered);
  return (
    <form
      className="compare-choices"
      onSubmit={(event) => {
        event.preventDefault();
        startExperiment(subjectOf(choices, derivation), contenders, choices.stepLimit);
      }}
    >
      <ProblemChoice />
      <ContenderChoice contenders={contenders} offered={offered} />
      <fieldset>
        <legend>Limit for each run</legend>
        <select
          aria-label="Limit for each run"
          value={choices.stepLimit}
          onChange={(event) => choose({ stepLimit: Number(event.currentTarget.value) })}
        >
          {STEP_LIMITS.map((limit) => (
            <option key={limit} value={limit}>
              {count(limit, "step")} or {TIME_LIMIT_SECONDS} seconds
            </option>
          ))}
        </select>
      </fieldset>
      <button type="submit" className="strong">
        Run
      </button>
    </form>
  );
}
