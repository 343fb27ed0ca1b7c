import * as v from "valibot";
import type { Analysis, Stage } from "../../analysis/analysis.ts";
import { followOf } from "../../derivation/exercise.ts";
import { clause as clauseSchema } from "../../derivation/schema.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { Implied } from "../../kernel/resolution.ts";
import type { State } from "../../kernel/state.ts";
import { type Clause, clauseOf } from "../../logic/clause.ts";
import { listed, say } from "../../logic/phrase.ts";
import { analysesOf, objectionToAnalysis } from "../judging/cuts.ts";
import type { ExerciseKind } from "../kind.ts";
import { known, type Situation, wrong } from "../situation.ts";
import { judgeChain, shareOfChain } from "./chain.ts";
import { chainToWrite } from "./generate.ts";

/** A longer chain is too much to write by hand. */
const MAX_RESOLVENTS = 12;

interface Answer {
  /** The clauses that follow the false one, in order. */
  readonly resolvents?: readonly Clause[];
}

/** The conflicts that take at least one resolvent. */
const conflictsIn = (state: State): Analysis[] => analysesOf(state).filter(({ uips }) => uips[0]?.stage > 0);

const stagesOf = ({ stages, uips }: Analysis): Stage[] => stages.slice(1, uips[0].stage + 1);

const isNewestFirst = ({ derivation }: Situation): boolean => followOf(derivation.exercise) === "exact";

export const resolvents: ExerciseKind<object, Answer> = {
  title: "Write the resolvents",
  taskFields: {},
  answerFields: { resolvents: v.optional(v.array(clauseSchema, "expected a list of clauses")) },
  renumber: (answer, translate) => ({ resolvents: answer.resolvents?.map((clause) => translate(clause)) }),
  display: {},
  variants: () => [{ task: {} }],
  generator: { levels: ["A short chain", "A longer chain", "A long last level"], draw: chainToWrite },
  work: {
    by: "form",
    share(situation, { resolvents = [] }) {
      const [{ state }, chain] = [situation, resolvents.map((clause) => clauseOf(clause))];
      const shares = conflictsIn(state).map((it) => shareOfChain(state, it, chain, isNewestFirst(situation)));
      return known(Math.max(...shares));
    },
    form: (_, { resolvents = [] }) => ({
      legend: say`Your resolvents, in order`,
      picture: "conflict-graph",
      inputs: [{ type: "clauses", name: "resolvents", each: "Resolvent" }],
      answer: { resolvents },
      isIncomplete: resolvents.length === 0,
    }),
  },

  wording: (situation) =>
    say`A clause is false. Resolve it with one reason after another, and write each resolvent, up to the first UIP.${isNewestFirst(situation) ? " Always resolve on the newest literal." : ""}`,

  objection({ state }) {
    const objection = objectionToAnalysis(state);
    if (objection) return objection;
    const [analysis] = conflictsIn(state);
    if (!analysis)
      return "The false clause has just one literal of its level, so there is nothing to resolve.";
    return stagesOf(analysis).length > MAX_RESOLVENTS ? "The chain is too long to write by hand." : undefined;
  },

  judge(situation, answer) {
    const { state } = situation;
    const chain = (answer.resolvents ?? []).map((clause) => clauseOf(clause));
    if (chain.length === 0) return known(wrong(say`Write at least one resolvent.`));
    const judged = conflictsIn(state).map((analysis) =>
      judgeChain(state, analysis, chain, isNewestFirst(situation)),
    );
    const best = judged.find(({ feedback }) => feedback.verdict === "correct");
    return known((best ?? judged.toSorted((a, b) => b.sound - a.sound)[0]).feedback);
  },

  solution: ({ state }) =>
    known({ answer: { resolvents: stagesOf(conflictsIn(state)[0]).map(({ clause }) => clause) } }),

  hints({ state }) {
    const [analysis] = conflictsIn(state);
    const stages = stagesOf(analysis);
    const { literal, reason } = stages[0].pivot as Implied;
    const all = stages.map(({ clause }) => ({ clause }));
    return known([
      say`Start from ${nameOf(state.clauses, analysis.conflict)}, which is false. Which of its literals got its value last?`,
      say`Resolve it on ${{ literal }} with the reason ${nameOf(state.clauses, reason.clause)}. Go on in that way until one literal of level ${analysis.level} is left.`,
      say`Write ${listed(all, MAX_RESOLVENTS)}.`,
    ]);
  },
};
