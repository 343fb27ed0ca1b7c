import { memo, type ReactNode } from "react";
import type { RuleName, Step } from "../../kernel/step.ts";
import { printClause } from "../../logic/print.ts";
import { titleOf } from "../../systems/abstract-dpll/rules/index.ts";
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
  const { problem } = useNotation();
  const named = "literal" in step ? [step.literal] : "clause" in step ? step.clause.slice(0, 60) : [];
  return (
    // A row has one line, and its tooltip has the rest.
    <span className="step-text" title={named.length > 0 ? printClause(problem, named) : undefined}>
      <span>{title(step.rule)}</span>{" "}
      {"literal" in step ? (
        <Lit literal={step.literal} />
      ) : (
        "clause" in step && step.rule !== "Fail" && <ClauseText clause={step.clause} atMost={4} />
      )}
    </span>
  );
});
