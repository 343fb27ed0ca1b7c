import { type ReactNode, useState } from "react";
import { resolvesConflict } from "../../analysis/step-kinds.ts";
import type { StepHistory } from "../../derivation/step-history.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { Step } from "../../kernel/step.ts";
import { familyOf } from "../../systems/systems.ts";
import { goTo } from "../session/stepping.ts";
import { useScene, useSession } from "../session/store.ts";

const MAX_BARS = 96;
const MAX_PLANNED = 48;

function kindOf(line: StepHistory, step: Step): string {
  const { addsLiteral, byTheory, addsAtoms, opensConflict } = effectsOf(line, step);
  if (addsLiteral === "decision") return "decision";
  // One bar for a conflict, where Next conflict halts.
  const isConflict = familyOf(line.calculus.system).heldConflict
    ? opensConflict
    : resolvesConflict(line, step);
  return isConflict ? "conflict" : byTheory && !addsAtoms ? "theory" : "other";
}

/** A bar for each step, or one for all of a long line. Steps ahead are blank, so as to give nothing away. */
export function Scrubber({ position }: { readonly position: number }): ReactNode {
  const { line } = useScene().derivation;
  const planned = useSession((state) => Math.min(state.plan.steps.length, MAX_PLANNED));
  // The range must not grow under the pointer while it is dragged into the plan.
  const [heldAt, setHeldAt] = useState<number>();
  const total = heldAt ?? line.length + planned;

  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`step ${position}`}
        min={0}
        max={total}
        value={position}
        onChange={(event) => goTo(event.currentTarget.valueAsNumber)}
        onPointerDown={() => setHeldAt(total)}
        onPointerUp={({ currentTarget }) => {
          setHeldAt(undefined);
          currentTarget.blur();
        }}
        onPointerCancel={() => setHeldAt(undefined)}
      />
      <div className="bars" aria-hidden="true">
        {total > MAX_BARS ? (
          <>
            <span style={{ flexGrow: position }} />
            <span data-kind="ahead" style={{ flexGrow: total - position }} />
          </>
        ) : (
          Array.from({ length: total }, (_, index) => index).map((index) => (
            <span key={index} data-kind={index < position ? kindOf(line, line.steps[index]) : "ahead"} />
          ))
        )}
      </div>
    </div>
  );
}
