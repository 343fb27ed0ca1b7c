import { clash } from "../../analysis/wording.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { StepWith } from "../../kernel/step.ts";
import { type Clause, negateAll } from "../../logic/clause.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import { WORDING as DPLL } from "../abstract-dpll/wording.ts";
import type { NarratedScene, RuleWording } from "../family.ts";
import { isWrittenAsSet, writtenConflict } from "./notation.ts";
import type { ConflictRuleName } from "./rules/index.ts";
import type { ConflictOrNo } from "./state.ts";

const becomes = (subject: Phrase, clause: Clause, { derivation: { settings } }: NarratedScene): Phrase =>
  isWrittenAsSet(settings)
    ? say`the set $C$ of the literals that clash is ${writtenConflict(clause, settings)}`
    : say`${subject} becomes the conflict clause $C$`;

const conflict: RuleWording<"clause", ConflictOrNo> = {
  tone: "conflict",
  narrate({ clause }, scene) {
    const name = nameOf(scene.state.clauses, clause);
    const fact = clause.length === 0 ? say`${name} is empty` : say`Every literal of ${name} is false`;
    return say`${fact}, so ${becomes(say`it`, clause, scene)}.`;
  },
  comment: ({ clause }, { shown }) => say`${shown(clause)} is false`,
  action: ({ clause }, title, { clauses }) => say`${title} ${nameOf(clauses, clause)}`,
};

const theoryConflict: RuleWording<"clause", ConflictOrNo> = {
  tone: "theory",
  narrate: ({ clause }, scene) =>
    say`${clash(negateAll(clause))}, so ${becomes(say`the lemma that says so`, clause, scene)}.`,
  comment: ({ clause }) => say`the lemma ${{ clause }} is false`,
};

function resolved(
  { literal }: StepWith<"literal">,
  by: Phrase,
  { state, derivation }: NarratedScene<ConflictOrNo>,
): Phrase {
  return say`Resolving on ${{ literal }} with ${by} gives ${writtenConflict(state.own?.clause ?? [], derivation.settings)}.`;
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
