import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { notesUpTo } from "../../derivation/notes.ts";
import { count } from "../../logic/print.ts";

interface Props {
  readonly given: Derivation;
  readonly keepsNotes: boolean;
  readonly onChange: (keepsNotes: boolean) => void;
}

/** A note that was written for a lecture may hold the answer. */
export function NotesChoice({ given, keepsNotes, onChange }: Props): ReactNode {
  const amount = notesUpTo(given)?.size;
  if (!amount) return null;
  return (
    <div className="choices">
      <label>
        <input type="checkbox" checked={keepsNotes} onChange={() => onChange(!keepsNotes)} />
        Students see your {count(amount, "note")} up to this step
      </label>
    </div>
  );
}
