import { memo, type ReactNode } from "react";
import { type GradeRow, gradesAsCsv, shortName, summaryOf, yesOrNo } from "../../export/grades.ts";
import { download } from "../common/download.ts";
import { report } from "../session/notices.ts";
import { clearGrades, type GradedSubmission, showSubmission } from "./grading.ts";

const Row = memo(function Row({ entry }: { readonly entry: GradedSubmission }): ReactNode {
  const { source, grade } = entry;
  const name = shortName(source.name);
  return (
    <tr>
      <th scope="row">{name}</th>
      {grade ? (
        <>
          <td className={grade.legal ? "met" : "fault"}>{yesOrNo(grade.legal)}</td>
          <td className={grade.finished ? "met" : undefined}>{yesOrNo(grade.finished)}</td>
          <td className="number">{grade.steps.toLocaleString("en")}</td>
          <td className="cause">{grade.fault}</td>
        </>
      ) : (
        <td colSpan={4} className="hint">
          waiting…
        </td>
      )}
      <td>
        {grade && (grade.legal || grade.steps > 0) && (
          <button
            type="button"
            className="bare link"
            aria-label={`Open ${name}`}
            onClick={() => showSubmission(entry).catch(report)}
          >
            Open
          </button>
        )}
      </td>
    </tr>
  );
});

export function GradeTable({ entries }: { readonly entries: readonly GradedSubmission[] }): ReactNode {
  const rows = entries.flatMap(({ source, grade }): GradeRow[] =>
    grade ? [{ submission: source.name, ...grade }] : [],
  );
  const isComplete = rows.length === entries.length;
  // The byte order mark tells Excel that this is UTF-8.
  const save = (): void => download("grades.csv", "text/csv", ["\ufeff", gradesAsCsv(rows)]);
  return (
    <section aria-label="Grades">
      <div className="grading-row">
        <p aria-live="polite" aria-busy={!isComplete}>
          {isComplete ? summaryOf(rows) : `${rows.length} of ${entries.length} graded…`}
        </p>
        <button type="button" onClick={clearGrades}>
          Clear
        </button>
        <button type="button" className="strong" disabled={!isComplete} onClick={save}>
          Download CSV
        </button>
      </div>
      <table>
        <thead>
          <tr>
            <th scope="col">Submission</th>
            <th scope="col">Legal</th>
            <th scope="col">Finished</th>
            <th scope="col" className="number">
              Steps
            </th>
            <th scope="col">Fault</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {entries.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
