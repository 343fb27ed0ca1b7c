import { type ReactNode, useState } from "react";
import type { Posed } from "../../derivation/exercise.ts";
import { kindOf } from "../../exercises/registry.ts";
import { situationOf } from "../../exercises/situation.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { Step } from "../../kernel/step.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { Schema, Sentence } from "../notation/Sentence.tsx";
import { Term } from "../reference/Term.tsx";
import { StepFields } from "../rules/StepFields.tsx";
import { useScene } from "../session/store.ts";
import { tryAnswer, tryStep } from "./attempts.ts";
import { offeredRules } from "./offered.ts";
import { useWork } from "./work.ts";

/** The form goes with the state, and the keyboard should not lose its place. */
function tryAndKeepFocus(button: HTMLElement, step: Step): void {
  button
    .closest(".own-step")
    ?.querySelector<HTMLElement>("[aria-pressed=true]")
    ?.focus({ preventScroll: true });
  tryStep(step);
}

/** The rule panel of an exercise. It tells nothing about a step until that is tried. */
export function OwnStep({ posed }: { readonly posed: Posed }): ReactNode {
  const scene = useScene();
  const title = useRuleTitle();
  const offered = offeredRules(scene);
  const open = useWork(({ openRule }) => (offered.length === 1 ? offered[0] : openRule));
  const { state, derivation } = scene;
  const [openedIn, setOpenedIn] = useState<object>();
  if (derivation.position < posed.exercise.from) return null;
  const { work } = kindOf(posed.exercise);
  const claim = work.by === "steps" && work.claim?.(situationOf(posed));
  return (
    <section className="panel rules own-step" aria-label="Rules">
      <h2>
        Your step {offered.length > 1 && <span className="aside">click a literal, or choose a rule</span>}
      </h2>
      <div className="list">
        <div className="actions">
          {offered.map((rule) => (
            <button
              key={rule}
              type="button"
              aria-pressed={rule === open}
              onClick={() => {
                useWork.setState({ openRule: rule === open ? undefined : rule });
                setOpenedIn(state);
              }}
            >
              {title(rule)}
            </button>
          ))}
          {claim && (
            <button type="button" onClick={() => tryAnswer(claim.answer)}>
              <Sentence phrase={claim.label} />
            </button>
          )}
        </div>
        {open && (
          <div className="rule-card">
            {/* A lesson gives its rules in words. */}
            {!derivation.lesson && (
              <p className="transition">
                <Term term={open}>
                  <Schema>{ruleOf(state, { rule: open }).transition}</Schema>
                </Term>
              </p>
            )}
            <StepFields
              key={`${open} ${derivation.position} ${state.trail.last?.hash} ${state.clauses.hash}`}
              scene={scene}
              rule={open}
              takesFocus={openedIn === state}
            >
              {(step) => (
                <div className="actions">
                  <button
                    type="submit"
                    className="primary"
                    disabled={!step}
                    onClick={({ currentTarget }) => step && tryAndKeepFocus(currentTarget, step)}
                  >
                    Try this step
                  </button>
                </div>
              )}
            </StepFields>
          </div>
        )}
      </div>
    </section>
  );
}
