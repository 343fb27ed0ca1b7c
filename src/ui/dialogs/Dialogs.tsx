import { Dialog } from "radix-ui";
import { type ComponentType, type ReactNode, useState } from "react";
import "./dialogs.css";
import { Guard } from "../common/Guard.tsx";
import { NoticeBar } from "../common/NoticeBar.tsx";
import { Opening } from "../common/Opening.tsx";
import { lazy } from "../loading/lazy.tsx";
import { PanelChoice } from "../presenting/PanelChoice.tsx";
import type { DialogName } from "../session/state.ts";
import { update } from "../session/store.ts";
import { Gallery } from "./Gallery.tsx";
import { Keys } from "./Keys.tsx";
import { Notes } from "./Notes.tsx";
import { RunUntil } from "./RunUntil.tsx";
import { Settings } from "./Settings.tsx";
import { Share } from "./Share.tsx";

const DIALOGS: Readonly<Record<DialogName, { readonly title: string; readonly Content: ComponentType }>> = {
  gallery: { title: "Examples", Content: Gallery },
  editor: { title: "Edit formula", Content: lazy(() => import("../editor/Editor.tsx")) },
  settings: { title: "System and settings", Content: Settings },
  share: { title: "Share this step", Content: Share },
  compare: { title: "Compare strategies", Content: lazy(() => import("../compare/Compare.tsx")) },
  export: { title: "Export", Content: lazy(() => import("../export/ExportDialog.tsx")) },
  library: { title: "Open", Content: lazy(() => import("../library/Library.tsx")) },
  notes: { title: "Note and title", Content: Notes },
  panels: { title: "Panels", Content: PanelChoice },
  until: { title: "Run until", Content: RunUntil },
  practice: { title: "Lessons and practice", Content: lazy(() => import("../practice/Contents.tsx")) },
  homework: { title: "Set as homework", Content: lazy(() => import("../homework/SetHomework.tsx")) },
  "sheet-editor": {
    title: "Homework sheet",
    Content: lazy(() => import("../homework/editor/SheetEditor.tsx")),
  },
  "hand-in": { title: "Hand in", Content: lazy(() => import("../homework/HandIn.tsx")) },
  grading: { title: "Grade submissions", Content: lazy(() => import("../grading/Grading.tsx")) },
  reference: { title: "Reference", Content: lazy(() => import("../reference/Reference.tsx")) },
  keys: { title: "Keyboard shortcuts", Content: Keys },
};

export default function Dialogs({ name }: { readonly name: DialogName }): ReactNode {
  const { title, Content } = DIALOGS[name];
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Dialog.Root open onOpenChange={() => update({ dialog: undefined })}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content
          className={`dialog ${name}`}
          aria-describedby={undefined}
          // Escape first closes the editor's list of completions.
          onEscapeKeyDown={(event) =>
            document.querySelector(".cm-tooltip-autocomplete") && event.preventDefault()
          }
          onOpenAutoFocus={(event) => {
            const checked = (event.target as HTMLElement).querySelector<HTMLElement>(
              ".profiles [aria-pressed=true], input:checked",
            );
            if (checked) event.preventDefault();
            checked?.focus();
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            // A lesson or an exercise that has just opened keeps the focus.
            if (document.activeElement?.closest(".tutor")) return;
            const kept = opener?.isConnected && opener !== document.body;
            (kept ? opener : document.querySelector<HTMLElement>(".transport .next"))?.focus({
              preventScroll: true,
            });
          }}
        >
          <Dialog.Title>{title}</Dialog.Title>
          {/* Where Tab wraps around, the library moves the focus without scrolling to it. */}
          <div
            className="dialog-body"
            onFocusCapture={({ target }) =>
              target.matches(":focus-visible") && target.scrollIntoView({ block: "nearest" })
            }
          >
            <Guard key={name} name="dialog" inFlow>
              <Content />
            </Guard>
          </div>
          <NoticeBar inDialog />
          <Opening />
          <Dialog.Close className="close">Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
