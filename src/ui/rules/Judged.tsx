import type { ReactNode } from "react";
import { conditionsOf } from "../../kernel/reducer.ts";
import type { Step } from "../../kernel/step.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { maySplit } from "../../search/strategies.ts";
import { familyOf } from "../../systems/systems.ts";
import type { Scene } from "../../teaching/scene.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { lazy } from "../loading/lazy.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { takeStep } from "../session/stepping.ts";
import { ConditionList } from "./ConditionList.tsx";
import { useElaborated } from "./use-elaborated.ts";

const CounterModel = lazy(() => import("./CounterModel.tsx"));

interface Props {
  readonly scene: Scene;
  readonly step: Step;
  /** The step already has its evidence. */
  readonly trusted?: boolean;
  /** Further buttons. */
  readonly children?: ReactNode;
}

function actionFor({ state }: Scene, step: Step, title: string): Phrase {
  const own = familyOf(state.calculus.system).wording[step.rule].action?.(step, title, state);
  return own ?? ("literal" in step ? say`${title} ${{ literal: step.literal }}` : [title]);
}

/** Each condition of a step, ticked or crossed, and the button that takes it. */
export function Judged({ scene, step: bare, trusted, children }: Props): ReactNode {
  const title = useRuleTitle();
  const { found, stopped, stop } = useElaborated(scene, bare, trusted);
  const step = found?.step ?? bare;
  const conditions = conditionsOf(scene.state, step);
  const legal = !!found && conditions.every(({ holds }) => holds);
  return (
    <>
      <ConditionList conditions={conditions} isSearching={!found} stopped={stopped} />
      {found?.counterModel && "clause" in step && (
        <CounterModel scene={scene} step={step} witness={found.counterModel} />
      )}
      <div className="actions">
        <button
          type="submit"
          className="primary"
          disabled={!legal}
          onClick={(event) => takeAndKeepFocus(event.currentTarget, step)}
        >
          <Sentence phrase={actionFor(scene, step, title(step.rule))} />
        </button>
        {!found && !stopped && maySplit(scene.problem) && (
          <button type="button" onClick={stop}>
            Stop
          </button>
        )}
        {children}
      </div>
    </>
  );
}

/** The button goes with the state, and the keyboard should not lose its place. */
function takeAndKeepFocus(button: HTMLElement, step: Step): void {
  button.closest(".rule")?.querySelector<HTMLElement>(".rule-row")?.focus({ preventScroll: true });
  takeStep(step);
}
