import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { SAFE_LINK_LENGTH } from "../../../derivation/link.ts";
import type { TaskWork } from "../../../homework/sheet/hand-in.ts";
import { type HandIn, handInLink, workOn, writeHandIn } from "../../../homework/sheet/hand-in.ts";
import { count } from "../../../logic/print.ts";
import { download } from "../../common/download.ts";
import { LinkField } from "../../dialogs/LinkField.tsx";
import { pageAddress } from "../../session/surroundings.ts";
import { handInToPlatform } from "./recording.ts";
import type { OpenSheet } from "./state.ts";

function contentsOf(work: TaskWork | undefined): string {
  if (!work) return "no work";
  const { steps, answer, hints, tries } = work;
  const given = [steps.length > 0 && count(steps.length, "step"), answer && "an answer"].filter(Boolean);
  return `${given.join(" and ") || "no work"}; ${count(hints, "hint")}, ${count(tries, "try", "tries")}`;
}

function saveHandIn(handIn: HandIn): void {
  const words = `${handIn.title.slice(0, 60)} ${handIn.student.slice(0, 40)} hand in`.toLowerCase();
  const name = words.match(/[\p{L}\p{N}]+/gu)?.join("-");
  download(`${name}.backjump.json`, "application/json", [writeHandIn(handIn)]);
}

export function SheetHandIn({
  open,
  handIn,
}: {
  readonly open: OpenSheet;
  readonly handIn: HandIn;
}): ReactNode {
  const { sheet, attempt } = open;
  const link = useMemo(() => pageAddress() + handInLink(handIn), [handIn]);
  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.focus(), []);
  return (
    <section ref={section} className="panel" aria-label="Hand in" tabIndex={-1}>
      <h2>Hand in</h2>
      <p>
        It holds your id, <strong>{handIn.student}</strong>, and this:
      </p>
      <ul className="handed-work">
        {sheet.tasks.map((task, i) => (
          <li key={task.id}>
            Task {i + 1}: {contentsOf(workOn(handIn, task))}
          </li>
        ))}
      </ul>
      {!attempt && (
        <p>
          Backjump sends nothing. Give the link or the file to your lecturer, in the way that your course
          asks. If you do more work, hand in again.
        </p>
      )}
      {attempt && !attempt.closed && (
        <p>Handing in to the platform ends your attempt: later work does not count.</p>
      )}
      {!attempt &&
        (link.length <= SAFE_LINK_LENGTH ? (
          <LinkField key={link} link={link} label="Link to the hand-in" />
        ) : (
          <p>This hand-in is too long for a link, so send the file.</p>
        ))}
      <p className="actions">
        {attempt && !attempt.closed && (
          <button type="button" className="primary" onClick={handInToPlatform}>
            Hand in to the platform
          </button>
        )}
        <button type="button" onClick={() => saveHandIn(handIn)}>
          Save as a file
        </button>
      </p>
    </section>
  );
}
