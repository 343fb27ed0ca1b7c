import { type ReactNode, useEffect, useState } from "react";
import { lazy } from "../loading/lazy.tsx";
import { useSession } from "../session/store.ts";
import { EMBEDDED } from "../session/surroundings.ts";

/** The page works without them, so a failure to load goes unmentioned. */
const Dividers = lazy(
  () => import("./Dividers.tsx"),
  () => null,
);

/** Where app.css has three columns. */
const WIDE = "(min-width: 62.01rem)";

/** The dividers between panels, which are fetched when a pointer or a key first could reach them. */
export function Resizing(): ReactNode {
  const [isWanted, setWanted] = useState(false);
  const presenting = useSession((state) => state.presenting);
  const tutored = useSession(({ derivation }) => !!(derivation?.exercise ?? derivation?.lesson));
  useEffect(() => {
    const wide = matchMedia(WIDE);
    const listening = new AbortController();
    const check = (): void => setWanted(wide.matches);
    for (const type of ["pointermove", "keydown"])
      addEventListener(type, check, { once: true, signal: listening.signal });
    wide.addEventListener("change", check, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isWanted && !presenting && !EMBEDDED && <Dividers key={String(tutored)} />;
}
