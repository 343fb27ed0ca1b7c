import { splitByLevel } from "../../analysis/analysis.ts";
import { membersOf } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { type Literal, negateAll } from "../../logic/clause.ts";
import { count } from "../../logic/print.ts";
import { CANDIDATES as DPLL } from "../abstract-dpll/candidates.ts";
import type { RuleCandidates, StateScene, Suggestion } from "../family.ts";
import { byMember, byReason, causesOfFalse, learnConflict, learnReason, longestJump } from "./moves.ts";
import type { ConflictRuleName } from "./rules/index.ts";
import type { ConflictOrNo, ConflictState } from "./state.ts";

type ConflictClauseScene = StateScene<ConflictOrNo>;
type Candidates = RuleCandidates<ConflictOrNo>;

const NO_CONFLICT = "there is no conflict clause";
const PENDING = "a conflict clause is pending";

/** The candidates of a rule that, always or in a variant, waits for C = no. */
const waiting = (candidates: RuleCandidates, always = false): Candidates => ({
  ...candidates,
  suggest(scene) {
    const { own, calculus, clauses } = scene.state;
    const suggestion = candidates.suggest(scene);
    if (!own || !(always || calculus.propagateWhen === "no-conflict")) return suggestion;
    const step =
      suggestion.step ??
      (always ? { rule: "Forget", clause: membersOf(clauses)[0]?.clause ?? [] } : undefined);
    return { step, otherwise: PENDING };
  },
});

const causesIn = ({ trail, own }: ConflictState): Literal[] => causesOfFalse(trail, own?.clause ?? []);

/** The newest literal of C. Without one, any will do to show which condition fails. */
const jumpLiteral = (state: ConflictState): Literal =>
  -(causesIn(state)[0] ?? state.trail.last?.literal ?? 1);

/** Explain for a literal of M, legal or not. */
export function explainAttempt(state: State, literal: Literal): AnyStep {
  const clause =
    state.trail.entryOf(literal)?.reason?.clause ??
    membersOf(state.clauses).find((member) => member.clause.includes(literal))?.clause;
  return byMember(state, literal) ?? { rule: "Explain", literal, clause: clause ?? [literal] };
}

function suggestConflict(scene: ConflictClauseScene): Suggestion {
  const { conflicting } = scene.classified;
  const near = DPLL.Fail.suggest(scene).step?.clause;
  return {
    step: { rule: "Conflict", clause: near ?? [] },
    summary: count(conflicting.length, "false clause"),
    otherwise: scene.state.own ? PENDING : "no clause is false",
  };
}

function suggestTheoryConflict({ state, theoryStatus }: ConflictClauseScene): Suggestion {
  const lemma = theoryStatus?.lemma;
  const clause = lemma?.clause ?? negateAll(state.trail.literals());
  const step = { rule: "TheoryConflict", clause, evidence: lemma?.evidence };
  if (!theoryStatus) return { step, otherwise: "there is no theory" };
  return { step, otherwise: state.own ? PENDING : "the theory sees no conflict" };
}

function suggestExplain({ state }: ConflictClauseScene): Suggestion {
  for (const literal of causesIn(state)) {
    const step = byMember(state, literal);
    if (step) return { step };
  }
  const step = explainAttempt(state, -jumpLiteral(state));
  return { step, otherwise: state.own ? "no clause explains a literal" : NO_CONFLICT };
}

function suggestTheoryExplain({ state, theoryStatus }: ConflictClauseScene): Suggestion {
  const rule = "TheoryExplain";
  const found = causesIn(state)
    .map((literal) => byReason(state, literal))
    .find((step) => step?.rule === rule);
  if (found) return { step: found };
  const literal = -jumpLiteral(state);
  const step = { rule, literal, clause: [literal] };
  if (!theoryStatus) return { step, otherwise: "there is no theory" };
  if (!state.own) return { step, otherwise: NO_CONFLICT };
  const isOpen = state.own.clause.length > 0;
  return { step, isOpen, otherwise: isOpen ? "choose a literal" : "the conflict clause is empty" };
}

function suggestBackjump({ state }: ConflictClauseScene): Suggestion {
  const { level, newest, below } = splitByLevel(state.trail, state.own?.clause ?? []);
  const step = longestJump(state) ?? { rule: "Backjump", literal: jumpLiteral(state), level: below };
  if (!state.own) return { step, otherwise: NO_CONFLICT };
  return {
    step,
    otherwise: level === 0 ? "no literal is above level 0" : `${newest.length} literals at level ${level}`,
  };
}

function suggestLearn({ state }: ConflictClauseScene): Suggestion {
  const step = learnConflict(state);
  if (step) return { step, summary: "the conflict clause" };
  if (state.calculus.learnWhat === "conflict") {
    const clause = state.own?.clause ?? state.trail.last?.reason?.clause ?? [];
    return { step: { rule: "Learn", clause }, otherwise: state.own ? "the clause is known" : NO_CONFLICT };
  }
  const lacking = [...causesIn(state), state.trail.last?.literal ?? 0]
    .map((literal) => (literal && !byReason(state, literal) ? learnReason(state, literal) : undefined))
    .find(Boolean);
  return lacking
    ? { step: lacking, summary: "a literal’s reason" }
    : { isOpen: true, otherwise: "choose a clause" };
}

/** Learn wants a new clause. A tautology follows from anything, and so does a longer copy of a clause. */
function learnable(scene: ConflictClauseScene): AnyStep[] {
  const { clauses, trail } = scene.state;
  const held = membersOf(clauses).map(({ clause }) => clause);
  const atoms = [...new Set([...held.flat(), ...trail.literals()].map(Math.abs))];
  const fresh = [
    ...atoms.map((atom) => [atom, -atom]),
    ...held.slice(0, 8).flatMap((clause) =>
      atoms
        .flatMap((atom) => [atom, -atom])
        .filter((it) => !clause.includes(it))
        .map((it) => [...clause, it]),
    ),
  ].find((clause) => !clauses.find(clause));
  return [suggestLearn(scene).step ?? [], fresh ? { rule: "Learn", clause: fresh } : []].flat();
}

export const CANDIDATES: Readonly<Record<ConflictRuleName, Candidates>> = {
  UnitPropagate: waiting(DPLL.UnitPropagate),
  PureLiteral: DPLL.PureLiteral,
  Decide: waiting(DPLL.Decide),
  TheoryPropagate: waiting(DPLL.TheoryPropagate),
  Conflict: { suggest: suggestConflict },
  TheoryConflict: { suggest: suggestTheoryConflict },
  Explain: { suggest: suggestExplain },
  TheoryExplain: { suggest: suggestTheoryExplain },
  Backjump: { suggest: suggestBackjump, forcedLiteral: jumpLiteral },
  Fail: {
    suggest: ({ state }) => ({
      step: { rule: "Fail" },
      otherwise: state.own ? "the trail has decisions" : NO_CONFLICT,
    }),
  },
  Learn: { suggest: suggestLearn, all: learnable },
  Forget: waiting(DPLL.Forget, true),
  Restart: DPLL.Restart,
};
