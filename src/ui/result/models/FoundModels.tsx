import { type ReactNode, useMemo } from "react";
import { reachedBy } from "../../../systems/goals/wording.ts";
import { exclusionsIn, modelDescriber } from "../../../teaching/models/found.ts";
import { Sentence } from "../../notation/Sentence.tsx";
import { useScene } from "../../session/store.ts";
import { More } from "../More.tsx";
import "./models.css";

export const MAX_SHOWN = 200;

/** The models that steps have excluded, each with the clause that did it. */
export function FoundModels(): ReactNode {
  const { state, problem, derivation } = useScene();
  const { source } = derivation;
  const describe = useMemo(() => modelDescriber({ problem, source }), [problem, source]);
  const all = exclusionsIn(state);
  const isOptimum = problem.goal?.kind === "optimum";
  if (all.length === 0) return null;
  // The best model is the last one.
  const skipped = isOptimum ? Math.max(0, all.length - MAX_SHOWN) : 0;
  return (
    <>
      <ol aria-label={isOptimum ? "Bounds" : "Blocked models"} start={skipped + 1}>
        {all.slice(skipped, skipped + MAX_SHOWN).map((exclusion) => (
          <li key={exclusion.number}>
            {isOptimum && (
              <strong>
                <Sentence phrase={[...reachedBy(state.calculus, exclusion), ": "]} />
              </strong>
            )}
            <Sentence phrase={describe(exclusion)} />{" "}
            <span className="hint">
              {isOptimum ? "then the bound" : "blocked by"} {state.clauses.nameOf(exclusion)}
              {isOptimum && <Sentence phrase={[", ", { clause: exclusion.clause }]} />}
            </span>
          </li>
        ))}
      </ol>
      {!isOptimum && <More total={all.length} shown={MAX_SHOWN} />}
    </>
  );
}
