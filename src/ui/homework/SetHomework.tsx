import { type ReactNode, useMemo, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { pose, takesSteps, type UnposedExercise } from "../../derivation/exercise.ts";
import { rulesIn } from "../../exercises/judging/roles.ts";
import { KIND_NAMES, kindOf } from "../../exercises/registry.ts";
import { objectionToExercise, taskPartsOf, taskText } from "../../exercises/tutor.ts";
import type { RuleName } from "../../kernel/step.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { toggled } from "../practice/work.ts";
import { command } from "../session/moves.ts";
import { replaceWith } from "../session/replacing.ts";
import { current } from "../session/store.ts";
import { Delivery } from "./Delivery.tsx";

interface Form {
  readonly name: string | undefined;
  readonly text: string;
  readonly allowed: readonly RuleName[];
  readonly hints: boolean;
}

/** What was entered outlives the dialog, for as long as the problem is open. */
const drafts = new WeakMap<Derivation["problem"], Form>();

/** An exercise on screen is set as it was posed, without the work done on it. */
function givenState(): Derivation {
  const derivation = current();
  return { ...derivation, position: derivation.exercise?.from ?? derivation.position };
}

/** Every task that suits the state, with its name in the menu. */
const tasksFor = (given: Derivation): { name: string; task: UnposedExercise }[] =>
  KIND_NAMES.flatMap((kind) => {
    const { title, variants } = kindOf({ kind });
    return variants(given).map(({ name = title, task }) => ({ name, task: { kind, hints: true, ...task } }));
  }).filter(({ task }) => !objectionToExercise(pose(given, task)));

export default function SetHomework(): ReactNode {
  const title = useRuleTitle();
  const [given] = useState(givenState);
  const [tasks] = useState(() => tasksFor(given));
  const all: readonly RuleName[] = rulesIn(given.line);
  const old = given.exercise;
  const isOld = ({ task }: (typeof tasks)[number]): boolean =>
    !!old && taskPartsOf(task).every((part, i) => part === taskPartsOf(old)[i]);
  const [form, setForm] = useState<Form>(
    (!old && drafts.get(given.problem)) || {
      name: tasks.find(isOld)?.name,
      text: old?.text ?? "",
      allowed: old?.rules ?? all,
      hints: old?.hints ?? true,
    },
  );
  const change = (part: Partial<Form>): void => {
    drafts.set(given.problem, { ...form, ...part });
    setForm({ ...form, ...part });
  };
  const { text, allowed, hints } = form;
  const chosen = Math.max(
    0,
    tasks.findIndex(({ name }) => name === form.name),
  );

  const task = tasks.at(chosen)?.task;
  const work = task && kindOf(task).work;
  const neededRules = work?.by === "steps" ? work.neededRules : undefined;
  const posed = useMemo(() => {
    const rules = neededRules && all.some((rule) => !allowed.includes(rule)) ? allowed : undefined;
    return task && pose(given, { ...task, text: text.trim() || undefined, rules, hints });
  }, [given, task, neededRules, text, allowed, all, hints]);
  if (!posed) return <p>This state leaves nothing to do. Go back some steps, and set the homework there.</p>;

  const lacking = neededRules?.(given).find((rules) => !rules.some((rule) => allowed.includes(rule)))?.[0];
  return (
    <>
      <p>
        Students start {given.position === 0 ? "from the first state" : `after step ${given.position}`}. Later
        steps and their notes are left out.
      </p>
      <label className="stacked">
        Task
        <select
          value={chosen}
          onChange={(event) => change({ name: tasks[Number(event.currentTarget.value)].name })}
        >
          {tasks.map(({ name }, index) => (
            <option key={name} value={index}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <p className="hint">
        <Sentence phrase={taskText(posed)} />
      </p>
      <label className="stacked">
        Your own words (optional)
        <textarea
          rows={2}
          maxLength={2000}
          value={text}
          onChange={(event) => change({ text: event.currentTarget.value })}
        />
      </label>
      {neededRules && (
        <fieldset className="choices in-a-row">
          <legend>Allowed rules</legend>
          {all.map((rule) => (
            <label key={rule}>
              <input
                type="checkbox"
                checked={allowed.includes(rule)}
                onChange={() => change({ allowed: toggled(allowed, rule) })}
              />
              {title(rule)}
            </label>
          ))}
          {lacking && (
            <p className="fault">Without {title(lacking)}, it may be impossible to finish. Try it first.</p>
          )}
        </fieldset>
      )}
      <div className="choices">
        <label>
          <input type="checkbox" checked={hints} onChange={() => change({ hints: !hints })} />
          Offer hints, up to the {takesSteps(posed.exercise.kind) ? "step" : "answer"} itself
        </label>
      </div>
      <Delivery derivation={posed} what="exercise">
        <button type="button" onClick={() => command(() => replaceWith(posed))}>
          Try it as a student
        </button>
      </Delivery>
    </>
  );
}
