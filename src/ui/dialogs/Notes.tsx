import type { ReactNode } from "react";
import { noteAt, withNote } from "../../derivation/notes.ts";
import { readNote } from "../../export/note/note.ts";
import SetNote from "../notation/SetNote.tsx";
import { annotate } from "../session/annotating.ts";
import { current, update, useDerivation } from "../session/store.ts";

function Preview({ note }: { readonly note: string }): ReactNode {
  const parts = readNote(note);
  const [fault] = parts.flatMap((part) =>
    "text" in part && part.fault ? `${part.text} stays text: ${part.fault}.` : [],
  );
  return (
    <>
      {parts.some((part) => "formula" in part) && (
        <p>
          <SetNote note={note} />
        </p>
      )}
      <p className="hint">
        {fault ?? "Put a formula between dollar signs: $\\lnot p \\lor q_1$ or $¬p ∨ q$."}
      </p>
    </>
  );
}

export function Notes(): ReactNode {
  const derivation = useDerivation((whole) => whole);
  const { position, title = "" } = derivation;
  return (
    <form action={() => update({ dialog: undefined })}>
      <label className="stacked">
        {position === 0 ? "Note on the start" : `Note on step ${position.toLocaleString("en")}`}
        <textarea
          rows={3}
          maxLength={2000}
          value={noteAt(derivation) ?? ""}
          onChange={(event) => annotate(withNote(current(), event.currentTarget.value))}
        />
      </label>
      <Preview note={noteAt(derivation) ?? ""} />
      <label className="stacked">
        Title of the derivation
        <input
          maxLength={200}
          value={title}
          onChange={(event) => annotate({ ...current(), title: event.currentTarget.value || undefined })}
        />
      </label>
      <p className="hint">Both travel with the link and the saved file.</p>
      <div className="actions">
        <button type="submit" className="primary">
          Done
        </button>
      </div>
    </form>
  );
}
