import { Dialog } from "radix-ui";
import { type ComponentType, type ReactNode, useState } from "react";
import "./dialogs.css";
import { type DialogName, update } from "../session/store.ts";
import { Editor } from "./Editor.tsx";
import { Gallery } from "./Gallery.tsx";
import { Keys } from "./Keys.tsx";
import { Settings } from "./Settings.tsx";
import { Share } from "./Share.tsx";

const DIALOGS: Readonly<Record<DialogName, { readonly title: string; readonly Content: ComponentType }>> = {
  gallery: { title: "Examples", Content: Gallery },
  editor: { title: "Edit formula", Content: Editor },
  settings: { title: "System and settings", Content: Settings },
  share: { title: "Share this step", Content: Share },
  keys: { title: "Keys", Content: Keys },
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
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            opener?.focus({ preventScroll: true });
          }}
        >
          <Dialog.Title>{title}</Dialog.Title>
          <div className="dialog-body">
            <Content />
          </div>
          <Dialog.Close className="close">Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
