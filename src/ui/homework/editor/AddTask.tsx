import { type ReactNode, useState } from "react";
import { DEFAULT_FOLLOW, pose } from "../../../derivation/exercise.ts";
import { LEVELS, type Level, PRACTICE_KINDS } from "../../../exercises/generate/generate.ts";
import { type ExerciseKindName, kindOf } from "../../../exercises/registry.ts";
import { drawnTask } from "../../../homework/sheet/compose.ts";
import { Select } from "../../common/Select.tsx";
import { current, session } from "../../session/store.ts";
import { NotesChoice } from "../NotesChoice.tsx";
import { givenState, startOf, taskOnScreen, tasksFor } from "../on-screen.ts";
import { addTask, draft } from "./draft.ts";
import { job, run, useJob } from "./jobs.ts";
import { addToSheet } from "./opening.ts";

function AddButton({ name, onClick }: { readonly name: string; readonly onClick: () => void }): ReactNode {
  const busy = useJob(({ doing }) => !!doing);
  return (
    <button type="button" aria-label={name} aria-disabled={busy} onClick={() => busy || onClick()}>
      Add
    </button>
  );
}

function FromGenerator(): ReactNode {
  const [kind, setKind] = useState<ExerciseKindName>(PRACTICE_KINDS[0]);
  const [level, setLevel] = useState<Level>(1);
  const profile = current().settings.profile ?? draft().sheet.profile;
  const add = (): Promise<void> =>
    job("Drawing variants of like difficulty…", "The task was not added", async () =>
      addTask(await run(drawnTask(kind, level, { profile })), profile),
    );
  return (
    <fieldset className="stacked">
      <legend>Add a generated task</legend>
      <div className="sheet-line">
        <Select
          aria-label="Kind"
          className="grows"
          value={kind}
          options={PRACTICE_KINDS}
          nameOf={(each) => kindOf({ kind: each }).title}
          onPick={setKind}
        />
        <Select
          aria-label="Level"
          value={level}
          options={LEVELS}
          nameOf={(each) => `Level ${each}`}
          onPick={setLevel}
        />
        <AddButton name="Add the generated task" onClick={add} />
      </div>
      <p className="hint">
        Level {level}: {kindOf({ kind }).generator?.levels[level - 1]}
      </p>
    </fieldset>
  );
}

function FromScreen(): ReactNode {
  const [given] = useState(givenState);
  const [tasks] = useState(() => (session().inSheet === "list" ? [] : tasksFor(given)));
  const [name, setName] = useState(() => taskOnScreen(given, tasks)?.name);
  const [keepsNotes, setKeepsNotes] = useState(true);
  const chosen = tasks.find((each) => each.name === name) ?? tasks.at(0);
  const add = (): unknown => {
    const old = chosen === taskOnScreen(given, tasks) ? given.exercise : undefined;
    const terms = old && { text: old.text, rules: old.rules, hints: old.hints };
    const shown = keepsNotes ? given : { ...given, notes: undefined };
    return (
      chosen && addToSheet(pose(shown, { ...chosen.task, ...terms, follow: old?.follow ?? DEFAULT_FOLLOW }))
    );
  };
  return (
    <fieldset className="stacked">
      <legend>Add the state on screen</legend>
      {chosen && (
        <div className="sheet-line">
          <Select
            aria-label="Task on this state"
            className="grows"
            value={chosen.name}
            options={tasks.map(({ name }) => name)}
            onPick={setName}
          />
          <AddButton name="Add the state on screen" onClick={add} />
        </div>
      )}
      {chosen && <NotesChoice given={given} keepsNotes={keepsNotes} onChange={setKeepsNotes} />}
      <p className="hint">
        {chosen
          ? `${given.title ?? "Your formula"}, ${startOf(given.position)}.`
          : "No task suits what is on screen."}{" "}
        For another state, close this, go there and come back.
      </p>
    </fieldset>
  );
}

export const AddTask = (): ReactNode => (
  <div className="columns">
    <FromGenerator />
    <FromScreen />
  </div>
);
