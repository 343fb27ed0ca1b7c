import { backjumpWith, splitByLevel, stageOf } from "../analysis/analysis.ts";
import { allTrue, membersOf } from "../analysis/clause-status.ts";
import { sameStep } from "../derivation/derivation.ts";
import type { Member } from "../kernel/clause-set.ts";
import type { RuleName, Step } from "../kernel/step.ts";
import { type Literal, sameClause } from "../logic/clause.ts";
import { count } from "../logic/print.ts";
import type { Scene } from "./scene.ts";

/** What one rule can do in this state. */
export interface Offer {
  /** `open` is for a rule that may apply to something the user names. */
  readonly status: "applies" | "open" | "blocked";
  readonly summary: string;
  /** A step that applies, or else the nearest miss, whose conditions show why none does. */
  readonly step?: Step;
}

const applies = (step: Step, summary = "applies"): Offer => ({ status: "applies", summary, step });

const blocked = (summary: string, step?: Step): Offer => ({ status: "blocked", summary, step });

export function offerFor(scene: Scene, rule: RuleName): Offer {
  if (scene.state.failedOn) return blocked("the state is fail", { rule: "Restart" });
  const offer = OFFERS[rule](scene);
  // The strategy's own choice comes first, except that Backjump follows the cut on screen.
  if (scene.next?.rule !== rule || (rule === "Backjump" && scene.conflict?.cutting)) return offer;
  // A summary is about the offer's own step, but for the count of unit clauses.
  const fits =
    offer.status === "applies" &&
    offer.step &&
    (rule === "UnitPropagate" || sameStep(offer.step, scene.next));
  return applies(scene.next, fits ? offer.summary : undefined);
}

/** The clause that is closest to being false. */
function nearest({ survey, state }: Scene): Member | undefined {
  const undefinedIn = ({ clause }: Member): number =>
    clause.filter((literal) => state.trail.isUndefined(literal)).length;
  const open = survey.someOpen.toSorted((a, b) => undefinedIn(a) - undefinedIn(b));
  return survey.conflicting[0] ?? survey.unit[0] ?? open[0] ?? membersOf(state.clauses)[0];
}

function firstLiteral({ problem }: Scene, suits: (literal: Literal) => boolean): Literal | undefined {
  for (let atom = 1; atom <= problem.atomCount; atom++) {
    if (suits(atom)) return atom;
    if (suits(-atom)) return -atom;
  }
  return undefined;
}

function firstUndefined(scene: Scene): Literal | undefined {
  const { trail, clauses } = scene.state;
  return firstLiteral(scene, (literal) => clauses.hasAtomOf(literal) && trail.isUndefined(literal));
}

const someLiteral = (scene: Scene): Literal => firstUndefined(scene) ?? scene.state.trail.last?.literal ?? 1;

/** An atom that is in no clause stays undefined. */
const nothingToAssign = ({ problem, state }: Scene): string =>
  state.trail.size < problem.atomCount ? "no literal is undefined in a clause" : "no literal is undefined";

function lemmaOffer(
  rule: "LazyTheoryLearn" | "VeryLazyTheoryLearn",
  { advice, state, survey }: Scene,
): Offer {
  const lemma = advice?.lemma;
  const step: Step = {
    rule,
    clause: lemma?.clause ?? state.trail.literals().map((l) => -l),
    evidence: lemma?.evidence,
  };
  if (!advice) return blocked("there is no theory", step);
  if (rule === "VeryLazyTheoryLearn" && !allTrue(survey)) return blocked("a clause is not true", step);
  if (!lemma) return blocked("the theory sees no conflict", step);
  return rule === "LazyTheoryLearn" && state.clauses.find(lemma.clause)
    ? blocked("the lemma is known", step)
    : applies(step);
}

