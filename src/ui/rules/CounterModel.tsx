import type { ReactNode } from "react";
import { ruleOf } from "../../kernel/rule.ts";
import type { Step } from "../../kernel/step.ts";
import { atomOf, type Clause } from "../../logic/clause.ts";
import type { Witness } from "../../search/solve.ts";
import type { Scene } from "../../teaching/scene.ts";
import { atomsAt } from "../../teaching/splitting.ts";
import { valuesInWords } from "../../teaching/values-in-words.ts";
import { Prose, Sentence } from "../notation/Sentence.tsx";
import { SymbolTables } from "../result/SymbolTables.tsx";

interface Props {
  readonly scene: Scene;
  readonly step: Step & { readonly clause: Clause };
  readonly witness: Witness;
}

const PREMISES = { clauses: "$N$ true and ", "other-clauses": "the other clauses true and ", theory: "" };

/** Why a clause does not follow. The clause's own atoms come first, since they make the point. */
export default function CounterModel({ scene, step, witness }: Props): ReactNode {
  const own = new Set(step.clause.map(atomOf));
  const rank = (literal: number): number =>
    atomOf(literal) - (own.has(atomOf(literal)) ? scene.problem.atomCount : 0);
  const known = new Set([...atomsAt(scene), ...own]);
  const literals = witness.literals.filter((literal) => known.has(atomOf(literal)));
  const premises = PREMISES[ruleOf(scene.state, step).entailedBy ?? "clauses"];
  return (
    <div className="counter-model">
      <p>
        <strong>Counter-model.</strong>{" "}
        <Sentence phrase={valuesInWords(literals.toSorted((a, b) => rank(a) - rank(b)))} />{" "}
        <Prose>{`This ${scene.theoryStatus ? "$T$-model " : ""}makes ${premises}the clause false, so the clause does not follow.`}</Prose>
      </p>
      {scene.theoryStatus && <SymbolTables problem={scene.problem} model={witness.model} />}
    </div>
  );
}
