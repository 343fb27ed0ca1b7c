import { type ReactNode, useState } from "react";
import { count } from "../../logic/print.ts";
import type { StrategyName } from "../../search/strategies.ts";
import type { ComparedProblem, Contest } from "../../teaching/compare/comparison.ts";
import { GENERATORS, generatorOf } from "../../teaching/compare/generators.ts";
import { Select } from "../common/Select.tsx";
import { capitalised } from "../session/notices.ts";
import { useDerivation } from "../session/store.ts";
import { ContenderChoice } from "./ContenderChoice.tsx";
import { choose, MOST_SEED, SAMPLES, STEP_LIMITS, useChoices } from "./choices.ts";
import { openProblem, startExperiment, TIME_LIMIT_SECONDS } from "./experiment.ts";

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

function ProblemChoice({ subject }: { readonly subject: ComparedProblem }): ReactNode {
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
          {family.random && (
            <label>
              Median of
              <select
                value={choices.samples}
                onChange={(event) => choose({ samples: Number(event.currentTarget.value) })}
              >
                {SAMPLES.map((samples) => (
                  <option key={samples}>{samples}</option>
                ))}
              </select>
            </label>
          )}
          <button
            type="button"
            onClick={({ currentTarget: { form } }) => form?.reportValidity() && openProblem(subject)}
          >
            Open problem
          </button>
        </div>
      )}
    </fieldset>
  );
}

interface Props {
  readonly contest: Contest;
  readonly offered: readonly StrategyName[];
}

export function ChoicesForm({ contest, offered }: Props): ReactNode {
  return (
    <form
      className="compare-choices"
      onSubmit={(event) => {
        event.preventDefault();
        startExperiment(contest);
      }}
    >
      <ProblemChoice subject={contest.subject} />
      <ContenderChoice contenders={contest.contenders} offered={offered} />
      <fieldset>
        <legend>Limit for each run</legend>
        <Select
          aria-label="Limit for each run"
          value={contest.stepLimit}
          options={STEP_LIMITS}
          nameOf={(limit) => `${count(limit, "step")} or ${TIME_LIMIT_SECONDS} seconds`}
          onPick={(stepLimit) => choose({ stepLimit })}
        />
      </fieldset>
      <button type="submit" className="strong">
        Run
      </button>
    </form>
  );
}
