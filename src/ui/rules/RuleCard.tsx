import { type ReactNode, useState } from "react";
import { conditionsOf } from "../../kernel/reducer.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { RuleName } from "../../kernel/step.ts";
import type { Applicability } from "../../teaching/applicable-rules.ts";
import type { Scene } from "../../teaching/scene.ts";
import { lazy } from "../loading/lazy.tsx";
import { Schema } from "../notation/Sentence.tsx";
import { Term } from "../reference/Term.tsx";
import { ConditionList } from "./ConditionList.tsx";
import { Judged } from "./Judged.tsx";

const StepForm = lazy(() => import("./StepForm.tsx"));

interface Props {
  readonly scene: Scene;
  /** What the user has begun by hand goes when this changes. The card itself stays, which makes a step quicker. */
  readonly stateKey: string;
  readonly rule: RuleName;
  readonly offer: Applicability;
}

/** A rule's schema, and its conditions for the step on offer or for one that the user puts together. */
export function RuleCard({ scene, stateKey, rule, offer }: Props): ReactNode {
  const [begunAt, setBegunAt] = useState<string>();
  const byHand = begunAt === stateKey;
  if (begunAt && !byHand) setBegunAt(undefined);
  const { transition, fields } = ruleOf(scene.state, { rule });
  const choosing = !scene.state.failedOn && Object.keys(fields).length > 0;
  const other = choosing && (
    <button type="button" onClick={() => setBegunAt(stateKey)}>
      Choose…
    </button>
  );
  return (
    <div className="rule-card">
      <p className="transition">
        <Term term={rule}>
          <Schema>{transition}</Schema>
        </Term>
      </p>
      {/* At fail the reducer refuses a step before it looks at its fields. */}
      {scene.state.failedOn && <ConditionList conditions={conditionsOf(scene.state, { rule })} />}
      {choosing && (byHand || !offer.step || offer.status === "open") ? (
        <StepForm key={stateKey} scene={scene} rule={rule} start={offer.step} takesFocus={byHand} />
      ) : (
        offer.step && (
          <Judged scene={scene} step={offer.step} trusted={offer.status === "applies"}>
            {other}
          </Judged>
        )
      )}
    </div>
  );
}
