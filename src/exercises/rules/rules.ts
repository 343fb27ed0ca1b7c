import * as v from "valibot";
import { allTrue } from "../../analysis/clause-status.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { negateAll } from "../../logic/clause.ts";
import { listed, type Phrase, say } from "../../logic/phrase.ts";
import { ask, type ProofTask } from "../../search/proof-task.ts";
import { applicabilityOf, rulesToOffer } from "../../teaching/applicable-rules.ts";
import { legalStepOf } from "../../teaching/legal-steps.ts";
import type { Feedback } from "../feedback.ts";
import { analysesByRules, isAnalysing } from "../judging/analysis-rules.ts";
import { failWithDecisions, propositionalModel, pureUnderTheory, trueClause } from "../judging/mistakes.ts";
import { hasRule, type RuleRole, roleOf, rulesWith, withRole } from "../judging/roles.ts";
import { groundsOf, ruleIn } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { shareOfTicks } from "../marks/marks.ts";
import { ruleNames } from "../rule-names.ts";
import { correct, type Situation, wrong } from "../situation.ts";
import { chooseRules } from "./generate.ts";

/** More clauses than this are too many to go through by eye. */
const MAX_CLAUSES = 100;

/** Left out are the rules that nearly always apply, and those for which only a search could tell. */
function rulesToTick({ state }: Situation): RuleName[] {
  const { theory, backjumpWhen, definition } = state.calculus;
  const leftOut: RuleRole[] = ["learn", "forget", "restart", "split"];
  if (backjumpWhen === "any-time") leftOut.push("jump");
  if (rulesWith(state, "split").length > 0 && theory?.isSharedEquality) leftOut.push("theory");
  const own = rulesToOffer(state.calculus).filter((rule) => !leftOut.includes(roleOf(state, { rule })));
  // With a theory, the rule for pure literals is offered although the system lacks it, as it is a usual mistake.
  const unsound = (Object.keys(definition.family.table) as RuleName[]).filter(
    (rule) => theory && !hasRule(state, rule) && roleOf(state, { rule }) === "pure",
  );
  return [...own, ...unsound];
}

function* legalStepsIn(situation: Situation): ProofTask<Step[]> {
  const steps: Step[] = [];
  for (const rule of rulesToTick(situation)) {
    const step = yield* legalStepOf(situation, rule);
    if (step) steps.push(step);
  }
  return steps;
}

function verdictOn({ state }: Situation, steps: readonly Step[]): Phrase {
  if (steps.length === 0) return say`None of these rules applies.`;
  const titles = steps.map(({ rule }) => ruleIn(state, rule));
  return say`Only ${listed(titles)} ${titles.length > 1 ? "apply" : "applies"}.`;
}

export const rules: ExerciseKind<object, { readonly rules?: readonly RuleName[] }> = {
  title: "Which rules apply?",
  taskFields: {},
  answerFields: { rules: v.optional(ruleNames) },
  renumber: (answer) => answer,
  display: { hidesConflict: true, keepsForm: true },
  variants: () => [{ task: {} }],
  generator: { levels: ["Early in a search", "Later in a search", "With a theory"], draw: chooseRules },
  work: {
    by: "form",
    *share(situation, { rules = [] }) {
      const [choices, steps] = [rulesToTick(situation), yield* legalStepsIn(situation)];
      const ticked = choices.filter((rule) => rules.includes(rule));
      return shareOfTicks(
        choices,
        steps.map(({ rule }) => rule),
        ticked,
      );
    },
    form: (situation, entered) => ({
      legend: say`Tick every rule that applies`,
      inputs: [{ type: "rules", name: "rules", choices: rulesToTick(situation) }],
      answer: { rules: entered.rules ?? [] },
    }),
  },

  wording: () =>
    say`Pick every rule that can be applied in this state, whether or not a strategy would choose it.`,

  objection: ({ state }) =>
    state.clauses.size > MAX_CLAUSES ? "There are too many clauses to go through by eye." : undefined,

  *judge(situation, answer) {
    const { state, classified } = situation;
    const ticked = rulesToTick(situation).filter((rule) => answer.rules?.includes(rule));
    const steps = yield* legalStepsIn(situation);
    const faults: Feedback[] = [];
    for (const rule of ticked)
      if (!steps.some((step) => step.rule === rule)) faults.push(yield* whyNot(situation, rule));
    for (const missed of steps.filter(({ rule }) => !ticked.includes(rule))) {
      const step = withRole(state, missed);
      const isLemma = step.role === "lemma" || step.role === "lemma-and-restart";
      faults.push(
        isLemma && allTrue(classified)
          ? propositionalModel(step.clause)
          : wrong(say`You left out ${ruleIn(state, step.rule)}, which applies: ${groundsOf(state, step)}.`),
      );
    }
    return faults.find(({ mistake }) => mistake) ?? faults[0] ?? correct(verdictOn(situation, steps));
  },

  *solution(situation) {
    return { answer: { rules: (yield* legalStepsIn(situation)).map(({ rule }) => rule) } };
  },

  *hints(situation) {
    const { state, theoryStatus } = situation;
    const steps = yield* legalStepsIn(situation);
    return [
      say`Go through the clauses: is each true, false, unit or open? Then look for decisions on the trail${theoryStatus ? ", and read its literals in the theory" : ""}.`,
      steps.length > 0
        ? say`${ruleIn(state, steps[0].rule)} applies: ${groundsOf(state, steps[0])}. Does any other rule?`
        : say`It may be that no rule applies.`,
      verdictOn(situation, steps),
    ];
  },
};

