import type { ReactNode } from "react";

interface Props {
  readonly name: string;
  /** Path data in a square of 16. */
  readonly icon: string;
  readonly shortcut?: string;
  readonly pressed?: boolean;
  /** If absent, the button is disabled. */
  readonly onClick: (() => void) | undefined;
}

export function IconButton({ name, icon, shortcut, pressed, onClick }: Props): ReactNode {
  return (
    <button
      type="button"
      className="bare icon-button"
      aria-label={name}
      title={shortcut ? `${name} (${shortcut})` : name}
      aria-pressed={pressed}
      aria-disabled={!onClick}
      // After a click, the space bar should step and not press it again.
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}
