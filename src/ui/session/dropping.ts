import { report } from "./notices.ts";
import { session, update } from "./store.ts";

/** The readers are fetched when the first file comes. */
export const receiveFile = (file: File): Promise<void> =>
  import("./opening.ts").then(({ openFile }) => openFile(file)).catch(report);

async function grade(files: readonly (File | FileSystemEntry)[]): Promise<void> {
  update({ dialog: "grading" });
  (await import("../grading/grading.ts")).gradeFiles(files);
}

/** A file may be dropped or pasted anywhere. Text pasted on the page goes to the editor, to be looked at first. */
export function listenForFiles(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    // A folder's entry can be had only during the event.
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (entries.some(({ isDirectory }) => isDirectory)) grade(entries).catch(report);
    else if (files.length > 1 || session().dialog === "grading" || /\.(?:zip|eml)$/i.test(files[0].name))
      grade(files).catch(report);
    else receiveFile(files[0]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain").trim();
    // Slides put a picture of the selection on the clipboard beside its text.
    const file = [...(event.clipboardData?.files ?? [])].find(({ type }) => !type.startsWith("image/"));
    const inField =
      event.target instanceof Element && event.target.closest("input, textarea, [contenteditable]");
    if (file) receiveFile(file);
    else if (text && !inField && !session().dialog && session().derivation)
      update({ draft: text, dialog: "editor" });
  });
}
