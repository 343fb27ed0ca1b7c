import { type ReactNode, useMemo } from "react";
import "./result.css";
import { refutationOf } from "../../kernel/resolution.ts";
import type { State } from "../../kernel/state.ts";
import { type Clause, sameClause } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import { type ProofLine, proofLines } from "../../pictures/proof/lines.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Sentence } from "../notation/Sentence.tsx";
import { goTo } from "../session/stepping.ts";
import { current, setView, useScene } from "../session/store.ts";

function justification(line: ProofLine, { calculus, clauses }: State): Phrase {
  if (line.kind === "input") return [`input ${clauses.nameOf(line)}`];
  if (line.kind === "theory") {
    if (calculus.theory?.checkDefinition?.(line.clause, line.certificate))
      return ["defines a fresh constant"];
    return [clauses.find(line.clause)?.split ? "split lemma" : "theory lemma"];
  }
  const { premises } = line;
  if (line.kind === "weakening")
    return premises.length === 0 ? ["a tautology"] : [`weakening of (${premises[0]})`];
  if (line.pivot) return say`(${`${premises[0]}`}) and (${`${premises[1]}`}) on ${{ literal: line.pivot }}`;
  const numbers = premises
    .slice(0, 8)
    .map((number) => `(${number})`)
    .join(" ");
  return [`resolving ${numbers}${premises.length > 8 ? ` and ${premises.length - 8} more` : ""}`];
}

/** Goes to the step that brought the lemma, where the theory's view explains it. */
async function showLemma(lemma: Clause): Promise<void> {
  const index = current().line.steps.findIndex(
    (step) =>
      "evidence" in step &&
      step.evidence
        ?.flat()
        .some(
          (premise) => typeof premise === "object" && "lemma" in premise && sameClause(premise.lemma, lemma),
        ),
  );
  if (index >= 0) await goTo(index + 1);
  setView({ tab: "theory" });
}

export function ProofView(): ReactNode {
  const { state } = useScene();
  const lines = useMemo(() => proofLines(refutationOf(state)), [state]);
  const amount = (kind: ProofLine["kind"]): number => lines.filter((line) => line.kind === kind).length;
  const lemmas = amount("theory");
  return (
    <div className="proof">
      <p className="hint">
        Resolution derives the empty clause <span className="math">⊥</span> from{" "}
        {count(amount("input"), "input clause")}
        {lemmas > 0 && ` and ${count(lemmas, "theory lemma")}`}.
      </p>
      <VirtualList label="Lines of the proof" count={lines.length} estimate={28}>
        {(index) => (
          <div
            className="proof-line"
            data-kind={lines[index].clause.length === 0 ? "empty" : lines[index].kind}
          >
            <span className="label">({index + 1})</span>
            <ClauseText clause={lines[index].clause} atMost={30} />
            <span className="why">
              <Sentence phrase={justification(lines[index], state)} />{" "}
              {lines[index].kind === "theory" && (
                <button type="button" className="bare link" onClick={() => showLemma(lines[index].clause)}>
                  why?
                </button>
              )}
            </span>
          </div>
        )}
      </VirtualList>
    </div>
  );
}
