import type { Derivation } from "../../derivation/derivation.ts";
import { type LibraryRef, newKey } from "../library/library-ref.ts";
import { NotLoaded } from "../loading/not-loaded.ts";
import { notify } from "./notices.ts";
import type { StoredVersion } from "./state.ts";
import { session, update } from "./store.ts";

export const versionOf = (derivation: Derivation): StoredVersion => ({
  derivation,
  length: derivation.line.length,
});

export const currentLibraryRef = (): LibraryRef | undefined => session().libraryRef;

/** For another derivation: the entry that it came from, or none. */
export const setLibraryRef = (libraryRef: LibraryRef | undefined, asSaved?: Derivation): void =>
  update({ libraryRef, inLibrary: asSaved && versionOf(asSaved) });

/** The user has put something of their own into the derivation. One that is only looked at is not kept. */
export function markForSaving(): void {
  if (!currentLibraryRef()) update({ libraryRef: { id: newKey() } });
}

/** What comes next lacks steps or notes of the saved derivation, so it must not replace that. */
export const startNewEntry = (): void => setLibraryRef(currentLibraryRef() && { id: newKey() });

const CONTENTS = ["line", "settings", "strategy", "title", "notes", "panels", "exercise", "lesson"] as const;

/** Whether the two differ in nothing but the position and the view. */
export const sameContents = (old: StoredVersion | undefined, derivation: Derivation): boolean =>
  old?.length === derivation.line.length && CONTENTS.every((key) => old.derivation[key] === derivation[key]);

/** Writes the derivation to the library, if it is the user's and has changed. */
export function saveToLibrary(derivation: Derivation, packed: Uint8Array): void {
  const { libraryRef: before, inLibrary, libraryWrites } = session();
  if (!before || sameContents(inLibrary, derivation)) return;
  const after = { id: before.id, revision: newKey() };
  const { title, source, line } = derivation;
  const entry = { title, excerpt: source?.text.trim().slice(0, 120) ?? "", steps: line.length };
  const written = libraryWrites
    .then(async () => {
      const id = await (await import("../library/database.ts")).put(before, after.revision, entry, packed);
      // Another tab had changed the entry, so this tab goes on with a copy.
      const now = currentLibraryRef();
      if (id !== before.id && now?.id === before.id) update({ libraryRef: { ...now, id } });
    })
    .catch((error) => {
      if (error instanceof NotLoaded) {
        // So the next change of position tries again.
        setLibraryRef(currentLibraryRef() === after ? before : currentLibraryRef());
        notify("error", `This derivation is not yet kept in the browser. ${error.message}`);
        return;
      }
      if (!session().warnedOfStorage)
        notify(
          "error",
          "The browser’s storage is full or blocked, so this derivation is not kept there. It is still on screen and in the address bar, and Save writes it to a file.",
        );
      update({ warnedOfStorage: true });
    });
  update({ libraryRef: after, inLibrary: versionOf(derivation), libraryWrites: written });
}