/** Precondition: the rule does not apply. */
function* whyNot(situation: Situation, rule: RuleName): ProofTask<Feedback> {
  const { problem, state, classified, theoryStatus } = situation;
  const { trail, clauses } = state;
  const because = (reason: Phrase, more?: Pick<Feedback, "counterModel">): Feedback =>
    wrong(say`${ruleIn(state, rule)} does not apply: ${reason}.`, more);
  const members = clauses.members();
  const [conflict] = classified.conflicting;
  const open = members.flatMap(({ clause }) => clause).filter((literal) => trail.isUndefined(literal));

  const role = roleOf(state, { rule });
  const isOwnRule = analysesByRules(state.calculus.system) && ["fail", "jump", "other"].includes(role);
  if (isOwnRule || isAnalysing(state)) return because([applicabilityOf(situation, rule).summary]);

  switch (role) {
    case "unit": {
      const nearlyUnit = members.find(
        ({ clause }) => clause.filter((it) => trail.isUndefined(it)).length === 1,
      );
      return (
        (nearlyUnit && trueClause(state, nearlyUnit.clause)) ??
        because(say`no clause has one undefined literal and all the others false`)
      );
    }
    case "fail":
    case "flip":
    case "jump":
      if (!conflict)
        return because(
          say`no clause of $N$ is false${theoryStatus?.lemma ? ", though the theory objects to the trail" : ""}`,
        );
      return (
        failWithDecisions(state, conflict.clause) ??
        because(say`${nameOf(clauses, conflict.clause)} is false, but there is no decision to undo`)
      );
    case "pure":
      if (theoryStatus)
        return yield* pureUnderTheory(
          problem,
          state,
          open.find((it) => !clauses.occurs(-it)),
        );
      if (open.length > 0)
        return because(
          say`each undefined atom occurs with both signs${state.calculus.pureIn === "all" ? "" : " in clauses that are not yet true"}, as ${{ literal: Math.abs(open[0]) }} does`,
        );
      break;
    case "theory":
      if (open.length > 0) {
        const literal = open.find((it) => state.calculus.theory?.atoms.includes(Math.abs(it))) ?? open[0];
        return because(
          say`no undefined literal follows from $M$ in the theory. For one, ${{ literal }} can still be true or false`,
        );
      }
      break;
    case "lemma":
    case "lemma-and-restart": {
      if (roleOf(state, { rule }) === "lemma-and-restart" && !allTrue(classified))
        return because([applicabilityOf(situation, rule).summary]);
      const { counterModel: witness } = yield* ask({
        problem,
        premises: [],
        goal: negateAll(trail.literals()),
      });
      return witness
        ? because(say`$M$ is consistent, so it makes no lemma false`, {
            counterModel: { witness, shows: say`makes all of $M$ true` },
          })
        : because(say`each lemma that $M$ makes false is in $N$ already`);
    }
  }
  return because(say`every atom of $N$ has a value`);
}
