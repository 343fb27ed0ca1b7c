import type { ReactNode } from "react";
import { annotate } from "../session/annotating.ts";
import { current, useDerivation } from "../session/store.ts";
import { chosenPanels, PANEL_NAMES, PANELS, type PanelName } from "./panels.ts";

export function PanelChoice(): ReactNode {
  const chosen = chosenPanels(useDerivation(({ panels }) => panels));
  const toggle = (name: PanelName): void =>
    annotate({
      ...current(),
      panels: PANEL_NAMES.filter((each) => chosen.includes(each) !== (each === name)),
    });
  return (
    <fieldset className="choices in-a-row">
      <legend>Below the trail, when presenting or embedded</legend>
      {PANEL_NAMES.map((name) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            disabled={chosen.length === 1 && chosen[0] === name}
            onChange={() => toggle(name)}
          />
          {PANELS[name].title}
        </label>
      ))}
    </fieldset>
  );
}
