import type { ReactNode } from "react";
import { lazy } from "../loading/lazy.tsx";

const SetNote = lazy(() => import("./SetNote.tsx"));

/** The reader of formulas is fetched only for a note that may have one. */
export function NoteText({ note }: { readonly note: string }): ReactNode {
  return note.includes("$") ? <SetNote note={note} meanwhile={note} /> : note;
}
