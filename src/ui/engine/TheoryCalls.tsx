import type { ReactNode } from "react";
import { titleOf } from "../../calculus/rules/index.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { Call } from "../../search/inspect-theory.ts";
import { STRATEGIES } from "../../search/strategies.ts";
import type { EngineScene } from "../../teaching/engine-scene.ts";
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

function Heading({ scene, at }: { readonly scene: EngineScene; readonly at: number }): ReactNode {
  const { line, position } = scene.derivation;
  const step = line.steps[at - 1];
  const silent = at === position && scene.inspection.calls.at(-1)?.position !== position;
  return (
    <p className="call-heading" data-now={at === position || undefined}>
      {at === position && "Now: "}
      {step
        ? `${at === position ? "after" : "After"} step ${at.toLocaleString("en")}, ${titleOf(step.rule, true)} `
        : "At the start"}
      {step && "literal" in step && <Lit literal={step.literal} maxLength={40} />}
      {silent && " · no calls"}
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
  const { calls } = scene.inspection;
  const groups = calls.at(-1)?.position === position ? calls : [...calls, { position, calls: [] }];
  const rows = groups.flatMap((group) =>
    [undefined, ...group.calls].map((call) => ({ at: group.position, call })),
  );
  return (
    <>
      <p className="engine-summary">{habitOf(scene)}</p>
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
          const { at, call } = rows[index];
          return call ? <CallRow call={call} now={at === position} /> : <Heading scene={scene} at={at} />;
        }}
      </VirtualList>
    </>
  );
}
