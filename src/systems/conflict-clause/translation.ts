// The engine's run as steps over ⟨M, N, C⟩. Both keep the same M. The engine adds each theory lemma to its N,
// whereas here a lemma stays outside N and is used through the theory's rules.
import { splitByLevel } from "../../analysis/analysis.ts";
import { allTrue, classifyClauses, membersOf } from "../../analysis/clause-status.ts";
import { isTheoryLemma } from "../../analysis/step-kinds.ts";
import { effectsOf, ruleOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep, Evidence, Step } from "../../kernel/step.ts";
import type { TrailEntry } from "../../kernel/trail.ts";
import { type Clause, isSubset, type Literal } from "../../logic/clause.ts";
import type { EngineTranslation, TranslationContext } from "../family.ts";
import {
  byReason,
  causesOfFalse,
  learnConflict,
  learnReason,
  learnsConflict,
  longestJump,
  nextAtConflict,
} from "./moves.ts";
import type { ConflictOrNo, ConflictState } from "./state.ts";

const USUAL: TranslationContext = { settings: { scheme: "first-uip", beforeFail: "never" }, learns: true };

/** The evidence of each lemma in the engine's N, by the very array that N holds. */
const lemmaEvidence = new WeakMap<Clause, Evidence | undefined>();

/** The steps for one of the engine's, and the state that they have led to so far. */
class Expansion {
  readonly steps: AnyStep[] = [];

  constructor(
    private state: ConflictState,
    private readonly source: State,
    private readonly context: TranslationContext,
  ) {}

  expand(step: Step): void {
    if (step.rule === "Backjump") this.backjump(step);
    else if (step.rule === "Fail") this.fail(step.clause);
    else if (step.rule === "Learn" || step.rule === "LazyTheoryLearn") this.learn(step);
    else if (step.rule === "Forget") this.forget(step);
    else if (step.rule === "Restart") this.take(learnConflict(this.state), step);
    else if ("literal" in step && this.state.trail.isTrue(step.literal)) return;
    else if (step.rule === "UnitPropagate") this.take(this.using(step, "TheoryPropagate"));
    else this.take(step);
  }

  private take(...steps: (AnyStep | undefined)[]): void {
    for (const step of steps) {
      if (!step) continue;
      this.state = ruleOf(this.state, step).effect(this.state, step) as ConflictState;
      this.steps.push(step);
    }
  }

  /** A step that names a clause of the engine's N. */
  private using(step: AnyStep & { clause: Clause }, theoryRule: string): AnyStep {
    const { clauses, trail } = this.state;
    if (clauses.find(step.clause)) return step;
    const held = this.source.clauses.find(step.clause)?.clause;
    if (held && lemmaEvidence.has(held))
      return { ...step, rule: theoryRule, evidence: lemmaEvidence.get(held) };
    // The engine has dropped literals of level 0 that nothing could explain here.
    const isSpare = (literal: Literal): boolean =>
      trail.isFalse(literal) && trail.entryOf(literal)?.level === 0;
    const longer = membersOf(clauses).find(
      ({ clause }) =>
        isSubset(step.clause, clause) && clause.every((it) => step.clause.includes(it) || isSpare(it)),
    );
    return { ...step, clause: longer?.clause ?? step.clause };
  }

  private raise(clause: Clause): void {
    if (!this.state.own) this.take(this.using({ rule: "Conflict", clause }, "TheoryConflict"));
  }

  /** Explains, newest first, each literal of C that the engine's clause lacks. */
  private explainTo(target: Clause): void {
    const kept = new Set(target);
    for (;;) {
      const clause = this.state.own?.clause ?? [];
      const [literal] = causesOfFalse(
        this.state.trail,
        clause.filter((it) => !kept.has(it)),
      );
      if (!literal) return;
      if (!byReason(this.state, literal)) this.take(learnReason(this.state, literal));
      const step = byReason(this.state, literal);
      if (step) this.take(step);
      else kept.add(-literal);
    }
  }

