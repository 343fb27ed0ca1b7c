import { clash } from "../../analysis/wording.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { StepWith } from "../../kernel/step.ts";
import { negateAll } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { WORDING as DPLL } from "../abstract-dpll/wording.ts";
import type { NarratedScene, RuleWording } from "../family.ts";
import type { ConflictRuleName } from "./rules/index.ts";
import type { ConflictOrNo } from "./state.ts";

const conflict: RuleWording<"clause", ConflictOrNo> = {
  tone: "conflict",
  narrate: ({ clause }, { state }) =>
    clause.length === 0
      ? say`${nameOf(state.clauses, clause)} is empty, and becomes the conflict clause $C$.`
      : say`Every literal of ${nameOf(state.clauses, clause)} is false, so it becomes the conflict clause $C$.`,
  comment: ({ clause }, { shown }) => say`${shown(clause)} is false`,
  action: ({ clause }, title, { clauses }) => say`${title} ${nameOf(clauses, clause)}`,
};

const theoryConflict: RuleWording<"clause", ConflictOrNo> = {
  tone: "theory",
  narrate: ({ clause }) => say`${clash(negateAll(clause))}, so the lemma that says so becomes $C$.`,
  comment: ({ clause }) => say`the lemma ${{ clause }} is false`,
};

function resolved(
  { literal }: StepWith<"literal">,
  by: Phrase,
  { state }: NarratedScene<ConflictOrNo>,
): Phrase {
  return say`Resolving on ${{ literal }} with ${by} gives ${{ clause: state.own?.clause ?? [] }}.`;
}

const explain: RuleWording<"literal" | "clause", ConflictOrNo> = {
  tone: "cut",
  narrate: (step, scene) => resolved(step, nameOf(scene.state.clauses, step.clause), scene),
  comment: ({ clause }, { shown }) => say`with ${shown(clause)}`,
};

const theoryExplain: RuleWording<"literal" | "clause", ConflictOrNo> = {
  tone: "cut",
  narrate: (step, scene) => resolved(step, say`the lemma ${{ clause: step.clause }}`, scene),
  comment: ({ clause }) => say`with the lemma ${{ clause }}`,
};

const backjump: RuleWording<"literal" | "level", ConflictOrNo> = {
  tone: "cut",
  narrate({ level, literal }, { state: { trail, clauses } }) {
    const clause = trail.last?.reason?.clause ?? [literal];
    const note = clauses.find(clause)
      ? []
      : say` That clause is not in $N$, so it cannot explain the literal later.`;
    return say`Back at level ${level}, ${{ clause }} is unit and gives ${{ literal }}, and $C$ is $no$ again.${note}`;
  },
  comment: ({ level }) => say`to level ${String(level)}`,
  action: ({ level }, title) => say`${title} to level ${level}`,
};

export const WORDING: Readonly<Record<ConflictRuleName, RuleWording<never, ConflictOrNo>>> = {
  UnitPropagate: DPLL.UnitPropagate,
  PureLiteral: DPLL.PureLiteral,
  Decide: DPLL.Decide,
  TheoryPropagate: DPLL.TheoryPropagate,
  Conflict: conflict,
  TheoryConflict: theoryConflict,
  Explain: explain,
  TheoryExplain: theoryExplain,
  Backjump: backjump,
  Fail: { tone: "conflict", narrate: () => [] },
  Learn: DPLL.Learn,
  Forget: DPLL.Forget,
  Restart: { tone: "plain", narrate: () => say`Only level 0 stays on the trail, and $C$ is $no$.` },
};
