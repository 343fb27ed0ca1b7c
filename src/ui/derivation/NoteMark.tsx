import type { ReactNode } from "react";
import { plainNote } from "../../export/note/plain.ts";

/** The number of a step that has a note, which is its tooltip. */
export default function NoteMark({
  number,
  note,
}: {
  readonly number: string;
  readonly note: string;
}): ReactNode {
  return <span title={plainNote(note)}>{number}•</span>;
}
