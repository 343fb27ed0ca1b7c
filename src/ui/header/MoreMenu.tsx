import { type ReactNode, useId, useMemo, useRef } from "react";
import { opens } from "../dialogs/opens.ts";
import { SaveButton } from "./FileButtons.tsx";

/** The single file holds the notices itself, since nothing may lie beside it. */
function addressOfLicences(): string {
  const held = document.getElementById("licences")?.textContent;
  return held ? URL.createObjectURL(new Blob([held], { type: "text/plain;charset=utf-8" })) : "licenses.html";
}

/** What a first visit does not need. The browser's own popover closes on Escape or a click outside. */
export function MoreMenu(): ReactNode {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const licences = useMemo(addressOfLicences, []);
  return (
    <>
      <button ref={opener} type="button" className="menu" popoverTarget={id}>
        More
      </button>
      <div
        id={id}
        popover="auto"
        className="more-items"
        onBeforeToggle={({ currentTarget }) => {
          const { bottom = 0, right = 0 } = opener.current?.getBoundingClientRect() ?? {};
          currentTarget.style.inset = `${bottom + 4}px ${Math.max(8, innerWidth - right)}px auto auto`;
        }}
        // Before the item acts, so that a dialog knows where the focus returns to.
        onClickCapture={({ currentTarget }) => {
          currentTarget.hidePopover();
          opener.current?.focus();
        }}
      >
        <button {...opens("library")}>Open</button>
        <SaveButton />
        <button {...opens("export")}>Export</button>
        <hr />
        <button {...opens("compare")}>Compare strategies</button>
        <button {...opens("homework")}>Set as homework</button>
        <button {...opens("sheet-editor")}>Homework sheet</button>
        <button {...opens("grading")}>Grade submissions</button>
        <hr />
        <button {...opens("reference")}>Reference</button>
        <button {...opens("keys")}>Keyboard shortcuts</button>
        <a href={licences} target="_blank" rel="noopener">
          Licences
        </a>
      </div>
    </>
  );
}
