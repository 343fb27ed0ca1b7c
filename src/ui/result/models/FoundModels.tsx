import { type ReactNode, useMemo } from "react";
import type { Exclusion } from "../../../kernel/clause-set.ts";
import type { Calculus } from "../../../kernel/state.ts";
import type { Phrase } from "../../../logic/phrase.ts";
import { boundIn } from "../../../systems/goals/rules/improve.ts";
import { reachedBy } from "../../../systems/goals/wording.ts";
import { exclusionsIn, modelDescriber } from "../../../teaching/models/found.ts";
import { Sentence } from "../../notation/Sentence.tsx";
import { useScene } from "../../session/store.ts";
import { More } from "../More.tsx";
import "./models.css";

export const MAX_SHOWN = 200;

/** A value that is not attained lies beyond the model that is shown. */
const leadOf = (calculus: Calculus, exclusion: Exclusion): Phrase => [
  ...reachedBy(calculus, exclusion),
  boundIn(calculus, exclusion.clause)?.kind === "attained" ? " at " : ", starting from ",
];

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
            {isOptimum && <Sentence phrase={leadOf(state.calculus, exclusion)} />}
            <Sentence phrase={describe(exclusion)} />{" "}
            <span className="hint excluded-by">
              {isOptimum ? "bound" : "blocked by"} {state.clauses.nameOf(exclusion)}
              {isOptimum && <Sentence phrase={[", ", { clause: exclusion.clause }]} />}
            </span>
          </li>
        ))}
      </ol>
      {!isOptimum && <More total={all.length} shown={MAX_SHOWN} />}
    </>
  );
}
