import { backjumpWith, schemeJump, splitByLevel, stageOf } from "../../analysis/analysis.ts";
import { allTrue, membersOf } from "../../analysis/clause-status.ts";
import type { Member } from "../../kernel/clause-set.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep, RuleName } from "../../kernel/step.ts";
import { isDecision } from "../../kernel/trail.ts";
import { type Clause, type Literal, negateAll, sameClause } from "../../logic/clause.ts";
import { count } from "../../logic/print.ts";
import type { RuleCandidates, StateScene, Suggestion } from "../family.ts";
import { isBarredByTheory } from "./rules/pure-literal.ts";

/** The clause that is closest to being false. */
function nearest({ classified, state }: StateScene): Member | undefined {
  const undefinedIn = ({ clause }: Member): number =>
    clause.filter((literal) => state.trail.isUndefined(literal)).length;
  const open = classified.someOpen.toSorted((a, b) => undefinedIn(a) - undefinedIn(b));
  return classified.conflicting[0] ?? classified.unit[0] ?? open[0] ?? membersOf(state.clauses)[0];
}

function firstLiteral({ problem }: StateScene, suits: (literal: Literal) => boolean): Literal | undefined {
  for (let atom = 1; atom <= problem.atomCount; atom++) {
    if (suits(atom)) return atom;
    if (suits(-atom)) return -atom;
  }
  return undefined;
}

function firstUndefined(scene: StateScene): Literal | undefined {
  const { trail, clauses } = scene.state;
  return firstLiteral(scene, (literal) => clauses.hasAtomOf(literal) && trail.isUndefined(literal));
}

const someLiteral = (scene: StateScene): Literal =>
  firstUndefined(scene) ?? scene.state.trail.last?.literal ?? 1;

/** An atom that is in no clause stays undefined. */
const nothingToAssign = ({ problem, state }: StateScene): string =>
  state.trail.size < problem.atomCount ? "no literal is undefined in a clause" : "no literal is undefined";

const flipped = ({ trail }: State): Literal | undefined =>
  trail.level > 0 ? -trail.decisionOf(trail.level).literal : undefined;

function usualJumps({ state, classified, derivation }: StateScene): AnyStep[] {
  const [member] = classified.conflicting;
  const jump = member && schemeJump(state.trail, member.clause, derivation.settings.scheme);
  return jump ? [jump] : [];
}

/** Clauses that follow from N, the most useful first. */
function learnable(rule: RuleName, scene: StateScene): AnyStep[] {
  const { trail, clauses } = scene.state;
  const useful = [
    trail.last?.reason?.clause,
    usualJumps(scene)[0]?.clause,
    scene.theoryStatus?.lemma?.clause,
    scene.theoryStatus?.propagations[0]?.clause,
  ].flatMap((clause) => (clause && !clauses.find(clause) ? [clause] : []));
  const held = membersOf(clauses)
    .slice(0, 1)
    .map((member) => member.clause);
  return [...useful, ...held].map((clause) => ({ rule, clause }));
}

function suggestLemma(rule: RuleName, { theoryStatus, state }: StateScene, obstacle?: string): Suggestion {
  const lemma = theoryStatus?.lemma;
  const step = {
    rule,
    clause: lemma?.clause ?? negateAll(state.trail.literals()),
    evidence: lemma?.evidence,
  };
  if (!theoryStatus) return { step, otherwise: "there is no theory" };
  return { step, otherwise: obstacle ?? (lemma ? "the lemma is known" : "the theory sees no conflict") };
}

function suggestBackjump(scene: StateScene): Suggestion {
  const { state, conflict, derivation } = scene;
  const { trail, calculus } = state;
  const rule = "Backjump";
  if (conflict?.cutting) {
    const { cutting, member } = conflict;
    const { analysis, clause } = cutting;
    const { level, newest, below } = splitByLevel(trail, clause);
    if (cutting.own && !cutting.backjump && level > 0) {
      const step = { rule, literal: newest[0], clause, level: below, conflict: member.clause };
      return { step, otherwise: "not with your cut" };
    }
    const usual = analysis.stages[stageOf(analysis, derivation.settings.scheme)].clause;
    const step = cutting.backjump ?? backjumpWith(trail, member.clause, usual);
    if (step) return { step };
  }
  const decisions = trail.entries().flatMap((entry) => (isDecision(entry) ? [-entry.literal] : []));
  const clause = decisions.length > 0 ? decisions : [someLiteral(scene)];
  const level = Math.max(0, trail.level - 1);
  const step = { rule, literal: clause[clause.length - 1], clause, level, conflict: conflict?.member.clause };
  if (trail.level === 0) return { step, otherwise: "the trail has no decision" };
  return calculus.backjumpWhen === "conflict" && !conflict
    ? { step, otherwise: "no clause is false" }
    : { step, ...CHOOSE_CLAUSE };
}

