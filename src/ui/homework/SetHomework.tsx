import { type ReactNode, useMemo, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { DEFAULT_FOLLOW, followOf, isHomework, pose } from "../../derivation/exercise.ts";
import { kindOf } from "../../exercises/registry.ts";
import { taskText } from "../../exercises/tutor.ts";
import { opens } from "../dialogs/opens.ts";
import { Sentence } from "../notation/Sentence.tsx";
import { command } from "../session/moves.ts";
import { report } from "../session/notices.ts";
import { replaceWith } from "../session/replacing.ts";
import { Delivery } from "./Delivery.tsx";
import { NotesChoice } from "./NotesChoice.tsx";
import { givenState, startOf, taskOnScreen, tasksFor } from "./on-screen.ts";
import { SolverWarning } from "./SolverWarning.tsx";
import { type Terms, TermsFields } from "./TermsFields.tsx";

interface Form extends Terms {
  readonly name: string | undefined;
  readonly keepsNotes: boolean;
}

/** What was entered outlives the dialog, for as long as the problem is open. */
const drafts = new WeakMap<Derivation["problem"], Form>();

export default function SetHomework(): ReactNode {
  const [given] = useState(givenState);
  const [tasks] = useState(() => tasksFor(given));
  const old = given.exercise;
  const [form, setForm] = useState<Form>(
    (!old && drafts.get(given.problem)) || {
      name: taskOnScreen(given, tasks)?.name,
      keepsNotes: true,
      text: old?.text,
      rules: old?.rules,
      hints: old?.hints ?? true,
      follow: old && isHomework(given) ? followOf(old) : DEFAULT_FOLLOW,
    },
  );
  const change = (part: Partial<Form>): void => {
    drafts.set(given.problem, { ...form, ...part });
    setForm({ ...form, ...part });
  };
  const chosen = Math.max(
    0,
    tasks.findIndex(({ name }) => name === form.name),
  );

  const task = tasks.at(chosen)?.task;
  const posed = useMemo(() => {
    if (!task) return undefined;
    const [{ work }, { text, follow, hints }] = [kindOf(task), form];
    const rules = work.by === "steps" && work.neededRules ? form.rules : undefined;
    return pose(form.keepsNotes ? given : { ...given, notes: undefined }, {
      ...task,
      text: text?.trim() || undefined,
      rules,
      hints,
      follow,
    });
  }, [given, task, form]);
  const toSheet = (
    <button {...opens("sheet-editor")} className="bare link">
      Set a sheet of several tasks
    </button>
  );
  if (!posed)
    return <p>This state leaves nothing to do. Go back some steps, and set the homework there. {toSheet}</p>;

  const addToSheet = (): Promise<void> =>
    import("./editor/opening.ts").then(({ addToSheet }) => addToSheet(posed)).catch(report);
  return (
    <>
      <p>
        Students start {startOf(given.position)}. Later steps and their notes are left out. {toSheet}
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
      <TermsFields kind={posed.exercise.kind} given={given} terms={form} onChange={change} />
      <NotesChoice
        given={given}
        keepsNotes={form.keepsNotes}
        onChange={(keepsNotes) => change({ keepsNotes })}
      />
      <Delivery derivation={posed} what="exercise">
        <button type="button" onClick={() => command(() => replaceWith(posed))}>
          Try it as a student
        </button>
        <button type="button" onClick={addToSheet}>
          Add to the sheet
        </button>
      </Delivery>
      <SolverWarning />
    </>
  );
}
