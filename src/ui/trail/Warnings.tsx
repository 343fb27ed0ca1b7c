import type { ReactNode } from "react";
import "./warnings.css";
import { withNumberSort } from "../../input/number-sort.ts";
import { count } from "../../logic/print.ts";
import { OtherReading } from "../editor/OtherReading.tsx";
import { editFormula } from "../session/editing.ts";
import { report } from "../session/notices.ts";
import { current, type SourceWarnings, update, useDerivation } from "../session/store.ts";
import { EMBEDDED } from "../session/surroundings.ts";

const SHOWN = 2;

async function reread(text: string): Promise<void> {
  const fault = await editFormula(text, current().source?.check ?? 0);
  if (fault) report(fault);
}

/** A verdict is about the input as it was read, so what was assumed in reading it stays in sight. */
export default function Warnings({
  of: { text, list, assumesReals },
}: {
  readonly of: SourceWarnings;
}): ReactNode {
  const mayEdit = useDerivation(({ exercise }) => !exercise) && !EMBEDDED;
  const shown = [...list].sort((a, b) => Number(!a.otherReading) - Number(!b.otherReading)).slice(0, SHOWN);
  return (
    <ul className="warnings" aria-label="Warnings about the input">
      {shown.map((warning, index) => (
        <li key={`${warning.line} ${warning.column} ${warning.message}`}>
          <strong>Line {warning.line}:</strong> {warning.message}{" "}
          {mayEdit && <OtherReading warning={warning} onChoose={reread} />}{" "}
          {mayEdit && index === shown.length - 1 && assumesReals && (
            <button type="button" onClick={() => reread(withNumberSort(text, "Int"))}>
              Use integers
            </button>
          )}
        </li>
      ))}
      {list.length > SHOWN && (
        <li>
          <button
            type="button"
            className="bare link"
            disabled={EMBEDDED}
            onClick={() => update({ dialog: "editor" })}
          >
            {count(list.length - SHOWN, "more warning")}
          </button>
        </li>
      )}
    </ul>
  );
}
