import { type ReactNode, useState } from "react";
import { gradesAsCsv } from "../../export/grades.ts";
import type { Marked } from "../../homework/class/marked.ts";
import {
  columnsFor,
  type FilledGradebook,
  fillGradebook,
  readGradebook,
} from "../../homework/gradebooks/gradebook.ts";
import { decodeFile } from "../../input/decode.ts";
import { InputError } from "../../input/error.ts";
import { download } from "../common/download.ts";
import { Fault } from "../common/Fault.tsx";
import { report } from "../session/notices.ts";
import { FileChoice } from "./FileChoice.tsx";

interface Outcome {
  readonly file: File;
  readonly objection?: string;
  /** Canvas's assignments, if the lecturer must choose one. */
  readonly columns?: readonly string[];
  readonly filled?: FilledGradebook;
}

async function fill(file: File, { rows, title }: Props, column?: string): Promise<Outcome> {
  try {
    const gradebook = readGradebook(await decodeFile(file));
    const columns = column ? [column] : columnsFor(gradebook, title);
    if (columns.length > 1) return { file, columns };
    const filled = fillGradebook(gradebook, rows, columns[0]);
    download(`${file.name.replace(/\.\w+$/, "")}-filled.csv`, "text/csv", [filled.text]);
    return { file, filled };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { file, objection: `${file.name} was not filled in: ${error.message.replace(/\.$/, "")}.` };
  }
}

interface Props {
  readonly rows: readonly Marked[];
  readonly title: string;
}

export function Downloads(props: Props): ReactNode {
  const [outcome, setOutcome] = useState<Outcome>();
  const choose = (file: File, column?: string): Promise<void> =>
    fill(file, props, column).then(setOutcome, report);
  // The byte order mark tells Excel that this is UTF-8.
  const save = (): void => download("grades.csv", "text/csv", ["\ufeff", gradesAsCsv(props.rows)]);
  const { unmatched = [], doubts = [], summary } = outcome?.filled ?? {};
  const remarks = [
    ...unmatched.map((line) => `Left out: ${line}`),
    ...doubts.map((line) => `Check: ${line}`),
  ];
  return (
    <>
      <div className="grading-row">
        <button type="button" className="strong" onClick={save}>
          Download CSV
        </button>
        <FileChoice onChoose={([file]) => choose(file)}>Fill in a gradebook…</FileChoice>
        <span className="hint">Moodle’s grading worksheet, or Canvas’s exported gradebook</span>
      </div>
      <Fault>{outcome?.objection}</Fault>
      {outcome?.columns && (
        <div className="grading-row">
          Which assignment?
          {outcome.columns.map((column) => (
            <button key={column} type="button" onClick={() => choose(outcome.file, column)}>
              {column}
            </button>
          ))}
        </div>
      )}
      {summary && (
        <div role="status">
          <strong>{summary}</strong>
          <ul>
            {[...new Set(remarks)].map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
