import * as v from "valibot";
import { chainTo, splitByLevel } from "../../analysis/analysis.ts";
import { clause as clauseSchema, flag, whole } from "../../derivation/schema.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { Step } from "../../kernel/step.ts";
import type { Trail } from "../../kernel/trail.ts";
import { type Clause, clauseOf, type Literal } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import { inAbstractDpll } from "../judging/analysis-rules.ts";
import { attempt } from "../judging/attempt.ts";
import { analysesOf, isCut, objectionToAnalysis, usualJump } from "../judging/cuts.ts";
import { assertedAsDecision } from "../judging/mistakes.ts";
import { rulesWith } from "../judging/roles.ts";
import { departureOfJump } from "../judging/strategy-jump.ts";
import { groundsOf, instructionFor } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { correct, known, type Situation, wrong } from "../situation.ts";
import { learnClause } from "./generate.ts";

const SCHEMES = {
  "first-uip": { clause: "1UIP clause", until: "one literal of the conflict’s level is left" },
  "last-uip": {
    clause: "clause of the last UIP",
    until: "the decision is all that is left of the conflict’s level",
  },
  decisions: { clause: "clause of the decisions behind the conflict", until: "only decisions are left" },
} as const;

const jumpIn = ({ state, derivation }: Situation): Step<"Backjump"> =>
  usualJump(state, derivation.settings.scheme) as Step<"Backjump">;

/** The others must stay false after the jump, so it can only be a literal that is not false, or the newest. */
function assertedBy(trail: Trail, clause: Clause): Literal {
  const age = (literal: Literal): number => (trail.isFalse(literal) && trail.entryOf(literal)?.index) || 0;
  return clause.find((literal) => !trail.isFalse(literal)) ?? clause.toSorted((a, b) => age(b) - age(a))[0];
}

interface Answer {
  readonly clause?: Clause;
  /** How many decisions stay. */
  readonly level?: number;
  /** The asserted literal is said to be a decision. */
  readonly decision?: boolean;
}

/** The level is judged by the student's own clause, if an analysis gives that and a jump can use it. */
function shareOf({ state, derivation }: Situation, { clause: given = [], level, decision }: Answer): number {
  const [{ trail }, clause] = [state, clauseOf(given)];
  if (!trail.falsifies(clause)) return 0;
  const { newest, below } = splitByLevel(trail, clause);
  if (newest.length !== 1 || !analysesOf(state).some(({ conflict }) => chainTo(trail, conflict, clause)))
    return 0;
  const quarters = [
    true,
    isCut(state, derivation.settings.scheme, clause),
    level === below,
    decision === false,
  ];
  return quarters.filter(Boolean).length / quarters.length;
}

export const learn: ExerciseKind<object, Answer> = {
  title: "Learn and jump",
  taskFields: {},
  answerFields: { clause: v.optional(clauseSchema), level: v.optional(whole), decision: v.optional(flag) },
  renumber: (answer, translate) => ({ ...answer, clause: answer.clause && translate(answer.clause) }),
  display: {},
  variants: () => [{ task: {} }],
  generator: { levels: ["A few decisions", "More levels", "A deep trail"], draw: learnClause },
  work: {
    by: "form",
    share: (situation, answer) => known(shareOf(situation, answer)),
    form({ state }, { clause, level, decision }) {
      const levels = Array.from({ length: state.trail.level }, (_, i) => [i, `${i}`] as const);
      return {
        legend: say`Your backjump`,
        picture: "conflict-graph",
        inputs: [
          { type: "clause", name: "clause", label: "Clause" },
          { type: "menu", name: "level", label: "To level", options: levels },
          {
            type: "menu",
            name: "decision",
            label: "New literal is",
            options: [
              [true, "a decision"],
              [false, "implied"],
            ],
          },
        ],
        answer: { clause, level, decision },
        isIncomplete: !clause || level === undefined || decision === undefined,
      };
    },
  },

  wording: ({ derivation }) =>
    say`A clause is false. Give the ${SCHEMES[derivation.settings.scheme].clause} and the level to jump to, and say how the new literal joins the trail.`,

  objection: ({ state }) =>
    rulesWith(state, "jump").length > 0 ? objectionToAnalysis(state) : "This system has no rule Backjump.",

  *judge(given, { clause = [], level, decision }) {
    const situation = { ...given, state: inAbstractDpll(given.state) };
    const { problem, state } = situation;
    if (clause.length === 0)
      return wrong(say`Give a clause with at least one literal: the jump adds it to the trail.`);
    if (level === undefined) return wrong(say`Give the level too: how many decisions stay?`);
    const literal = assertedBy(state.trail, clause);
    const tried = yield* attempt(problem, state, {
      rule: rulesWith(state, "jump")[0],
      clause,
      literal,
      level,
    } as Step);
    if (tried.fault) {
      const isNegated = clause.every((each) => state.trail.isTrue(each)) && !tried.fault.mistake;
      const aside = say` Mind the signs: the clause negates the literals of the trail.`;
      return isNegated ? { ...tried.fault, text: say`${tried.fault.text}${aside}` } : tried.fault;
    }
    if (decision) return assertedAsDecision(literal);
    const step = tried.step as Step<"Backjump">;
    return (
      departureOfJump(situation, step) ??
      correct(say`${groundsOf(state, step)}. It is implied, and opens no level.`)
    );
  },

  solution(situation) {
    const { clause, level } = jumpIn(situation);
    return known({ answer: { clause, level, decision: false } });
  },

  hints(situation) {
    const { state, derivation } = situation;
    const [{ conflict }] = analysesOf(state);
    return known([
      say`Start from ${nameOf(state.clauses, conflict)}, which is false. Which of its literals got its value last, and by which clause?`,
      say`Resolve with the reason of the newest literal until ${SCHEMES[derivation.settings.scheme].until}. Then go to the second highest level in the clause, or to 0.`,
      say`${instructionFor(inAbstractDpll(state), jumpIn(situation))} That is no decision.`,
    ]);
  },
};
