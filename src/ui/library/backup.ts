import { count } from "../../logic/print.ts";
import { download } from "../common/download.ts";
import { addWork, allWork, isWorkSaved } from "../homework/student/work-store.ts";
import { addProgress, isProgressSaved, readProgress } from "../practice/progress.ts";
import { flushAddress } from "../session/address.ts";
import { notify } from "../session/notices.ts";
import { session, update } from "../session/store.ts";
import { addMissing, takeAll } from "./database.ts";
import { readProgressFile, writeProgressFile } from "./progress-file.ts";

export async function saveProgress(): Promise<void> {
  flushAddress();
  await session().libraryWrites;
  const library = await takeAll().catch(() => undefined);
  const text = writeProgressFile({ progress: readProgress(), library: library ?? [], homework: allWork() });
  download("backjump-progress.json", "application/json", [text]);
  if (library) return;
  update({ dialog: undefined });
  notify(
    "error",
    "The browser’s storage is blocked, so the file holds your lessons, practice and homework only.",
  );
}

/** Adds to what the browser holds. Throws an InputError for a bad file, and then nothing has changed. */
export async function restoreProgress(text: string): Promise<void> {
  const { progress, library, homework = {} } = readProgressFile(text);
  addProgress(progress);
  addWork(homework);
  const added = await addMissing(library).catch(() => undefined);
  update({ dialog: undefined });
  if (added === undefined || !isProgressSaved() || !isWorkSaved())
    return notify(
      "error",
      "The browser’s storage is full or blocked, so not all was restored. Keep the file.",
    );
  const known = library.length > added ? `, and had the other ${library.length - added} already` : "";
  notify(
    "info",
    `The file’s lessons${Object.keys(homework).length > 0 ? ", homework" : ""} and practice are merged with yours. The list under Open gained ${count(added, "derivation")}${known}.`,
  );
}
