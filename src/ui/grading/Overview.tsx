import type { ReactNode } from "react";
import type { ClassAssignment } from "../../homework/class/assignment.ts";
import { describeFlag, type Flag } from "../../homework/class/flags.ts";
import { labelOf, type Marked, rounded } from "../../homework/class/marked.ts";
import { mistakesByFrequency, tasksAtAGlance } from "../../homework/class/overview.ts";
import { count } from "../../logic/print.ts";
import { report } from "../session/notices.ts";
import { useGrading } from "./grading.ts";
import { showWork } from "./show-work.ts";

interface Props {
  readonly assignment: ClassAssignment;
  readonly rows: readonly Marked[];
}

export function ScoresByTask({ assignment, rows }: Props): ReactNode {
  const tasks = tasksAtAGlance(assignment, rows).map((task, i) => ({ ...task, number: i + 1 }));
  const isReported = tasks.some(({ hints, tries }) => hints !== undefined || tries !== undefined);
  return (
    <section aria-label="Scores by task" className="grading-wide">
      <table>
        <thead>
          <tr>
            <th scope="col">Task</th>
            <th scope="col" className="number">
              Mean
            </th>
            <th scope="col">Students with all, some and none of the points</th>
            {isReported && <th scope="col">By the students’ own report</th>}
          </tr>
        </thead>
        <tbody>
          {tasks.map(({ number, title, points, mean, full, part, none, hints = 0, tries = 0 }) => (
            <tr key={number}>
              <th scope="row">
                {number}. {title}
              </th>
              <td className="number">
                {rounded(mean)} of {points}
              </td>
              <td>
                <div className="spread">
                  {Object.entries({ all: full, some: part, none })
                    .filter(([, students]) => students > 0)
                    .map(([share, students]) => (
                      <span key={share} className={share} style={{ flexGrow: students }}>
                        {students} {share}
                      </span>
                    ))}
                </div>
              </td>
              {isReported && (
                <td className="hint">
                  {count(hints, "hint")}, {tries} {tries === 1 ? "try" : "tries"}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Mistakes({ rows }: Pick<Props, "rows">): ReactNode {
  const openMistake = useGrading((grading) => grading.openMistake);
  const mistakes = mistakesByFrequency(rows);
  if (mistakes.length === 0) return null;
  return (
    <section aria-label="Mistakes">
      <h3>Mistakes</h3>
      {mistakes.map(({ name, occurrences }) => (
        <details key={name} open={name === openMistake}>
          <summary>
            {name} <span className="facts">{count(occurrences.length, "student")}</span>
          </summary>
          <ul className="occurrences">
            {occurrences.map((at) => (
              <li key={rows.indexOf(at.row)}>
                <button
                  type="button"
                  className="bare link"
                  onClick={() => {
                    useGrading.setState({ openMistake: name });
                    showWork(at, name).catch(report);
                  }}
                >
                  {labelOf(at.row)}, {at.row.tasks.length > 1 && `task ${at.task + 1}, `}step {at.step}
                </button>
              </li>
            ))}
          </ul>
        </details>
      ))}
    </section>
  );
}

export function Flags({ flags }: { readonly flags: readonly Flag[] }): ReactNode {
  if (flags.length === 0) return null;
  return (
    <section aria-label="Flags">
      <details>
        <summary>
          <span className="flag">{count(flags.length, "flag")}</span>{" "}
          {[...new Set(flags.map(({ kind }) => kind))].join(", ")}
        </summary>
        <p className="hint">A flag changes no score. Right answers to one short task are often equal.</p>
        <ul>
          {[...new Set(flags.map(describeFlag))].map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </details>
    </section>
  );
}
