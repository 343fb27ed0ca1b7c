import { type ReactNode, useMemo, useState } from "react";
import { abstractionOf } from "../../derivation/abstraction.ts";
import { isTheoryProblem, setupUnder } from "../../derivation/reencode.ts";
import { hasSolverChoice } from "../../derivation/solver-choice.ts";
import { readLiterals } from "../../input/clause.ts";
import { InputError } from "../../input/error.ts";
import { effectsOf } from "../../kernel/rule.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import { printLiteral } from "../../logic/print.ts";
import { SETTING_NAMES, SETTINGS, type SettingName, TEACHING, TUNED } from "../../search/settings.ts";
import {
  maySplit,
  objectionTo,
  STRATEGIES,
  STRATEGY_NAMES,
  type StrategyName,
  strategyFor,
} from "../../search/strategies.ts";
import { calculusOf, ruleTitle, SYSTEM_NAMES, SYSTEMS, type SystemName } from "../../systems/systems.ts";
import { theoryOf } from "../../theories/registry.ts";
import { Fault } from "../common/Fault.tsx";
import { capitalised } from "../session/notices.ts";
import { applyPreset, changeSetup, reconfigure } from "../session/reconfiguring.ts";
import { current, useScene } from "../session/store.ts";
import "../../systems/all.ts";
import { amendingProfile } from "../../derivation/amend-profile.ts";
import { rulesOf } from "../../systems/abstract-dpll/pure-literals.ts";
import { objectionToSystem } from "../../systems/listing.ts";
import { changeNotation } from "../session/profiles.ts";
import { EncodingChoice } from "./EncodingChoice.tsx";
import { OwnProfile } from "./OwnProfile.tsx";
import { Profiles } from "./Profiles.tsx";
import { SolverChoice } from "./SolverChoice.tsx";

const GROUPS = [...new Set(SETTING_NAMES.map((name) => SETTINGS[name].group))].filter(
  (group) => group !== "Encoding",
);

const FOR_CONFLICT_CLAUSE: readonly SettingName[] = [
  "propagateWhen",
  "learnWhat",
  "beforeFail",
  "conflictAs",
];

const knowsTheory = (system: SystemName): boolean => {
  const calculus = calculusOf(system, current().line.calculus);
  return SYSTEMS[system].rules.some((rule) => effectsOf({ calculus }, { rule }).byTheory);
};

