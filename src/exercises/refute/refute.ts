import { followOf } from "../../derivation/exercise.ts";
import { nameOf } from "../../kernel/condition.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep, RuleName, Step } from "../../kernel/step.ts";
import { clauseOf, isSubset, isTautology } from "../../logic/clause.ts";
import { listedLiterals, say } from "../../logic/phrase.ts";
import { ask, type ProofTask } from "../../search/proof-task.ts";
import { clashes, resolvent as resolventOf } from "../../systems/resolution/rules/resolvent.ts";
import type { Feedback, StepFeedback } from "../feedback.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { attempt } from "../judging/attempt.ts";
import { forbiddenUse } from "../judging/move.ts";
import { ruleIn } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import type { Detour } from "../marks/marks.ts";
import { describeDetour } from "../marks/steps.ts";
import { correct, departs, known, type Situation, situationOf, wrong } from "../situation.ts";
import { clausesToRefute } from "./generate.ts";
import { firstNewStep, type ResolutionStep, strongest } from "./next-resolution.ts";
import { shareOfRefutation } from "./share.ts";

const RESOLVE = "Resolve" as RuleName;

/** More clauses than this are too many to refute by hand. */
const MAX_CLAUSES = 100;

const isRefuted = ({ state }: Situation): boolean => !!state.failedOn;

/** Undefined once ⊥ is there, or if the clauses have a model. */
function* nextResolution({ problem, state }: Situation): ProofTask<ResolutionStep | undefined> {
  const answer = yield* ask({ problem, premises: strongest(state), goal: [] });
  return answer.counterModel ? undefined : firstNewStep(state, answer.evidence ?? []);
}

/** The usual mistake that an illegal step makes, if it makes one. */
function mistakeIn(state: State, { literal, premises = [], clause = [] }: AnyStep): Feedback | undefined {
  const [first, second] = premises;
  if (!literal || !second || !premises.every((premise) => state.clauses.find(premise))) return undefined;
  const pivots = clashes(first, second);
  const both = say`${nameOf(state.clauses, first)} and ${nameOf(state.clauses, second)}`;
  if (pivots.length === 0)
    return wrong(say`${both} have no atom with opposite signs, so they have no resolvent.`);
  const dropped = pivots.filter((pivot) => !clause.includes(pivot) && !clause.includes(-pivot));
  if (dropped.length > 1)
    return wrong(
      say`${both} clash on ${listedLiterals(dropped.map(Math.abs))}, but a step removes only one such pair. The other stays, which makes the resolvent a tautology. Without it, the clause need not follow.`,
      { mistake: "two-pivots" },
    );
  if (!pivots.includes(literal)) return undefined;
  const resolvent = resolventOf(first, second, literal);
  const kept = clause.find((each) => Math.abs(each) === Math.abs(literal) && !resolvent.includes(each));
  if (kept)
    return wrong(
      say`Resolving on ${{ literal }} removes it and its negation, so ${{ literal: kept }} must go.`,
      {
        mistake: "pivot-kept",
      },
    );
  const lost = resolvent.filter((each) => !clause.includes(each));
  if (lost.length === 0 || !isSubset(clause, resolvent)) return undefined;
  return wrong(say`The clause lacks ${listedLiterals(lost)}. All the other literals of ${both} stay.`, {
    mistake: "lost-literal",
  });
}

function remarkOn(state: State, { rule, premises, literal, clause = [] }: AnyStep): Feedback {
  if (!premises || !literal) return correct(say`Every condition of ${ruleIn(state, rule)} holds.`);
  if (clause.length === 0) return correct(say`That is the empty clause, so the clauses are unsatisfiable.`);
  if (isTautology(clause))
    return departs(say`${{ clause }} is a tautology. It is always true, so it brings $⊥$ no nearer.`);
  const stronger = state.clauses.members().find((member) => isSubset(member.clause, clause));
  return stronger
    ? departs(
        say`${nameOf(state.clauses, stronger.clause)} says at least as much already, so this brings $⊥$ no nearer.`,
      )
    : correct(say`Resolving on ${{ literal }} gives ${{ clause }}.`);
}

