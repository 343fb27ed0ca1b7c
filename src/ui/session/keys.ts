import { stop } from "./moves.ts";
import { togglePresenting } from "./presenting.ts";
import { nextConflict, runToEnd, togglePlay } from "./running.ts";
import { back, goTo, nextStep } from "./stepping.ts";
import { session, update } from "./store.ts";

interface Shortcut {
  /** As `KeyboardEvent.key` names them. */
  readonly keys: readonly string[];
  readonly does: string;
  readonly run: () => unknown;
}

function leave(): void {
  stop();
  update({ notice: undefined });
  if (session().presenting) togglePresenting();
}

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: ["ArrowRight", " ", "PageDown"], does: "Next step", run: nextStep },
  { keys: ["ArrowLeft", "PageUp"], does: "Back", run: back },
  { keys: ["c"], does: "Next conflict", run: nextConflict },
  { keys: ["p"], does: "Play or pause", run: togglePlay },
  { keys: ["Home"], does: "Start", run: () => goTo(0) },
  { keys: ["End"], does: "Run to end", run: runToEnd },
  { keys: ["u"], does: "Run until…", run: () => update({ dialog: "until" }) },
  { keys: ["e"], does: "Edit formula", run: () => update({ dialog: "editor" }) },
  { keys: ["g"], does: "Examples", run: () => update({ dialog: "gallery" }) },
  { keys: ["s"], does: "Share link", run: () => update({ dialog: "share" }) },
  { keys: ["f"], does: "Present", run: togglePresenting },
  { keys: ["?"], does: "This list", run: () => update({ dialog: "keys" }) },
  { keys: ["Escape"], does: "Stop a run, or leave the presentation", run: leave },
];

/** Whether the focused element has its own use for the key. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || key === "Escape") return false;
  if (target.closest("input:not([type=range]), textarea, select, [contenteditable]")) return true;
  if (key === " ") return !!target.closest("button, a, summary, [role=button], [role=tab]");
  return /^(Arrow|Home|End)/.test(key) && !!target.closest("[role=tablist], input[type=range]");
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const { dialog, derivation } = session();
    if (dialog || !derivation || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey)
      return;
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(event.key));
    if (!shortcut || isTaken(event)) return;
    event.preventDefault();
    shortcut.run();
  });
}