  private backjump({ clause, conflict, literal, level }: Step<"Backjump">): void {
    this.raise(conflict ?? clause);
    const restsOnLevelZero = (): boolean =>
      splitByLevel(this.state.trail, this.state.own?.clause ?? []).level === 0;
    if (!restsOnLevelZero()) this.explainTo(clause);
    if (!longestJump(this.state)) {
      // The engine jumps by ⊥, which this Backjump cannot do.
      const refuting = this.state.own?.clause ?? [];
      this.take(learnConflict(this.state), { rule: "Restart" });
      this.fail(refuting);
      return;
    }
    if (learnsConflict(this.state, this.context)) this.take(learnConflict(this.state));
    this.take({ rule: "Backjump", literal, level });
  }

  private fail(clause: Clause): void {
    this.raise(clause);
    while (!this.state.failedOn) this.take(nextAtConflict(this.state, this.context));
  }

  private learn(step: Step<"Learn" | "LazyTheoryLearn">): void {
    const { clause, evidence } = step;
    const { trail, clauses, own, calculus } = this.state;
    if (!trail.falsifies(clause)) {
      // It follows a Backjump, before which C was learned, unless a person took that.
      const isKnown = clauses.find(clause) || trail.last?.reason?.clause.length !== clause.length;
      if (!isKnown && calculus.learnWhat !== "conflict") this.take({ ...step, rule: "Learn" });
    } else if (!own && isTheoryLemma(step)) {
      lemmaEvidence.set(clause, evidence);
      this.take({ rule: "TheoryConflict", clause, evidence });
      // From now on the engine may decide any atom of the lemma.
      if (!clause.every((it) => clauses.hasAtomOf(it))) this.take(learnConflict(this.state));
    } else {
      const first = evidence?.[0]?.[0];
      if (typeof first === "object" && "clause" in first) this.raise(first.clause);
      this.explainTo(clause);
      this.take(this.state.own ? learnConflict(this.state) : clauses.find(clause) ? undefined : step);
    }
  }

  /** The engine may hold a clause twice, or alone. */
  private forget(step: Step<"Forget">): void {
    const { clauses } = this.source;
    const isLastCopy = clauses.find(step.clause) === clauses.findNewest(step.clause);
    if (isLastCopy && this.state.clauses.find(step.clause)) this.take(step);
  }
}

/** With C = no: a step that keeps the engine from a conflict that could not be explained here. */
function preparation(state: ConflictState): AnyStep | undefined {
  const { trail, calculus } = state;
  const lacksReason = ({ literal, reason }: TrailEntry): boolean => !!reason && !byReason(state, literal);
  if (calculus.learnWhat === "conflict") {
    const isOver = (): boolean => !calculus.theory && allTrue(classifyClauses(state));
    const mayStick = trail.entries().some((entry) => entry.level > 0 && lacksReason(entry));
    if (mayStick && !isOver()) return { rule: "Restart" };
  } else if (calculus.theory) {
    // A reason that is learned later is unknown to the engine, whose last M might then leave it open.
    const entry = trail.entries().find(lacksReason);
    if (entry) return learnReason(state, entry.literal);
  }
  return trail.entries().some((entry) => entry.level > 0 && isNoLongerPure(state, entry))
    ? { rule: "Restart" }
    : undefined;
}

/** A pure literal has no reason, so it must not take part in a conflict. A clause learned since may draw it in. */
function isNoLongerPure(state: State, entry: TrailEntry): boolean {
  if (effectsOf(state, entry).addsLiteral !== "pure") return false;
  const { trail, clauses } = state;
  const isTrueEarlier = (it: Literal): boolean =>
    trail.isTrue(it) && (trail.entryOf(it)?.index ?? 0) < entry.index;
  const needsNegation = (clause: Clause = []): boolean =>
    clause.includes(-entry.literal) && !clause.some(isTrueEarlier);
  return (
    membersOf(clauses).some(({ clause }) => needsNegation(clause)) ||
    trail.entries().some(({ reason }) => needsNegation(reason?.clause))
  );
}

export const translation: EngineTranslation<ConflictOrNo> = {
  restartKeepsLevelZero: true,
  resume: (state, context = USUAL) => (state.own ? nextAtConflict(state, context) : preparation(state)),
  stepsFor(state, step, source, context = USUAL) {
    const expansion = new Expansion(state, source, context);
    expansion.expand(step);
    return expansion.steps;
  },
};
