import { createContext } from "react";
import type { Action, Colour, Semantics } from "../../pictures/style.ts";

/** Carries out the actions of the pictures within. */
export const ActionContext = createContext<(action: Action) => void>(() => {});

export const cssColour = (colour: Colour): string => `var(--${colour})`;

/** Lengths grow with the page's type, as in a presentation. */
export const rem = (pixels: number | undefined): string | undefined =>
  pixels === undefined ? undefined : `${pixels / 16}rem`;

export const semanticProps = ({ label, current, part }: Semantics): object => ({
  "aria-label": label,
  "aria-current": current || undefined,
  "data-part": part,
});

/** Those without a key are known by their place. */
export const keyOf = ({ key }: Semantics, index: number): string =>
  key === undefined ? `${index}` : `key ${key}`;
