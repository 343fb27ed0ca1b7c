import { type ReactNode, useState } from "react";
import { summaryOf } from "../../export/grades.ts";
import type { ClassAssignment } from "../../homework/class/assignment.ts";
import { flagsOf } from "../../homework/class/flags.ts";
import { Downloads } from "./Downloads.tsx";
import { GradeTable } from "./GradeTable.tsx";
import { clearGrades, useGrading } from "./grading.ts";
import { Flags, Mistakes, ScoresByTask } from "./Overview.tsx";

export function Grades({ assignment }: { readonly assignment: ClassAssignment }): ReactNode {
  const { received, rows, isUnsaved } = useGrading();
  const [isClearing, setClearing] = useState(false);
  const isComplete = rows.length === received.length;
  const flags = flagsOf(rows);
  return (
    <section aria-label="Grades">
      <div className="grading-row">
        <p aria-live="polite" aria-busy={!isComplete}>
          {isComplete ? summaryOf(rows) : `${rows.length} of ${received.length} graded…`}
        </p>
        <button
          type="button"
          onClick={isClearing ? clearGrades : () => setClearing(true)}
          onBlur={() => setClearing(false)}
        >
          {isClearing ? "Clear all grades?" : "Clear"}
        </button>
      </div>
      {isUnsaved && <p className="fault">This browser did not store the table, so a reload would lose it.</p>}
      {isComplete && <Downloads rows={rows} title={assignment.title} />}
      {rows.length > 0 && (
        <>
          <ScoresByTask assignment={assignment} rows={rows} />
          <Flags flags={flags} />
          <Mistakes rows={rows} />
          <GradeTable rows={rows} taskCount={assignment.tasks.length} flags={flags} />
        </>
      )}
    </section>
  );
}
