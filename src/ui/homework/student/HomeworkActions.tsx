import type { ReactNode } from "react";
import { Fault } from "../../common/Fault.tsx";
import { opens } from "../../dialogs/opens.ts";
import { report } from "../../session/notices.ts";
import { useSession } from "../../session/store.ts";
import "./leaving.ts";
import { count } from "../../../logic/print.ts";
import { type SheetState, useSheet } from "./state.ts";

function useSheetOnScreen(): SheetState {
  const state = useSheet();
  return useSession(({ inSheet }) => inSheet === "task") ? state : {};
}

export function useHomeworkHeading(): string {
  const { open, task } = useSheetOnScreen();
  if (!open || task === undefined) return "Homework";
  const { tasks } = open.sheet;
  return `Task ${task + 1} of ${tasks.length} · ${count(tasks[task].points, "point")}`;
}

export function SheetWarning(): ReactNode {
  const { warning } = useSheetOnScreen();
  return <Fault>{warning}</Fault>;
}

const goTo = (task?: number, handingIn?: boolean): Promise<void> =>
  import("./opening.ts").then(({ goToTask }) => goToTask(task, handingIn)).catch(report);

/** The way on from homework in the stepper. `className` is for the last button. */
export function HomeworkActions({ className }: { readonly className: string }): ReactNode {
  const { open, task } = useSheetOnScreen();
  if (!open || task === undefined)
    return (
      <button className={className} {...opens("hand-in")}>
        Hand in
      </button>
    );
  const isLast = task === open.sheet.tasks.length - 1;
  return (
    <>
      <button type="button" onClick={() => goTo()}>
        All tasks
      </button>
      <button type="button" className={className} onClick={() => goTo(isLast ? undefined : task + 1, isLast)}>
        {isLast ? "Hand in" : "Next task"}
      </button>
    </>
  );
}
