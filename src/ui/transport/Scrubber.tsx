import { type ReactNode, useState } from "react";
import type { Step } from "../../calculus/step.ts";
import { resolvesConflict } from "../../derivation/line.ts";
import { goTo } from "../session/stepping.ts";
import { useScene, useSession } from "../session/store.ts";

const MAX_BARS = 96;
const MAX_PLANNED = 48;

function kindOf(step: Step): string {
  if (step.rule === "Decide") return "decision";
  return resolvesConflict(step) ? "conflict" : step.rule.includes("Theory") ? "theory" : "other";
}

/** A bar for each step, or for a sample of them. Steps ahead are blank, so as to give nothing away. */
export function Scrubber(): ReactNode {
  const { line, position } = useScene().derivation;
  const planned = useSession((state) => Math.min(state.plan.steps.length, MAX_PLANNED));
  // The range must not grow under the pointer while it is dragged into the plan.
  const [heldAt, setHeldAt] = useState<number>();
  const total = heldAt ?? line.length + planned;
  const bars = Math.min(total, MAX_BARS);
  return (
    <div className="scrubber">
      <div className="bars" aria-hidden="true">
        {Array.from({ length: bars }, (_, bar) => Math.floor((bar * total) / bars)).map((index) => (
          <span
            key={index}
            data-kind={index < position ? (total > MAX_BARS ? "other" : kindOf(line.steps[index])) : "ahead"}
          />
        ))}
      </div>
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
    </div>
  );
}
