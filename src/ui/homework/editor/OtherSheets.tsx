import type { ReactNode } from "react";
import { readSheet } from "../../../homework/sheet/sheet.ts";
import { decodeFile } from "../../../input/decode.ts";
import { count } from "../../../logic/print.ts";
import { FileChoice } from "../../grading/FileChoice.tsx";
import { LinkForm } from "../../grading/LinkForm.tsx";
import { emptySheet, replaceSheet, useDraft } from "./draft.ts";
import { job } from "./jobs.ts";

const open = (text: string | Promise<string>): Promise<void> =>
  job("Opening…", "That was not opened", async () => replaceSheet(readSheet(await text)));

export function OtherSheets(): ReactNode {
  const earlier = useDraft((state) => state.earlier);
  return (
    <details>
      <summary>Other sheets: start a new one, or edit an old one</summary>
      <div className="sheet-line">
        <button type="button" onClick={() => replaceSheet(emptySheet())}>
          New sheet
        </button>
        <FileChoice onChoose={([file]) => open(decodeFile(file))}>Open a sheet’s file</FileChoice>
        <LinkForm label="Or paste a sheet’s link" action="Open the link" onEnter={open} />
      </div>
      {earlier.length > 0 && (
        <ul aria-label="Earlier sheets" className="actions">
          {earlier.map((sheet, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: versions of one sheet have one id
            <li key={index}>
              <button type="button" className="bare link" onClick={() => replaceSheet(sheet)}>
                {sheet.title} ({count(sheet.tasks.length, "task")})
              </button>
            </li>
          ))}
        </ul>
      )}
    </details>
  );
}