function suggestLearn({ state, theoryStatus, conflict }: StateScene): Suggestion {
  const { last } = state.trail;
  const rule = "Learn";
  const isNew = (clause: Clause): boolean => !state.clauses.find(clause);
  const jump = conflict?.cutting?.backjump;
  if (last?.rule === "Backjump" && last.reason && isNew(last.reason.clause))
    return {
      step: { rule, clause: last.reason.clause, evidence: [[last.literal]] },
      summary: "the backjump clause",
    };
  if (jump && isNew(jump.clause) && sameClause(jump.clause, conflict?.cutting?.clause ?? []))
    return { step: { rule, clause: jump.clause, evidence: jump.evidence }, summary: "the cut's clause" };
  if (theoryStatus?.lemma && isNew(theoryStatus.lemma.clause))
    return {
      step: { rule, clause: theoryStatus.lemma.clause, evidence: theoryStatus.lemma.evidence },
      summary: "a theory lemma",
    };
  return CHOOSE_CLAUSE;
}

function suggestPureLiteral(scene: StateScene): Suggestion {
  const { trail, clauses, calculus } = scene.state;
  const { conflicting, unit, allOpen } = scene.classified;
  const stillNeeded =
    calculus.pureIn === "all"
      ? undefined
      : new Set([...conflicting, ...unit, ...allOpen()].flatMap((m) => m.clause));
  const isPure = (literal: Literal): boolean =>
    clauses.occurs(literal) && !(stillNeeded ? stillNeeded.has(-literal) : clauses.occurs(-literal));
  const pure = firstLiteral(scene, (literal) => isPure(literal) && trail.isUndefined(literal));
  const step = { rule: "PureLiteral", literal: pure ?? someLiteral(scene) };
  if (isBarredByTheory(calculus)) return { step, otherwise: "unsound with a theory" };
  return {
    step,
    otherwise: firstLiteral(scene, isPure) ? "no undefined literal is pure" : "no literal is pure",
  };
}

function suggestTheoryPropagate(scene: StateScene): Suggestion {
  const { theoryStatus } = scene;
  if (!theoryStatus) return { otherwise: "there is no theory" };
  if (theoryStatus.propagations.length > 0) return { step: theoryStatus.propagations[0] };
  const literal = someLiteral(scene);
  const step = { rule: "TheoryPropagate", literal, clause: [literal] };
  if (!firstUndefined(scene)) return { step, otherwise: nothingToAssign(scene) };
  if (!theoryStatus.lemma) return { step, otherwise: "no consequence found" };
  const { clause, evidence } = theoryStatus.lemma;
  return { step: { ...step, clause: [...clause, literal], evidence }, summary: "anything follows" };
}

const CHOOSE_CLAUSE: Suggestion = { isOpen: true, otherwise: "choose a clause" };

export const CANDIDATES: Readonly<Record<RuleName, RuleCandidates>> = {
  UnitPropagate: {
    suggest(scene) {
      const { classified, state } = scene;
      const clause = (classified.unit[0] ?? nearest(scene))?.clause;
      const literal = clause?.find((each) => !state.trail.isFalse(each)) ?? clause?.[0];
      const step = literal ? { rule: "UnitPropagate", literal, clause } : undefined;
      return { step, summary: count(classified.unit.length, "unit clause"), otherwise: "no clause is unit" };
    },
  },
  Decide: {
    suggest: (scene) => ({
      step: { rule: "Decide", literal: someLiteral(scene) },
      otherwise: nothingToAssign(scene),
    }),
  },
  Fail: {
    suggest(scene) {
      const member = scene.conflict?.member ?? nearest(scene);
      const step = member && { rule: "Fail", clause: member.clause };
      return { step, otherwise: scene.conflict ? "the trail has decisions" : "no clause is false" };
    },
  },
  PureLiteral: { suggest: suggestPureLiteral },
  Backtrack: {
    suggest(scene) {
      const member = scene.conflict?.member ?? nearest(scene);
      const literal = flipped(scene.state) ?? someLiteral(scene);
      const step = member && { rule: "Backtrack", literal, clause: member.clause };
      return { step, otherwise: scene.conflict ? "the trail has no decision" : "no clause is false" };
    },
    forcedLiteral: (state) => flipped(state) ?? 1,
  },
  Backjump: { suggest: suggestBackjump, all: usualJumps },
  Learn: { suggest: suggestLearn, all: (scene) => learnable("Learn", scene) },
  Forget: {
    suggest({ state: { clauses } }) {
      const free = membersOf(clauses).find((member) => !clauses.isEssential(member));
      if (free)
        return {
          ...CHOOSE_CLAUSE,
          step: { rule: "Forget", clause: free.clause },
          summary: "a learned clause",
        };
      return clauses.size > 0 ? CHOOSE_CLAUSE : { otherwise: "there is no clause" };
    },
    all: ({ state }) =>
      membersOf(state.clauses)
        .toReversed()
        .map(({ clause }) => ({ rule: "Forget", clause })),
  },
  Restart: { suggest: () => ({ step: { rule: "Restart" } }) },
  TheoryPropagate: { suggest: suggestTheoryPropagate },
  LazyTheoryLearn: { suggest: (scene) => suggestLemma("LazyTheoryLearn", scene) },
  VeryLazyTheoryLearn: {
    suggest: (scene) =>
      suggestLemma(
        "VeryLazyTheoryLearn",
        scene,
        allTrue(scene.classified) ? undefined : "a clause is not true",
      ),
  },
  ExtendedLearn: {
    suggest: ({ next }) =>
      next?.rule === "ExtendedLearn" && next.asked
        ? { step: next, summary: "the theory’s split" }
        : { isOpen: true, otherwise: "choose a lemma" },
    all: (scene) => learnable("ExtendedLearn", scene),
  },
};
