import type { ReactNode } from "react";
import type { Scene } from "../../teaching/scene.ts";
import { useExample } from "./use-example.ts";

/** Before there is a graph, its room introduces the example. */
export function Placeholder({ scene: { derivation } }: { readonly scene: Scene }): ReactNode {
  const example = useExample(derivation);
  return (
    <div className="placeholder">
      {derivation.title && <h3>{derivation.title}</h3>}
      {example && <p className="point">{example.point}</p>}
      <p>
        The implication graph grows here: a node for each literal of the trail, and an edge from each cause to
        what it implies.
      </p>
      {example && <p className="hint">From {example.credit}.</p>}
    </div>
  );
}
