import { type ReactNode, useState } from "react";
import type { Member } from "../../kernel/clause-set.ts";
import { conditionsOf } from "../../kernel/reducer.ts";
import type { Step } from "../../kernel/step.ts";
import { atomOf, type Literal } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { resolveStep } from "../../systems/resolution/candidates.ts";
import { clashes } from "../../systems/resolution/rules/resolvent.ts";
import type { Scene } from "../../teaching/scene.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { takeStep } from "../session/stepping.ts";
import { dropPicked, resolveOn, usePicked } from "./picking.ts";

function Choice({ phrase, onClick }: { readonly phrase: Phrase; readonly onClick: () => void }): ReactNode {
  return (
    <button type="button" onClick={onClick}>
      <Sentence phrase={phrase} />
    </button>
  );
}

/** The reducer's objection to the step that drops every clashing pair. */
function whyNotAtOnce({ state }: Scene, first: Member, second: Member, clashing: readonly Literal[]): Phrase {
  const step = resolveStep({ literal: clashing[0], first, second });
  const clause = step.clause?.filter(
    (literal) => !clashing.includes(literal) && !clashing.includes(-literal),
  );
  const refusal = conditionsOf(state, { ...step, clause }).find(({ holds }) => !holds);
  return refusal ? say`Not ${{ clause: clause ?? [] }}: ${refusal.detail()}.` : [];
}

function PairPrompt({ scene, first, second }: { scene: Scene; first: Member; second: Member }): ReactNode {
  const [asksWhy, setAsksWhy] = useState(false);
  const { clauses } = scene.state;
  const clashing = clashes(first.clause, second.clause);
  const pair = `${clauses.nameOf(first)} and ${clauses.nameOf(second)}`;
  if (clashing.length === 0)
    return <p>{pair} have no resolvent: neither has the negation of a literal of the other. Pick another.</p>;
  return (
    <>
      <p>
        {asksWhy ? (
          <Sentence phrase={whyNotAtOnce(scene, first, second, clashing)} />
        ) : (
          `${pair} clash more than once. Resolve`
        )}
      </p>
      {clashing.map((literal) => (
        <Choice
          key={literal}
          phrase={say`on ${{ literal: atomOf(literal) }}`}
          onClick={() => resolveOn(literal, first, second)}
        />
      ))}
      {!asksWhy && (
        <Choice phrase={[clashing.length === 2 ? "on both?" : "on all?"]} onClick={() => setAsksWhy(true)} />
      )}
    </>
  );
}

/** What to click next, and what else can be done with the clause that is picked. */
export function PickPrompt({ scene }: { readonly scene: Scene }): ReactNode {
  const { first, literal, second } = usePicked(scene);
  const title = useRuleTitle();
  const { state } = scene;
  if (!first) return <p className="hint">Click two clauses to resolve them.</p>;
  const name = state.clauses.nameOf(first);
  const hasPartner = (literal ? [literal] : first.clause).some((each) => state.clauses.occurs(-each));
  const wanted = literal ? say`has ${{ literal: -literal }}` : say`clashes with ${name}`;
  const deletion = { rule: "Delete", clause: first.clause };
  const offer = (step: { rule: string; literal?: Literal }, subject: Phrase): ReactNode => (
    <Choice
      phrase={say`${title(step.rule as Step["rule"])} ${subject}`}
      onClick={() => takeStep(step as Step)}
    />
  );
  return (
    <>
      {second ? (
        <PairPrompt key={second.id} scene={scene} first={first} second={second} />
      ) : (
        <>
          <p>
            <Sentence
              phrase={hasPartner ? say`Now click a clause that ${wanted}.` : say`No clause ${wanted}.`}
            />
          </p>
          {literal && offer({ rule: "Eliminate", literal: atomOf(literal) }, [{ literal: atomOf(literal) }])}
          {conditionsOf(state, deletion).every(({ holds }) => holds) && offer(deletion, [name])}
        </>
      )}
      <button type="button" className="bare link" onClick={dropPicked}>
        Cancel
      </button>
    </>
  );
}
