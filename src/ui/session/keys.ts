import { stop } from "./moves.ts";
import { askTheRoom, returnToPrepared, reveal, togglePresenting } from "./presenting.ts";
import { cancelOpening } from "./progress.ts";
import { nextConflict, runToEnd, togglePlay } from "./running.ts";
import { back, goTo, nextStep } from "./stepping.ts";
import { session, update } from "./store.ts";
import { EMBEDDED } from "./surroundings.ts";

interface Shortcut {
  /** As `KeyboardEvent.key` names them. */
  readonly keys: readonly string[];
  readonly does: string;
  readonly run: () => unknown;
}

function leave(): void {
  stop();
  cancelOpening();
  update({ notice: undefined });
  if (session().presenting) togglePresenting();
}

const stepBy = (by: 1 | -1): unknown => (session().stepInView ?? (by > 0 ? nextStep : back))(by);

/** Lends the keys for forward and back to a view that has steps of its own. Returns what takes them back. */
export function lendSteppingKeys(step: (by: 1 | -1) => void): () => void {
  update({ stepInView: step });
  return () => update({ stepInView: undefined });
}

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: ["ArrowRight", " ", "PageDown"], does: "Next step", run: () => stepBy(1) },
  { keys: ["ArrowLeft", "PageUp"], does: "Back", run: () => stepBy(-1) },
  { keys: ["c"], does: "Next conflict", run: nextConflict },
  { keys: ["p"], does: "Play or pause", run: togglePlay },
  { keys: ["Home"], does: "Start", run: () => goTo(0) },
  { keys: ["End"], does: "Run to end", run: runToEnd },
  { keys: ["u"], does: "Run until…", run: () => update({ dialog: "until" }) },
  { keys: ["e"], does: "Edit formula", run: () => update({ dialog: "editor" }) },
  { keys: ["g"], does: "Examples", run: () => update({ dialog: "gallery" }) },
  { keys: ["l"], does: "Lessons and practice", run: () => update({ dialog: "practice" }) },
  { keys: ["s"], does: "Share link", run: () => update({ dialog: "share" }) },
  { keys: ["f"], does: "Present", run: togglePresenting },
  { keys: ["a"], does: "Ask the room: hide the answers, or stop hiding them", run: askTheRoom },
  { keys: ["v"], does: "Reveal one answer, when asking the room", run: reveal },
  { keys: ["r"], does: "Return to the prepared line, when presenting", run: returnToPrepared },
  { keys: ["n"], does: "Title, and note on this step", run: () => update({ dialog: "notes" }) },
  { keys: ["?"], does: "This list", run: () => update({ dialog: "keys" }) },
  { keys: ["Escape"], does: "Stop a run, or leave the presentation", run: leave },
];

/** An embedded page has only the first so many. */
const STEPPING = 6;

/** Some clickers send these. Elsewhere they scroll. */
const CLICKER: Partial<Record<string, string>> = { ArrowDown: "PageDown", ArrowUp: "PageUp" };

/** Whether the focused element has its own use for the key. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || key === "Escape") return false;
  if (target.closest("input:not([type=range]), textarea, select, [contenteditable]")) return true;
  // A clicker's space must step, whichever button was clicked last.
  if (key === " " && session().presenting) return false;
  if (key === " ") return !!target.closest("button, a, summary, [role=button], [role=tab]");
  return /^(Arrow|Home|End)/.test(key) && !!target.closest("[role=tablist], input[type=range]");
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const { dialog, derivation, inSheet } = session();
    if (inSheet === "list") return;
    if (dialog || !derivation || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey)
      return;
    if (event.key === "Escape" && document.querySelector(":popover-open")) return;
    const key = (session().presenting && CLICKER[event.key]) || event.key;
    const shortcut = SHORTCUTS.slice(0, EMBEDDED ? STEPPING : undefined).find(({ keys }) =>
      keys.includes(key),
    );
    if (!shortcut || isTaken(event)) return;
    event.preventDefault();
    shortcut.run();
  });
}