function Systems(): ReactNode {
  const { derivation, problem, theoryStatus } = useScene();
  const { settings, line } = derivation;
  const isEager = !!derivation.source?.encoding?.eager;
  const offered = SYSTEM_NAMES.filter(
    (name) =>
      theoryStatus ||
      isEager ||
      SYSTEMS[name].engineRunsIn ||
      !knowsTheory(name) ||
      name === derivation.system,
  );
  // A system with theory rules brings back the atoms that were compiled away.
  const choose = (system: SystemName): unknown => {
    const strategy = strategyFor(system, !!theoryStatus || (isEager && knowsTheory(system)));
    return changeSetup((old) => ({
      ...setupUnder(old, isEager && strategy === "cdcl" ? "eager" : strategy),
      system,
    }));
  };
  return (
    <fieldset className="choices">
      <legend>System: the rules that you may apply</legend>
      {offered.map((system) => (
        <label key={system}>
          <input
            type="radio"
            name="system"
            checked={system === derivation.system}
            disabled={!!objectionToSystem(system, theoryOf(problem))}
            onChange={() => choose(system)}
          />
          <span>
            {SYSTEMS[system].title}
            <small>
              {objectionToSystem(system, theoryOf(problem))
                ? "For propositional problems only"
                : rulesOf(system, settings.pure, theoryStatus)
                    .map((rule) => ruleTitle({ ...line.calculus, system }, rule))
                    .join(", ")}
            </small>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

function Strategies(): ReactNode {
  const { derivation, problem, theoryStatus } = useScene();
  const objection = objectionTo(derivation.strategy, theoryOf(problem));
  const [refusal, setRefusal] = useState<string>();
  const hasTheory = isTheoryProblem(derivation);
  const offered = STRATEGY_NAMES.filter(
    (name) =>
      name === derivation.strategy ||
      (name === "eager" ? hasTheory && derivation.source : !STRATEGIES[name].theory === !hasTheory),
  );
  const choose = (strategy: StrategyName): unknown =>
    changeSetup((old) => setupUnder(old, strategy)).then(setRefusal);
  const abstract = (): unknown =>
    reconfigure({
      problem: abstractionOf(maySplit(problem) ? withoutNewAtoms(problem) : problem),
      source: undefined,
      title: "Propositional abstraction",
      strategy: strategyFor(derivation.system, false),
    });
  return (
    <fieldset className="choices">
      <legend>Strategy: how Next step chooses</legend>
      {offered.map((strategy) => (
        <label key={strategy}>
          <input
            type="radio"
            name="strategy"
            checked={strategy === derivation.strategy}
            onChange={() => choose(strategy)}
          />
          <span>
            {strategy}
            <small>{STRATEGIES[strategy].summary}</small>
          </span>
        </label>
      ))}
      {objection && <p className="fault">{capitalised(objection)}.</p>}
      <Fault>{refusal}</Fault>
      {theoryStatus && (
        <button type="button" onClick={abstract}>
          Use the propositional abstraction
        </button>
      )}
    </fieldset>
  );
}

function LiteralsField({
  name,
  label,
}: {
  readonly name: "decide" | "prefer";
  readonly label: string;
}): ReactNode {
  const {
    derivation: { settings },
    problem,
  } = useScene();
  const [text, setText] = useState(() =>
    settings[name].map((literal) => printLiteral(problem, literal)).join(", "),
  );
  const [fault, setFault] = useState<string>();
  const type = (typed: string): void => {
    setText(typed);
    try {
      reconfigure({ settings: { ...settings, [name]: typed.trim() ? readLiterals(typed, problem) : [] } });
      setFault(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(error.message);
    }
  };
  return (
    <>
      <label>
        {label}
        <input
          value={text}
          placeholder="none"
          spellCheck={false}
          aria-invalid={!!fault}
          onChange={(event) => type(event.currentTarget.value)}
        />
      </label>
      {fault && <p className="fault">{capitalised(fault)}.</p>}
    </>
  );
}

function Choice({ name }: { readonly name: SettingName }): ReactNode {
  const { settings, system } = useScene().derivation;
  const fixed = SYSTEMS[system].fixes?.[name];
  const choose = (value: string): unknown =>
    SETTINGS[name].group === "Notation"
      ? changeNotation(
          (old) => amendingProfile(current(), { ...current(), settings: { ...old, [name]: value } }).settings,
        )
      : reconfigure({ settings: { ...settings, [name]: value } });
  return (
    <label>
      {SETTINGS[name].label}
      <select
        value={fixed ?? settings[name]}
        disabled={fixed !== undefined}
        title={fixed && "This system leaves no choice"}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {Object.entries(SETTINGS[name].options).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Settings(): ReactNode {
  const { derivation, problem, theoryStatus } = useScene();
  const { settings, source } = derivation;
  const isDifference = useMemo(() => hasSolverChoice(problem), [problem]);
  const applies = (name: SettingName): boolean => {
    if (name === "edges") return isDifference && !problem.solver;
    return !FOR_CONFLICT_CLAUSE.includes(name) || derivation.system === "conflict-clause";
  };
  // The fields hold text, which a new encoding may put out of date.
  const encoded = JSON.stringify(source?.encoding);
  const tunable = Object.keys(TUNED) as (keyof typeof TUNED)[];
  const presets = {
    Textbook: Object.fromEntries(tunable.map((name) => [name, TEACHING[name]])),
    "Tuned for speed": TUNED,
  };
  return (
    <>
      <Profiles />
      <div className="columns">
        <Systems />
        <Strategies />
      </div>
      {source && (isTheoryProblem(derivation) || source.encoding || source.compound) && <EncodingChoice />}
      {isDifference && <SolverChoice />}
      <div className="presets">
        Settings
        {Object.entries(presets).map(([label, preset]) => (
          <button
            key={label}
            type="button"
            aria-pressed={tunable.every((name) => settings[name] === preset[name])}
            onClick={() => applyPreset(preset, preset === TUNED)}
          >
            {label}
          </button>
        ))}
      </div>
      <details>
        <summary>Match your course: decisions, learning, rules and notation</summary>
        <div className="columns">
          {GROUPS.filter((group) => theoryStatus || group !== "Theory").map((group) => (
            <fieldset key={group} className="table">
              <legend>{group}</legend>
              {group === "Search" && (
                <LiteralsField key={`decide ${encoded}`} name="decide" label="First decisions" />
              )}
              {group === "Search" && (
                <LiteralsField key={`prefer ${encoded}`} name="prefer" label="Always prefer" />
              )}
              {SETTING_NAMES.filter((name) => SETTINGS[name].group === group && applies(name)).map((name) => (
                <Choice key={name} name={name} />
              ))}
            </fieldset>
          ))}
        </div>
      </details>
      <details>
        <summary>Rename rules, and share your profile</summary>
        <OwnProfile />
      </details>
    </>
  );
}