/** Only one premise holds the literal, so the order in which they are given need not matter. */
function inOrder(step: AnyStep): AnyStep {
  const { literal, premises } = step;
  const isTurned = literal && premises && !premises[0].includes(literal) && premises[1].includes(literal);
  return isTurned ? { ...step, premises: premises.toReversed() } : step;
}

/** A rule that works the resolvents out does the student's task, unless the exercise lists it. */
function shortCut({ state, derivation: { exercise } }: Situation, step: AnyStep): Feedback | undefined {
  const isFree = followOf(exercise) === "rules" || exercise.rules?.includes(step.rule as RuleName);
  if (isFree || step.premises || !effectsOf(state, step).addsClause) return undefined;
  return { ...departs(say`The task is to write each resolvent yourself.`), isAboutInput: true };
}

function detourIn(situation: Situation): Detour | undefined {
  const { line, position, exercise } = situation.derivation;
  for (let index = exercise.from; index < position; index++) {
    const feedback = shortCut(situation, line.steps[index]);
    if (feedback) return { step: index + 1, feedback };
  }
  return undefined;
}

function* judgeStep(situation: Situation, bare: Step): ProofTask<StepFeedback> {
  const { problem, state } = situation;
  const forbidden = forbiddenUse(situation, bare);
  if (forbidden) return forbidden;
  const step = inOrder(bare);
  const tried = yield* attempt(problem, state, step as Step);
  if (tried.fault) return mistakeIn(state, { ...step, clause: clauseOf(step.clause ?? []) }) ?? tried.fault;
  return { ...(shortCut(situation, step) ?? remarkOn(state, tried.step)), step: tried.step };
}

export const refute: ExerciseKind<object, object> = {
  title: "Refute by resolution",
  taskFields: {},
  answerFields: {},
  renumber: (answer) => answer,
  display: { endsDerivation: true },
  withoutTrail: true,
  variants: () => [{ task: {} }],
  generator: { levels: ["Five clauses", "Six clauses", "Eight clauses"], draw: clausesToRefute },
  work: {
    by: "steps",
    judgeStep,
    isDone: isRefuted,
    *grade(situation) {
      const { derivation } = situation;
      const detour = detourIn(situation);
      const finished = isRefuted(situation) && !detour;
      const own = detour ? situationOf({ ...derivation, position: detour.step - 1 }) : situation;
      const share = finished ? 1 : yield* shareOfRefutation(own);
      return { finished, share, mistakes: [], fault: detour && describeDetour(derivation, detour) };
    },
    detour: (situation) => known(detourIn(situation)),
    neededRules: () => [[RESOLVE]],
  },

  wording: () =>
    say`Derive the empty clause $⊥$. For each step, choose two clauses and a literal, and write their resolvent.`,
  typing: say`Type $⊥$ as “false”.`,

  objection(situation) {
    const { state, derivation, theoryStatus } = situation;
    if (derivation.system !== "resolution") return "This exercise needs the system of resolution.";
    if (theoryStatus) return "Resolution does not know what the atoms of a theory mean.";
    if (state.clauses.size > MAX_CLAUSES) return "There are too many clauses to refute by hand.";
    const found = atOnce(nextResolution(situation));
    if (!found) return TOO_HARD;
    return found.result ? undefined : "The clauses are satisfiable, so they have no refutation.";
  },

  judge: (situation) =>
    known(
      isRefuted(situation)
        ? correct(say`You have derived $⊥$, so the clauses are unsatisfiable.`)
        : wrong(say`The empty clause is not there yet. Take another step.`),
    ),

  *solution(situation) {
    const step = yield* nextResolution(situation);
    return step ? { step: step as Step } : { answer: {} };
  },

  *hints(situation) {
    const step = yield* nextResolution(situation);
    if (!step) return [say`Look at the clauses.`, say`No more steps are needed.`, say`You have derived $⊥$.`];
    const { literal, premises, clause } = step;
    const [first, second] = premises.map((premise) => nameOf(situation.state.clauses, premise));
    return [
      say`Look at ${first}. Which clause clashes with it on exactly one atom, and gives something new?`,
      say`Resolve ${first} with ${second}.`,
      say`Resolving ${first} with ${second} on ${{ literal }} gives ${{ clause }}.`,
    ];
  },
};
