import { type ReactNode, useRef } from "react";
import { documentPieces } from "../../derivation/write-document.ts";
import { download } from "../common/download.ts";
import { report } from "../session/notices.ts";
import { openFile } from "../session/opening.ts";
import { current } from "../session/store.ts";
import { breathe } from "../workers/search.ts";

export function OpenFileButton({ children = "Open" }: { readonly children?: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) openFile(file);
          // Or choosing the same file again would raise no event.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

async function save(): Promise<void> {
  const derivation = current();
  const parts: string[] = [];
  for (const piece of documentPieces(derivation)) if (parts.push(piece) % 16 === 0) await breathe();
  const name =
    derivation.title
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "derivation";
  download(`${name.slice(0, 80)}.backjump.json`, "application/json", parts);
}

export function SaveButton({ children = "Save" }: { readonly children?: string }): ReactNode {
  return (
    <button type="button" onClick={() => save().catch(report)}>
      {children}
    </button>
  );
}
