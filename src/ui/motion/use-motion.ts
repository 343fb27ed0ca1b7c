import { useEffect } from "react";
import { prefersStillness } from "./preference.ts";

/** Fetches the motion of steps at the first sign of a user. The page is whole without it. */
export function useMotion(): void {
  useEffect(() => {
    const ended = new AbortController();
    let isAsked = false;
    const load = (): void => {
      if (isAsked || prefersStillness()) return;
      isAsked = true;
      import("./motion.ts").then(
        ({ followSteps }) => followSteps(ended.signal),
        () => {},
      );
    };
    for (const type of ["pointermove", "pointerdown", "keydown"])
      addEventListener(type, load, { signal: ended.signal, passive: true });
    return () => ended.abort();
  }, []);
}
