import { type ReactNode, useEffect, useState } from "react";
import "../../dialogs/dialogs.css";
import "./sheet-page.css";
import { kindOf } from "../../../exercises/registry.ts";
import type { HandIn } from "../../../homework/sheet/hand-in.ts";
import { maxScoreOf } from "../../../homework/sheet/sheet.ts";
import { count } from "../../../logic/print.ts";
import { opens } from "../../dialogs/opens.ts";
import { OpenFileButton } from "../../header/FileButtons.tsx";
import { EditSheet } from "./EditSheet.tsx";
import { EraseWork } from "./EraseWork.tsx";
import { IdForm } from "./IdForm.tsx";
import { stateOf } from "./marks.ts";
import { correctId, goToTask, workAs } from "./opening.ts";
import { SheetHandIn } from "./SheetHandIn.tsx";
import { recordsOn } from "./sheet-work.ts";
import { type OpenSheet, useSheet } from "./state.ts";

/** It names no id that the browser knows, since the computer may be shared. */
function AskingForId({ open }: { readonly open: OpenSheet }): ReactNode {
  return (
    <section className="panel" aria-label="Your id">
      <p>
        Enter the id that your course uses. Your tasks may depend on it, and your work is marked under it.
      </p>
      <IdForm action="Start" onId={workAs} />
      {recordsOn(open.sheet).length > 0 && (
        <p className="hint">
          This browser has work on this sheet. If it is yours, enter the same id to go on.
        </p>
      )}
    </section>
  );
}

function Student({ open, id }: { readonly open: OpenSheet; readonly id: string }): ReactNode {
  const [correcting, setCorrecting] = useState(false);
  if (correcting)
    return (
      <IdForm
        initial={id}
        action="Use this id"
        onId={(typed) => correctId(typed).then(() => setCorrecting(false))}
      >
        <button type="button" onClick={() => setCorrecting(false)}>
          Cancel
        </button>
      </IdForm>
    );
  return (
    <p className="student-links">
      <span>
        Working as <strong>{id}</strong>
      </span>
      {!open.attempt?.student && (
        <>
          <button type="button" className="bare link" onClick={() => setCorrecting(true)}>
            Correct the id
          </button>
          <button type="button" className="bare link" onClick={() => workAs(undefined)}>
            Another student
          </button>
        </>
      )}
    </p>
  );
}

function Tasks({ open, handIn }: { readonly open: OpenSheet; readonly handIn: HandIn }): ReactNode {
  const { graded, handingIn, warning } = useSheet();
  const isGraded = graded?.handIn === handIn;
  const mayErase =
    !open.trial && !open.attempt && recordsOn(open.sheet).some(({ student }) => student === handIn.student);
  return (
    <>
      <section className="panel" aria-label="Tasks">
        <Student open={open} id={handIn.student} />
        <ol className="student-tasks">
          {open.sheet.tasks.map((task, i) => {
            const grade = isGraded ? graded.grade?.tasks[i] : undefined;
            const state = grade && stateOf(task, grade);
            return (
              <li key={task.id}>
                <button type="button" onClick={() => goToTask(i)}>
                  <strong>Task {i + 1}</strong>{" "}
                  <span className="kind">{kindOf(task.bases[0].document.exercise)?.title}</span>{" "}
                  <span>{count(task.points, "point")}</span>{" "}
                  <span className="state" data-done={state?.done || undefined}>
                    {state?.text ?? (isGraded ? "Not checked" : "Checking…")}
                  </span>
                </button>
              </li>
            );
          })}
        </ol>
        {warning ? (
          <p className={open.attempt?.isHandedIn ? "handed-in" : "fault"} role="alert">
            {warning}
          </p>
        ) : (
          <p className="hint">
            {open.trial
              ? "You are trying the sheet, so no work is kept."
              : `${open.attempt ? "The platform" : "This browser"} keeps your work as you go.`}
          </p>
        )}
        {!handingIn && (
          <p className="actions">
            <button type="button" className="primary" onClick={() => useSheet.setState({ handingIn: true })}>
              Hand in
            </button>
            {!open.trial && <OpenFileButton>Go on from a saved hand-in</OpenFileButton>}
          </p>
        )}
      </section>
      {handingIn && <SheetHandIn open={open} handIn={handIn} />}
      {mayErase && <EraseWork key={handIn.student} handIn={handIn} />}
    </>
  );
}

/** A sheet of homework as a student sees it: the id, the tasks and the hand-in. */
export default function SheetPage(): ReactNode {
  const { open, handIn } = useSheet();
  const title = open?.sheet.title || "Homework";
  useEffect(() => {
    document.title = `${title} · Backjump`;
  }, [title]);
  if (!open) return null;
  const { sheet, packaged, trial } = open;
  return (
    <main className="sheet-page">
      <header>
        <p className="hint">
          Backjump · {count(sheet.tasks.length, "task")} · {count(maxScoreOf(sheet), "point")}
        </p>
        <h1>{title}</h1>
      </header>
      {handIn ? <Tasks open={open} handIn={handIn} /> : <AskingForId open={open} />}
      {!packaged && (!handIn || trial) && (
        <p className="hint student-links">
          For the lecturer:
          <EditSheet sheet={sheet} />
          <button className="bare link" {...opens("grading")}>
            Grade submissions
          </button>
        </p>
      )}
    </main>
  );
}
