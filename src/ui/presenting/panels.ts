import type { CSSProperties } from "react";
import type { Derivation } from "../../derivation/derivation.ts";

/** From left to right, with their shares of the width and the least they need. The trail is always shown. */
export const PANELS = {
  clauses: { title: "Clauses", share: 28, least: "min(16.5rem, 31vw)" },
  derivation: { title: "Derivation", share: 28, least: "0" },
  picture: { title: "Picture", share: 72, least: "0" },
  rules: { title: "Rules", share: 36, least: "min(16.5rem, 27vw)" },
} as const;

export type PanelName = keyof typeof PANELS;

export const PANEL_NAMES = Object.keys(PANELS) as PanelName[];

const USUAL: readonly PanelName[] = ["clauses", "picture"];

/** Those of a presentation or an embedded page. */
export function chosenPanels(panels: Derivation["panels"]): readonly PanelName[] {
  const known = PANEL_NAMES.filter((name) => panels?.includes(name));
  return known.length > 0 ? known : USUAL;
}

/** Lets the stylesheet give the picture the whole width at a step that needs it. */
const PICTURE_ALONE = {
  "--picture-grid": '"trail" auto "picture" minmax(0, 1fr) / minmax(0, 1fr)',
  "--beside-picture": "none",
};

export function gridFor(panels: readonly PanelName[]): CSSProperties {
  // The two lists share a column when there is a picture to make room for.
  const stacked = panels.includes("clauses") && panels.includes("derivation") && panels.length > 2;
  const upper = stacked ? panels.filter((name) => name !== "derivation") : panels;
  const lower = upper.map((name) => (stacked && name === "clauses" ? "derivation" : name));
  const columns = upper.map((name) => `minmax(${PANELS[name].least}, ${PANELS[name].share}fr)`).join(" ");
  const rows = `"${upper.map(() => "trail").join(" ")}" auto "${upper.join(" ")}" fit-content(46%) "${lower.join(" ")}" minmax(0, 1fr)`;
  return { "--chosen-grid": `${rows} / ${columns}`, ...(panels === USUAL && PICTURE_ALONE) } as CSSProperties;
}
