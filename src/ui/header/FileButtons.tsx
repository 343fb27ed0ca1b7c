import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { documentPieces } from "../../derivation/write-document.ts";
import { MAX_DOCUMENT_SIZE } from "../../input/limits.ts";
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

export async function save(derivation: Derivation, suffix = ""): Promise<void> {
  const parts: string[] = [];
  for (const piece of documentPieces(derivation)) if (parts.push(piece) % 16 === 0) await yieldToPage();
  const file = new Blob(parts);
  download(`${fileStem(derivation.title, "derivation")}${suffix}.backjump.json`, "application/json", [file]);
  if (file.size > MAX_DOCUMENT_SIZE)
    notify(
      "error",
      `This file is over ${Math.round(MAX_DOCUMENT_SIZE / 1e6)} MB, so Backjump cannot open it again.`,
    );
}

export function SaveButton({ children = "Save" }: { readonly children?: string }): ReactNode {
  return (
    <button type="button" onClick={() => save(current()).catch(report)}>
      {children}
    </button>
  );
}
