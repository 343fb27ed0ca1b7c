import type { CSSProperties } from "react";
import type { Derivation } from "../../derivation/derivation.ts";

/** From left to right, with their shares of the width. The trail is always shown. */
export const PANELS = {
  clauses: { title: "Clauses", share: 28 },
  derivation: { title: "Derivation", share: 28 },
  picture: { title: "Picture", share: 72 },
  rules: { title: "Rules", share: 36 },
} as const;

export type PanelName = keyof typeof PANELS;

export const PANEL_NAMES = Object.keys(PANELS) as PanelName[];

const USUAL: readonly PanelName[] = ["clauses", "picture"];

/** Those of a presentation or an embedded page. */
export function chosenPanels(panels: Derivation["panels"]): readonly PanelName[] {
  const known = PANEL_NAMES.filter((name) => panels?.includes(name));
  return known.length > 0 ? known : USUAL;
}

export function gridFor(panels: readonly PanelName[]): CSSProperties {
  // The two lists share a column when there is a picture to make room for.
  const stacked = panels.includes("clauses") && panels.includes("derivation") && panels.length > 2;
  const upper = stacked ? panels.filter((name) => name !== "derivation") : panels;
  const lower = upper.map((name) => (stacked && name === "clauses" ? "derivation" : name));
  const columns = upper.map((name) => `minmax(0, ${PANELS[name].share}fr)`).join(" ");
  const rows = `"${upper.map(() => "trail").join(" ")}" auto "${upper.join(" ")}" minmax(0, 1fr) "${lower.join(" ")}" minmax(0, 1fr)`;
  return { "--chosen-grid": `${rows} / ${columns}` } as CSSProperties;
}
