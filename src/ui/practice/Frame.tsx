import type { ReactNode } from "react";
import { leaveTutor } from "./opening.ts";

interface Props {
  readonly name: "Lesson" | "Exercise";
  readonly heading: string;
  readonly children: ReactNode;
  /** Buttons that stay in sight while the text scrolls. */
  readonly actions: ReactNode;
}

export function Frame({ name, heading, children, actions }: Props): ReactNode {
  return (
    <section className="panel tutor" aria-label={name}>
      <h2>
        <span>{heading}</span>
        <button type="button" className="bare link" title="Go on in the plain stepper" onClick={leaveTutor}>
          Leave
        </button>
      </h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard */}
      <div className="tutor-text" tabIndex={0}>
        {children}
      </div>
      <div className="actions">{actions}</div>
    </section>
  );
}
