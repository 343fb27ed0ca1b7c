import type { ProblemSource } from "../../derivation/derivation.ts";
import { Reader } from "../workers/reader.ts";
import { JOBS, type Remarks } from "../workers/reading-jobs.ts";
import { report } from "./notices.ts";
import { LONG } from "./reading.ts";
import { session, update } from "./store.ts";

export const showWarnings = (text: string, { warnings, assumesReals }: Remarks): void =>
  update({ warnings: { text, list: warnings, assumesReals } });

const reader = new Reader();

/** A document holds its source but not the warnings about it, so the source is read again. */
export function findWarnings(source: ProblemSource | undefined): void {
  if (!source || source.text === session().warnings?.text) return;
  const { text } = source;
  // A document's clauses are good without its source, so a source that cannot be read is no fault.
  const found = (remarks: Remarks | undefined): void => {
    if (remarks && session().derivation?.source?.text === text) showWarnings(text, remarks);
  };
  reader.interrupt();
  if (text.length <= LONG) found(JOBS.readRemarks(text));
  else reader.run("readRemarks", [text]).then(found, report);
}
