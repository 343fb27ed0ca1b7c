import { type ReactNode, useEffect, useRef } from "react";
import { useScene } from "../session/store.ts";
import { leaveTutor } from "./opening.ts";

interface Props {
  readonly name: "Lesson" | "Exercise";
  readonly heading: string;
  readonly children: ReactNode;
  /** Buttons that stay in sight while the text scrolls. */
  readonly actions: ReactNode;
}

export function Frame({ name, heading, children, actions }: Props): ReactNode {
  const { problem, task } = useScene();
  const panel = useRef<HTMLElement>(null);
  const isOpen = !!task;
  // A new task is to be read, and after a finished one the way on is wanted. On a phone this also scrolls there.
  useEffect(() => {
    if (problem && navigator.userActivation?.hasBeenActive)
      panel.current?.querySelector<HTMLElement>(isOpen ? ".tutor-text" : ".last")?.focus();
  }, [problem, isOpen]);
  return (
    <section ref={panel} className="panel tutor" aria-label={name}>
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
