import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { documentPieces } from "../../derivation/write-document.ts";
import { MAX_DOCUMENT_SIZE } from "../../input/limits.ts";
import { count } from "../../logic/print.ts";
import { download } from "../common/download.ts";
import { receiveFile } from "../session/dropping.ts";
import { notify, report } from "../session/notices.ts";
import { current } from "../session/store.ts";
import { yieldToPage } from "../workers/slices.ts";

const PICKER = "file-picker";

/** One for the page, and outside the dialogs, which close while it is open. */
export function FilePicker(): ReactNode {
  return (
    <input
      id={PICKER}
      type="file"
      hidden
      onChange={({ currentTarget }) => {
        const file = currentTarget.files?.[0];
        if (file) receiveFile(file);
        // Or choosing the same file again would raise no event.
        currentTarget.value = "";
      }}
    />
  );
}

export function OpenFileButton({ children }: { readonly children: string }): ReactNode {
  return (
    <button type="button" onClick={() => document.getElementById(PICKER)?.click()}>
      {children}
    </button>
  );
}

export const fileStem = (title: string | undefined, otherwise: string): string =>
  title
    ?.toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 80) ?? otherwise;

/** Undefined if the document has more bytes than the limit. */
async function fileOf(derivation: Derivation, limit: number): Promise<Blob | undefined> {
  const parts: string[] = [];
  let length = 0;
  for (const piece of documentPieces(derivation)) {
    length += piece.length;
    if (length > limit) return undefined;
    if (parts.push(piece) % 16 === 0) await yieldToPage();
  }
  const file = new Blob(parts);
  return file.size > limit ? undefined : file;
}

/** Writes no file that Open would refuse, and offers the beginning of such a derivation instead. */
export async function save(derivation: Derivation, suffix = "", limit = MAX_DOCUMENT_SIZE): Promise<void> {
  async function write(kept: Derivation): Promise<boolean> {
    const file = await fileOf(kept, limit);
    if (file)
      download(`${fileStem(kept.title, "derivation")}${suffix}.backjump.json`, "application/json", [file]);
    return !!file;
  }

  async function writeBeginning(): Promise<void> {
    const { line, position } = derivation;
    for (let length = line.length; ; length >>= 1) {
      const kept = { line: line.fork(length), branches: [], position: Math.min(position, length), view: {} };
      if (await write({ ...derivation, ...kept }))
        return notify(
          "info",
          `The file has ${length.toLocaleString("en")} of ${count(line.length, "step")}, and no other branch.`,
        );
      if (length === 0)
        return notify("error", "Nothing was saved: the clauses alone are too large for a file.");
    }
  }

  if (await write(derivation)) return;
  notify(
    "error",
    `Nothing was saved: the file would be over ${limit / 1e6} MB, which Backjump cannot open.`,
    {
      label: "Save the first steps",
      run: () => writeBeginning().catch(report),
    },
  );
}

export function SaveButton({ children = "Save" }: { readonly children?: string }): ReactNode {
  return (
    <button type="button" onClick={() => save(current()).catch(report)}>
      {children}
    </button>
  );
}
