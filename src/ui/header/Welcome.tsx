import { type ReactNode, useLayoutEffect } from "react";
import "./welcome.css";
import { opens } from "../dialogs/opens.ts";
import { report } from "../session/notices.ts";
import { togglePlay } from "../session/running.ts";

function learn(): void {
  import("../practice/opening.ts").then(({ showFirstLesson }) => showFirstLesson()).catch(report);
}

/** What this is, in words that need no course, and three ways in. */
export function Welcome(): ReactNode {
  useLayoutEffect(() => {
    const mark = (isShown: boolean): void =>
      void document.documentElement.toggleAttribute("data-welcome", isShown);
    mark(true);
    return () => mark(false);
  }, []);
  return (
    <div className="welcome">
      <h3>See how a computer solves a logic puzzle</h3>
      <p>
        The puzzle is a list of conditions that must all hold at once. The computer makes a guess, works out
        what follows, and goes back when it is stuck. Backjump shows each step, and lets you take your own.
      </p>
      <ul>
        <li>
          <button type="button" className="primary" onClick={learn}>
            Learn the basics
          </button>
          <small>A first lesson, step by step</small>
        </li>
        <li>
          <button type="button" onClick={togglePlay}>
            Watch an example
          </button>
          <small>The puzzle on this page</small>
        </li>
        <li>
          <button {...opens("editor")}>Enter a formula</button>
          <small>Type or paste your own</small>
        </li>
      </ul>
    </div>
  );
}
