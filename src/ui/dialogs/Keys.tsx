import type { ReactNode } from "react";
import { SHORTCUTS } from "../session/keys.ts";

const NAMES: Readonly<Record<string, string>> = {
  ArrowRight: "→",
  ArrowLeft: "←",
  " ": "Space",
  Escape: "Esc",
};

export function Keys(): ReactNode {
  return (
    // The keyboard must be able to scroll the list.
    <dl className="shortcuts" tabIndex={0}>
      {SHORTCUTS.map(({ keys, does }) => (
        <div key={does}>
          <dt>
            {keys.map((key) => (
              <kbd key={key}>{NAMES[key] ?? key}</kbd>
            ))}
          </dt>
          <dd>{does}</dd>
        </div>
      ))}
      <div>
        <dt>
          <kbd>+</kbd>
          <kbd>-</kbd>
          <kbd>0</kbd>
        </dt>
        <dd>Zoom the picture in, out, or to fit. Shift and an arrow key pan</dd>
      </div>
      <div>
        <dt>
          <kbd>Tab</kbd>
        </dt>
        <dd>Go to the next control, term or node of the graph. Enter uses it</dd>
      </div>
    </dl>
  );
}
