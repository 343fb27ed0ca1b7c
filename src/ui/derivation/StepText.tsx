import { memo, type ReactNode } from "react";
import { titleOf } from "../../calculus/rules/index.ts";
import type { RuleName, Step } from "../../calculus/step.ts";
import { theoryOf } from "../../theories/registry.ts";
import { ClauseText } from "../notation/ClauseText.tsx";
import { useNotation } from "../notation/context.tsx";
import { Lit } from "../notation/Lit.tsx";

export function useRuleTitle(): (rule: RuleName) => string {
  const withTheory = theoryOf(useNotation().problem) !== undefined;
  return (rule) => titleOf(rule, withTheory);
}

/** The rule, and the literal or clause that it adds or takes away. */
export const StepText = memo(function StepText({ step }: { readonly step: Step }): ReactNode {
  const title = useRuleTitle();
  return (
    <span className="step-text">
      <span>{title(step.rule)}</span>{" "}
      {"literal" in step ? (
        <Lit literal={step.literal} />
      ) : (
        "clause" in step && step.rule !== "Fail" && <ClauseText clause={step.clause} atMost={4} />
      )}
    </span>
  );
});
