import { type ReactNode, useState } from "react";
import { printClause } from "../../logic/print.ts";
import { maySplit } from "../../search/strategies.ts";
import type { Scene } from "../../teaching/scene.ts";
import { splitFor } from "../../teaching/splitting.ts";

interface Props {
  readonly scene: Scene;
  readonly onSplit: (text: string) => void;
}

/** Asks the theory for the split that it would want on this trail. */
export function SplitRequest({ scene, onSplit }: Props): ReactNode {
  const [wantsNone, setWantsNone] = useState(false);
  const ask = (): void => {
    const split = splitFor(scene);
    if (split) onSplit(printClause(scene.problem, split));
    setWantsNone(!split);
  };
  return (
    <p className="hint">
      The clause may have new atoms.{" "}
      {wantsNone
        ? "The theory needs no split on this trail."
        : maySplit(scene.problem) && (
            <button type="button" className="bare link" onClick={ask}>
              Ask the theory for a split
            </button>
          )}
    </p>
  );
}