const OFFERS: Readonly<Record<RuleName, (scene: Scene) => Offer>> = {
  UnitPropagate(scene) {
    const { survey, state } = scene;
    const clause = (survey.unit[0] ?? nearest(scene))?.clause;
    const literal = clause?.find((each) => !state.trail.isFalse(each)) ?? clause?.[0];
    const step: Step | undefined = clause && literal ? { rule: "UnitPropagate", literal, clause } : undefined;
    if (step && survey.unit.length > 0) return applies(step, count(survey.unit.length, "unit clause"));
    return blocked("no clause is unit", step);
  },

  Decide(scene) {
    const step: Step = { rule: "Decide", literal: someLiteral(scene) };
    return firstUndefined(scene) ? applies(step) : blocked(nothingToAssign(scene), step);
  },

  Fail(scene) {
    const member = scene.conflict?.member ?? nearest(scene);
    const step: Step | undefined = member && { rule: "Fail", clause: member.clause };
    if (!step || !scene.conflict) return blocked("no clause is false", step);
    return scene.state.trail.level > 0 ? blocked("the trail has decisions", step) : applies(step);
  },

  PureLiteral(scene) {
    const { trail, clauses, calculus } = scene.state;
    const { conflicting, unit, allOpen } = scene.survey;
    const stillNeeded =
      calculus.pureIn === "all"
        ? undefined
        : new Set([...conflicting, ...unit, ...allOpen()].flatMap((m) => m.clause));
    const counts = (literal: Literal): boolean =>
      stillNeeded ? stillNeeded.has(literal) : clauses.occurs(literal);
    const pure = firstLiteral(scene, (l) => clauses.occurs(l) && !counts(-l) && trail.isUndefined(l));
    const step: Step = { rule: "PureLiteral", literal: pure ?? someLiteral(scene) };
    if (calculus.theory) return blocked("unsound with a theory", step);
    if (pure) return applies(step);
    const defined = firstLiteral(scene, (l) => clauses.occurs(l) && !counts(-l));
    return blocked(defined ? "no undefined literal is pure" : "no literal is pure", step);
  },

  Backtrack(scene) {
    const { trail } = scene.state;
    const member = scene.conflict?.member ?? nearest(scene);
    const literal = trail.level > 0 ? -trail.decisionOf(trail.level).literal : someLiteral(scene);
    const step: Step | undefined = member && { rule: "Backtrack", literal, clause: member.clause };
    if (!step || !scene.conflict) return blocked("no clause is false", step);
    return trail.level > 0 ? applies(step) : blocked("the trail has no decision", step);
  },

  Backjump(scene) {
    const { state, conflict, derivation } = scene;
    const { trail, calculus } = state;
    if (conflict?.cutting) {
      const { cutting, member } = conflict;
      const { analysis, clause } = cutting;
      const { level, newest, below } = splitByLevel(trail, clause);
      if (cutting.own && !cutting.backjump && level > 0) {
        return blocked("not with your cut", {
          rule: "Backjump",
          literal: newest[0],
          clause,
          level: below,
          conflict: member.clause,
        });
      }
      const usual = analysis.stages[stageOf(analysis, derivation.settings.scheme)].clause;
      const step = cutting.backjump ?? backjumpWith(trail, member.clause, usual);
      if (step) return applies(step);
    }
    const decisions = trail.entries().flatMap((entry) => (entry.rule === "Decide" ? [-entry.literal] : []));
    const clause = decisions.length > 0 ? decisions : [someLiteral(scene)];
    const level = Math.max(0, trail.level - 1);
    const step: Step = {
      rule: "Backjump",
      literal: clause[clause.length - 1],
      clause,
      level,
      conflict: conflict?.member.clause,
    };
    if (trail.level === 0) return blocked("the trail has no decision", step);
    return calculus.backjumpWhen === "conflict" && !conflict
      ? blocked("no clause is false", step)
      : { status: "open", summary: "choose a clause", step };
  },

  Learn({ state, advice, conflict }) {
    const { last } = state.trail;
    const isNew = (clause: readonly Literal[]): boolean => !state.clauses.find(clause);
    const jump = conflict?.cutting?.backjump;
    if (last?.rule === "Backjump" && last.reason && isNew(last.reason.clause)) {
      return applies(
        { rule: "Learn", clause: last.reason.clause, evidence: [[last.literal]] },
        "the backjump clause",
      );
    }
    if (jump && isNew(jump.clause) && sameClause(jump.clause, conflict?.cutting?.clause ?? [])) {
      return applies({ rule: "Learn", clause: jump.clause, evidence: jump.evidence }, "the cut's clause");
    }
    if (advice?.lemma && isNew(advice.lemma.clause)) {
      return applies(
        { rule: "Learn", clause: advice.lemma.clause, evidence: advice.lemma.evidence },
        "a theory lemma",
      );
    }
    return { status: "open", summary: "choose a clause" };
  },

  Forget({ state: { clauses } }) {
    const free = membersOf(clauses).find((member) => !clauses.isEssential(member));
    if (free) return applies({ rule: "Forget", clause: free.clause }, "a learned clause");
    return clauses.size > 0 ? { status: "open", summary: "choose a clause" } : blocked("there is no clause");
  },

  Restart: () => applies({ rule: "Restart" }),

  TheoryPropagate(scene) {
    const { advice } = scene;
    const literal = someLiteral(scene);
    const [step] = advice?.propagations ?? [];
    if (step) return applies(step);
    if (!advice) return blocked("there is no theory");
    const guess: Step = { rule: "TheoryPropagate", literal, clause: [literal] };
    if (!firstUndefined(scene)) return blocked(nothingToAssign(scene), guess);
    if (!advice.lemma) return blocked("no consequence found", guess);
    const { clause, evidence } = advice.lemma;
    return applies({ ...guess, clause: [...clause, literal], evidence }, "anything follows");
  },

  LazyTheoryLearn: (scene) => lemmaOffer("LazyTheoryLearn", scene),

  VeryLazyTheoryLearn: (scene) => lemmaOffer("VeryLazyTheoryLearn", scene),

  ExtendedLearn: ({ next }) =>
    next?.rule === "ExtendedLearn" && next.asked
      ? applies(next, "the theory’s split")
      : { status: "open", summary: "choose a lemma" },
};
