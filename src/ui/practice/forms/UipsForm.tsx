import type { ReactNode } from "react";
import { GraphView } from "../../graph/GraphView.tsx";
import { PickingContext } from "../../graph/picking.ts";
import { LiteralChoices, usePicking } from "./literals.tsx";
import { type FormProps, Sheet } from "./Sheet.tsx";

export function UipsForm({ posed }: FormProps): ReactNode {
  const picking = usePicking(posed);
  const graph = (
    <PickingContext value={picking}>
      <GraphView />
    </PickingContext>
  );
  return (
    <Sheet
      answer={{ literals: picking.picked }}
      legend="Tick every UIP, here or in the graph"
      picture={graph}
    >
      <LiteralChoices {...picking} />
    </Sheet>
  );
}
