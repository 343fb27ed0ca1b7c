import { type ReactNode, useLayoutEffect, useState } from "react";
import { IconButton } from "../common/IconButton.tsx";
import { session } from "../session/store.ts";

const OUTWARDS = "M9.5 2.5h4v4M13.5 2.5l-4 4M6.5 13.5h-4v-4M2.5 13.5l4-4";
const INWARDS = "M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4";

/** Gives the picture all of the window but the step bar. */
export function FillWindow(): ReactNode {
  const [fills, setFills] = useState(false);
  useLayoutEffect(() => {
    if (!fills) return undefined;
    const leave = (event: KeyboardEvent): void => {
      if (event.key !== "Escape" || session().dialog || session().activity === "running") return;
      event.preventDefault();
      setFills(false);
    };
    document.documentElement.toggleAttribute("data-filled", true);
    document.addEventListener("keydown", leave);
    return () => {
      document.documentElement.removeAttribute("data-filled");
      document.removeEventListener("keydown", leave);
    };
  }, [fills]);
  return (
    <IconButton
      name="Fill the window"
      icon={fills ? INWARDS : OUTWARDS}
      pressed={fills}
      onClick={() => setFills(!fills)}
    />
  );
}
