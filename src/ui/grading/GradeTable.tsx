import { memo, type ReactNode, useState } from "react";
import { yesOrNo } from "../../export/grades.ts";
import type { Flag } from "../../homework/class/flags.ts";
import { isRead, labelOf, type Marked, rounded } from "../../homework/class/marked.ts";
import { verdictOf } from "../../homework/gradebooks/feedback.ts";
import { groupBy } from "../../logic/group.ts";
import { Select } from "../common/Select.tsx";
import { report } from "../session/notices.ts";
import { removeRow } from "./grading.ts";
import { showWork } from "./show-work.ts";

interface RowProps {
  readonly row: Marked;
  readonly taskCount: number;
  readonly flags: string;
}

function TaskCell({ row, task }: { readonly row: Marked; readonly task: number }): ReactNode {
  const mark = row.tasks.at(task);
  if (!mark?.document) return <td className="number hint">–</td>;
  const isOnly = row.tasks.length === 1;
  return (
    <td className="number">
      <button
        type="button"
        className="bare link"
        title={verdictOf(mark)}
        aria-label={`Open ${labelOf(row)}${isOnly ? "" : `, task ${task + 1}: ${rounded(mark.score)}`}`}
        onClick={() => showWork({ row, task }).catch(report)}
      >
        {isOnly ? "Open" : rounded(mark.score)}
      </button>
    </td>
  );
}

const Row = memo(function Row({ row, taskCount, flags }: RowProps): ReactNode {
  const name = labelOf(row);
  return (
    <tr>
      <th scope="row" title={row.submission.slice(0, 200)}>
        {name}
        {row.id && row.id !== name && <span className="facts">{row.id}</span>}
        {row.ids.late && <span className="facts">late</span>}
      </th>
      {isRead(row) ? (
        <>
          <td className="number score">{rounded(row.score)}</td>
          {Array.from({ length: taskCount }, (_, task) => task).map((task) => (
            <TaskCell key={task} row={row} task={task} />
          ))}
          <td className={row.legal ? "met" : "fault"}>{yesOrNo(row.legal)}</td>
          <td className={row.finished ? "met" : undefined}>{yesOrNo(row.finished)}</td>
        </>
      ) : (
        <td colSpan={taskCount + 3}>
          <span className="flag">Could not be read</span>
        </td>
      )}
      <td className="cause">
        {flags && <span className="flag">{flags}</span>} {row.fault}
      </td>
      <td>
        <button type="button" className="bare" aria-label={`Remove ${name}`} onClick={() => removeRow(row)}>
          ×
        </button>
      </td>
    </tr>
  );
});

const ORDERS: Record<string, (a: Marked, b: Marked) => number> = {
  "as added": () => 0,
  name: (a, b) => labelOf(a).localeCompare(labelOf(b), undefined, { numeric: true }),
  "lowest score": (a, b) => (a.score ?? -1) - (b.score ?? -1),
};

interface Props {
  readonly rows: readonly Marked[];
  readonly taskCount: number;
  readonly flags: readonly Flag[];
}

export function GradeTable({ rows, taskCount, flags }: Props): ReactNode {
  const [order, setOrder] = useState("as added");
  const flagged = groupBy(
    flags.flatMap(({ kind, rows }) => rows.map((row) => ({ kind, row }))),
    ({ row }) => row,
  );
  const sorted = rows.map((row, key) => ({ row, key })).sort((a, b) => ORDERS[order](a.row, b.row));
  return (
    <>
      <div className="grading-row">
        <h3>Students</h3>
        <Select
          aria-label="Order of the students"
          value={order}
          options={Object.keys(ORDERS)}
          onPick={setOrder}
        />
      </div>
      <div className="grading-wide">
        <table className="students">
          <thead>
            <tr>
              <th scope="col">Student or file</th>
              <th scope="col" className="number">
                Score of {rows[0].maxScore}
              </th>
              {Array.from({ length: taskCount }, (_, task) => task + 1).map((number) => (
                <th key={number} scope="col" className="number">
                  {taskCount > 1 ? `Task ${number}` : "Work"}
                </th>
              ))}
              <th scope="col">Legal</th>
              <th scope="col">Finished</th>
              <th scope="col">Flags and faults</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {sorted.map(({ row, key }) => (
              <Row
                key={key}
                row={row}
                taskCount={taskCount}
                flags={[...new Set(flagged.get(row)?.map(({ kind }) => kind))].join(", ")}
              />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
