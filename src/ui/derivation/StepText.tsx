import { memo, type ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { Calculus } from "../../kernel/state.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { plainClause, plainLiteral } from "../../pictures/plain-text.ts";
import { ruleTitle } from "../../systems/systems.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { ClauseText } from "../notation/ClauseText.tsx";
import { useNotation } from "../notation/context.tsx";
import { Lit } from "../notation/Lit.tsx";
import { useSession } from "../session/store.ts";

const useCalculus = (): Calculus => useSession(({ derivation }) => (derivation as Derivation).line.calculus);

export function useRuleTitle(): (rule: RuleName) => string {
  const calculus = useCalculus();
  return (rule) => ruleTitle(calculus, rule);
}

/** The rule, and the literal or clause that it adds or takes away. */
export const StepText = memo(function StepText({ step }: { readonly step: Step }): ReactNode {
  const title = useRuleTitle();
  const calculus = useCalculus();
  const speller = spellerFor(useNotation());
  const named =
    "literal" in step
      ? plainLiteral(speller, step.literal)
      : "clause" in step
        ? plainClause(speller, step.clause)
        : undefined;
  return (
    // A row has one line, and its tooltip has the rest.
    <span className="step-text" title={named}>
      <span>{title(step.rule)}</span>{" "}
      {"literal" in step ? (
        <Lit literal={step.literal} />
      ) : (
        "clause" in step &&
        !effectsOf({ calculus }, step).fails && <ClauseText clause={step.clause} atMost={4} />
      )}
    </span>
  );
});
