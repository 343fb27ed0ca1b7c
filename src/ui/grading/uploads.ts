import type { Upload } from "../../homework/intake/received.ts";

async function uploadOf(path: string, open: () => File | Promise<File>): Promise<Upload> {
  try {
    return { path, bytes: new Uint8Array(await (await open()).arrayBuffer()) };
  } catch {
    return { path, cause: "the browser could not open this file" };
  }
}

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A call gives at most 100 entries.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0)
      return entries.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    entries.push(...some);
  }
}

/** The chosen or dropped files, and all the files in such folders. */
export async function uploadsOf(items: readonly (File | FileSystemEntry)[]): Promise<Upload[]> {
  const uploads: Upload[] = [];
  for (const item of items) {
    if (item instanceof File) uploads.push(await uploadOf(item.webkitRelativePath || item.name, () => item));
    else if (item.isDirectory)
      uploads.push(...(await uploadsOf(await entriesIn(item as FileSystemDirectoryEntry))));
    else {
      const open = (): Promise<File> =>
        new Promise((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));
      uploads.push(await uploadOf(item.fullPath.slice(1), open));
    }
  }
  return uploads;
}
