import { type ReactNode, useMemo, useState } from "react";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { Call } from "../../search/inspect-theory.ts";
import { STRATEGIES } from "../../search/strategies.ts";
import { ruleTitle } from "../../systems/systems.ts";
import { type CallGroup, callGroupsOf } from "../../teaching/engine/calls.ts";
import type { EngineScene } from "../../teaching/engine/scene.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { Lit } from "../notation/Lit.tsx";
import { Sentence } from "../notation/Sentence.tsx";

function answerTo({ method, argument = 0, answer }: Call): Phrase {
  if (method === "backtrack") return say`keeps ${count(argument, "literal")}`;
  if (typeof answer === "boolean") return [answer ? "consistent" : "inconsistent"];
  if (typeof answer === "number") return answer === 0 ? say`none` : say`${{ literal: answer }} follows`;
  if (!Array.isArray(answer)) return say`done`;
  if (method === "splits")
    return answer.length === 0 ? say`none` : say`asks for ${count(answer.length, "split")}`;
  if (method !== "explain")
    return say`${listedLiterals(answer)} cannot hold${answer.length > 1 ? " together" : ""}`;
  return answer.length === 0 ? say`it always holds` : say`because ${listedLiterals(answer)}`;
}

function CallRow({ call, now }: { readonly call: Call; readonly now: boolean }): ReactNode {
  const { method, argument, answer } = call;
  const finding =
    answer === false ? "conflict" : typeof answer === "number" && answer !== 0 ? "consequence" : undefined;
  return (
    <div className="call-row" data-now={now || undefined} data-finding={finding}>
      <span>
        <span className="method">{method}</span>(
        {method === "backtrack"
          ? argument
          : argument !== undefined && <Lit literal={argument} maxLength={40} />}
        )
      </span>
      <span className="call-answer">
        <span className="unseen">answers </span>
        <Sentence phrase={answerTo(call)} />
      </span>
    </div>
  );
}

function Heading({ scene, group }: { readonly scene: EngineScene; readonly group: CallGroup }): ReactNode {
  const { line, position } = scene.derivation;
  const { position: at, confirming, items } = group;
  const step = line.steps[at - 1];
  if (confirming && "literal" in step) {
    return (
      <p className="call-heading" data-now={at === position || undefined}>
        <Sentence
          phrase={say`A fresh solver confirms step ${at}, T-Propagate ${{ literal: step.literal }}`}
        />
      </p>
    );
  }
  return (
    <p className="call-heading" data-now={at === position || undefined}>
      {at === position && "Now: "}
      {step
        ? `${at === position ? "after" : "After"} step ${at.toLocaleString("en")}, ${ruleTitle(line.calculus, step.rule)} `
        : "At the start"}
      {step && "literal" in step && <Lit literal={step.literal} maxLength={40} />}
      {items.length === 0 && " · no calls"}
    </p>
  );
}

function habitOf({ derivation }: EngineScene): string {
  const { theory } = STRATEGIES[derivation.strategy];
  if (theory?.propagation === "exhaustive")
    return "The engine tells the solver each literal at once. To find every consequence, it also tries each open literal and backtracks.";
  return theory?.asksAbout === "full-models"
    ? "The engine tells the solver nothing until every atom has a value."
    : "The engine tells the solver the new literals once no clause is unit or false.";
}

export function TheoryCalls({ scene }: { readonly scene: EngineScene }): ReactNode {
  const { position } = scene.derivation;
  const [folded, setFolded] = useState(true);
  const rows = useMemo(
    () =>
      callGroupsOf(scene, folded).flatMap((group) =>
        [undefined, ...group.items].map((item) => ({ group, item })),
      ),
    [scene, folded],
  );
  return (
    <>
      <p className="engine-summary">
        {habitOf(scene)}{" "}
        {!folded && (
          <button type="button" className="bare link" onClick={() => setFolded(true)}>
            Fold the tries
          </button>
        )}
      </p>
      <div className="call-row heading" aria-hidden="true">
        <span>The engine calls</span>
        <span>The theory solver answers</span>
      </div>
      <VirtualList
        key={position}
        label="Calls, the newest last"
        count={rows.length}
        estimate={26}
        focus={rows.length - 1}
      >
        {(index) => {
          const { group, item } = rows[index];
          const now = group.position === position;
          if (!item) return <Heading scene={scene} group={group} />;
          if ("method" in item) return <CallRow call={item} now={now} />;
          return (
            <div className="call-row" data-now={now || undefined}>
              <button type="button" className="bare link" onClick={() => setFolded(false)}>
                {count(item.probes.length, "call")} that try open literals
              </button>
              <span>nothing follows from these</span>
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
