import type { Derivation } from "../../derivation/derivation.ts";
import { NotLoaded } from "../loading/not-loaded.ts";
import { notify } from "./notices.ts";

/** This tab's entry in the library, and the revision of it that this tab last saw. */
export interface LibraryRef {
  readonly id: string;
  readonly revision?: string;
}

export const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

let shelf: LibraryRef | undefined;
let kept: { derivation: Derivation; length: number } | undefined;
let warned = false;
let writes: Promise<unknown> = Promise.resolve();

export const currentLibraryRef = (): LibraryRef | undefined => shelf;

export const libraryWritten = (): Promise<unknown> => writes;

/** For another derivation: the entry that it came from, or none. */
export function setLibraryRef(given: LibraryRef | undefined, asKept?: Derivation): void {
  shelf = given;
  kept = asKept && { derivation: asKept, length: asKept.line.length };
}

/** The user has put something of their own into the derivation. One that is only looked at is not kept. */
export function markForSaving(): void {
  shelf ??= { id: newKey() };
}

/** What comes next lacks steps or notes of the kept derivation, so it must not replace that. */
export function startNewEntry(): void {
  setLibraryRef(shelf && { id: newKey() });
}

const CONTENTS = ["line", "settings", "strategy", "title", "notes", "panels", "exercise", "lesson"] as const;

/** Whether the two differ in nothing but the position and the view. A line grows in place, hence `length`. */
export const sameContents = (
  old: { derivation: Derivation; length: number } | undefined,
  derivation: Derivation,
): boolean =>
  old?.length === derivation.line.length && CONTENTS.every((key) => old.derivation[key] === derivation[key]);

/** Writes the derivation to the library, if it is the user's and has changed. */
export function keep(derivation: Derivation, packed: Uint8Array): void {
  if (!shelf || sameContents(kept, derivation)) return;
  kept = { derivation, length: derivation.line.length };
  const before = shelf;
  const after = { id: before.id, revision: newKey() };
  shelf = after;
  const { title, source, line } = derivation;
  const entry = { title, excerpt: source?.text.trim().slice(0, 120) ?? "", steps: line.length };
  writes = writes
    .then(async () => {
      const id = await (await import("../library/database.ts")).put(before, after.revision, entry, packed);
      // Another tab had changed the entry, so this tab goes on with a copy.
      if (id !== before.id && shelf?.id === before.id) shelf = { ...shelf, id };
    })
    .catch((error) => {
      if (error instanceof NotLoaded) {
        // So the next change of position tries again.
        kept = undefined;
        if (shelf === after) shelf = before;
        notify("error", `This derivation is not yet kept in the browser. ${error.message}`);
        return;
      }
      if (!warned)
        notify(
          "error",
          "The browser’s storage is full or blocked, so this derivation is not kept there. It is still on screen and in the address bar, and Save writes it to a file.",
        );
      warned = true;
    });
}
