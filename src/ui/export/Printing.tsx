import { type ComponentType, type ReactNode, useEffect, useState } from "react";

/** Read before the page writes its own link into the address. */
const CAME_BY_LINK = location.hash !== "" || history.state !== null;

/** Printing cannot wait for a fetch, so the handout is fetched as soon as a visit is more than a glance. */
export function Printing(): ReactNode {
  const [Handout, setHandout] = useState<ComponentType>();
  useEffect(() => {
    if (Handout) return undefined;
    const listening = new AbortController();
    const fetchHandout = (): void => {
      // After a failure the page prints as it is, and the next key or click tries again.
      import("./Handout.tsx").then((module) => setHandout(() => module.default)).catch(() => undefined);
    };
    if (CAME_BY_LINK) fetchHandout();
    for (const type of ["keydown", "pointerdown"])
      addEventListener(type, fetchHandout, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [Handout]);
  return Handout && <Handout />;
}
