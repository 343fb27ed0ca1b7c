import { type ReactNode, useEffect, useRef } from "react";
import "./sheet-editor.css";
import { maxScoreOf } from "../../../homework/sheet/sheet.ts";
import { count } from "../../../logic/print.ts";
import { SolverWarning } from "../SolverWarning.tsx";
import { AddTask } from "./AddTask.tsx";
import { changeSheet, undo, useDraft } from "./draft.ts";
import { HandOut } from "./HandOut.tsx";
import { useJob } from "./jobs.ts";
import { OtherSheets } from "./OtherSheets.tsx";
import { TaskRow } from "./TaskRow.tsx";

function LastChange(): ReactNode {
  const doing = useJob((state) => state.doing);
  const last = useDraft(({ changes }) => changes.at(-1));
  const button = useRef<HTMLButtonElement>(null);
  // A removed task takes the focus with it.
  useEffect(() => {
    if (last && document.activeElement?.matches("body, [role=dialog]")) button.current?.focus();
  }, [last]);
  return (
    <p className="hint last-change" aria-live="polite">
      {doing ?? last?.said}{" "}
      {last && !doing && (
        <button ref={button} type="button" className="bare link" onClick={undo}>
          Undo
        </button>
      )}
    </p>
  );
}

export default function SheetEditor(): ReactNode {
  const sheet = useDraft((state) => state.sheet);
  const isSaved = useDraft((state) => state.isSaved);
  const { title, tasks } = sheet;
  return (
    <>
      <label className="stacked">
        Title
        <input
          maxLength={200}
          value={title}
          onChange={(event) => changeSheet({ title: event.currentTarget.value })}
        />
      </label>
      <section className="stacked" aria-label="Tasks">
        {tasks.length === 0 ? (
          <p>
            A sheet is several tasks with points, as one link and one hand-in. Students enter their id, and
            get their own variant of each generated task. Your draft is kept in this browser.
          </p>
        ) : (
          <>
            <h3>
              {count(tasks.length, "task")}, {count(maxScoreOf(sheet), "point")}
            </h3>
            <ol className="sheet-tasks-edited">
              {tasks.map((task, index) => (
                <TaskRow key={task.id} task={task} index={index} />
              ))}
            </ol>
          </>
        )}
        <LastChange />
        {!isSaved && (
          <p className="fault">
            The browser’s storage is full or blocked, so this draft lasts only until you close the tab. Save
            it as a file.
          </p>
        )}
      </section>
      <AddTask />
      {tasks.length > 0 && <HandOut sheet={sheet} />}
      <SolverWarning />
      <OtherSheets />
    </>
  );
}
