import { type ReactNode, useCallback, useEffect, useState } from "react";
import "./library.css";
import { count } from "../../logic/print.ts";
import { OpenFileButton } from "../header/FileButtons.tsx";
import { annotate } from "../session/annotating.ts";
import { currentLibraryRef, setLibraryRef } from "../session/autosave.ts";
import { command } from "../session/moves.ts";
import { notify } from "../session/notices.ts";
import { openDocument } from "../session/opening.ts";
import { read } from "../session/reading.ts";
import { current, update } from "../session/store.ts";
import { type LibraryEntry, list, remove, rename, take } from "./database.ts";
import { ProgressButtons } from "./ProgressButtons.tsx";

const labelOf = ({ name, title, excerpt }: LibraryEntry): string => name ?? title ?? (excerpt || "Untitled");

const reopen = (id: string): Promise<void> =>
  command(async () => {
    const { entry, packed } = await take(id);
    const text = packed && (await read("unpack", packed));
    if (!entry || typeof text !== "string") {
      update({ dialog: undefined });
      return notify("error", "That derivation is no longer in the browser’s storage.");
    }
    await openDocument(text);
    setLibraryRef({ id, revision: entry.revision }, current());
    annotate({ ...current(), title: entry.name ?? current().title });
  });

function Row({
  entry,
  change,
}: {
  readonly entry: LibraryEntry;
  readonly change: (work: Promise<void>) => void;
}): ReactNode {
  const [mode, setMode] = useState<"renaming" | "deleting">();
  const [name, setName] = useState(entry.name ?? entry.title ?? "");
  const { id, steps, savedAt } = entry;
  const onScreen = currentLibraryRef()?.id === id;
  const focus = useCallback((element: HTMLElement | null) => element?.focus(), []);
  const cancel = (
    <button type="button" onClick={() => setMode(undefined)}>
      Cancel
    </button>
  );

  if (mode === "renaming") {
    const submit = (): void => {
      if (onScreen) annotate({ ...current(), title: name.trim() || undefined });
      change(rename(id, name.trim()));
      setMode(undefined);
    };
    return (
      <form action={submit}>
        <input
          ref={focus}
          aria-label="Name"
          value={name}
          maxLength={200}
          onChange={(event) => setName(event.currentTarget.value)}
        />
        <button type="submit" className="primary">
          Rename
        </button>
        {cancel}
      </form>
    );
  }
  return (
    <>
      <button type="button" className="bare kept" onClick={() => reopen(id)}>
        <strong>{labelOf(entry)}</strong>{" "}
        <small>
          {count(steps, "step")} ·{" "}
          {new Date(savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}
          {onScreen && " · on screen"}
        </small>
      </button>
      {mode === "deleting" ? (
        <>
          <button
            ref={focus}
            type="button"
            className="fault"
            onClick={() => {
              if (onScreen) setLibraryRef(undefined);
              change(remove(id));
            }}
          >
            Delete for good
          </button>
          {cancel}
        </>
      ) : (
        <>
          <button type="button" onClick={() => setMode("renaming")}>
            Rename
          </button>
          <button type="button" onClick={() => setMode("deleting")}>
            Delete
          </button>
        </>
      )}
    </>
  );
}

export default function Library(): ReactNode {
  const [entries, setEntries] = useState<readonly LibraryEntry[] | "blocked">();
  const change = useCallback((work: Promise<void>): void => {
    work.then(list).then(setEntries, () => setEntries("blocked"));
  }, []);
  useEffect(() => change(Promise.resolve()), [change]);
  return (
    <>
      <p>
        <OpenFileButton>Open a file</OpenFileButton>{" "}
        <span className="hint">A formula, DIMACS, SMT-LIB or a saved derivation.</span>
      </p>
      <section aria-label="Kept in this browser">
        <h3>Kept in this browser</h3>
        {entries === "blocked" && (
          <p className="fault">The browser’s storage is blocked. Use Save or Share link to keep your work.</p>
        )}
        {entries?.length === 0 && (
          <p className="hint">
            Nothing yet. Your own formulas, and examples that you add steps or notes to, appear here.
          </p>
        )}
        <ul className="library-entries">
          {entries !== "blocked" &&
            entries?.map((entry) => (
              <li key={entry.id}>
                <Row entry={entry} change={change} />
              </li>
            ))}
        </ul>
      </section>
      <ProgressButtons />
    </>
  );
}
