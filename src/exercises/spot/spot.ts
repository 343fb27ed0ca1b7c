import * as v from "valibot";
import { stepOf } from "../../derivation/read-document.ts";
import { steps, whole } from "../../derivation/schema.ts";
import { bare as storedStep } from "../../derivation/write-document.ts";
import { nameOf } from "../../kernel/condition.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { AnyStep, Step } from "../../kernel/step.ts";
import { type Phrase, say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import type { Feedback } from "../feedback.ts";
import { MAX_CHOICES } from "../form.ts";
import { analysesByRules } from "../judging/analysis-rules.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { attempt } from "../judging/attempt.ts";
import { groundsOf, ruleIn } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { known, type Situation, wrong } from "../situation.ts";
import { spotMistake } from "./generate.ts";

interface Task {
  /** Steps that are said to go on from the given ones. Only the legal ones ever reach the line. */
  readonly claimed?: readonly Step[];
}

interface Answer {
  /** The first illegal one of the claimed steps, from 1. */
  readonly step?: number;
}

interface CheckedSteps {
  /** The steps before the first illegal one, each with the state in which it was taken. */
  readonly legal: readonly { readonly state: State; readonly step: Step }[];
  readonly fault?: Feedback;
}

const claimedIn = ({ derivation }: Situation<Task>): readonly Step[] => derivation.exercise.claimed ?? [];

function* checkSteps(situation: Situation<Task>): ProofTask<CheckedSteps> {
  const legal: CheckedSteps["legal"][number][] = [];
  let { state } = situation;
  for (const bare of claimedIn(situation)) {
    const tried = yield* attempt(situation.problem, state, bare);
    if (tried.fault) return { legal, fault: tried.fault };
    legal.push({ state, step: tried.step });
    state = tried.after;
  }
  return { legal };
}

/** What the step names, beyond what it adds. */
function detailsOf(state: State, step: AnyStep): Phrase {
  const [{ clause, literal, level }, { does }] = [step, ruleOf(state, step)];
  if (!clause) return [];
  if (level !== undefined) return say`to level ${level}, by ${{ clause }}`;
  if (does.fails || does.undoes) return say`on ${nameOf(state.clauses, clause)}`;
  return literal ? say`by ${nameOf(state.clauses, clause)}` : [];
}

export const spot: ExerciseKind<Task, Answer> = {
  title: "Spot the illegal step",
  taskFields: {
    claimed: v.optional(
      v.pipe(
        steps,
        v.transform((stored) => stored.map(stepOf)),
      ),
    ),
  },
  answerFields: { step: v.optional(whole) },
  store: ({ claimed }) => ({ claimed: claimed?.map(storedStep) }),
  claimedSteps: ({ claimed = [] }) => claimed,
  renumber: (answer) => answer,
  display: { hidesConflict: true, keepsForm: true },
  // The page has no way to enter illegal steps, so only those of an open exercise can be set.
  variants: ({ exercise }) => [{ task: { claimed: (exercise as Task | undefined)?.claimed } }],
  generator: { levels: ["Classical DPLL", "Backjumping and learning", "With a theory"], draw: spotMistake },
  work: {
    by: "form",
    share: () => known(0),
    form(situation, entered) {
      const choices = claimedIn(situation).map((step) => ({
        step,
        grounds: detailsOf(situation.state, step),
      }));
      return {
        legend: say`Someone claims these steps. Choose the first illegal one`,
        inputs: [{ type: "step", name: "step", choices }],
        answer: { step: entered.step },
        isIncomplete: !entered.step,
      };
    },
  },

  wording: () => say`Someone went on from this state with some steps. Pick the first one that is illegal.`,

  objection(situation) {
    if (analysesByRules(situation.derivation.system))
      return "Claimed steps are in the rules of Abstract DPLL, and this system has others.";
    const { length } = claimedIn(situation);
    if (length === 0) return "The exercise has no steps to look through.";
    if (length > MAX_CHOICES) return "There are too many steps to show.";
    const found = atOnce(checkSteps(situation));
    if (!found) return TOO_HARD;
    return found.result.fault ? undefined : "All of the steps are legal.";
  },

  *judge(situation, { step: number = 0 }) {
    if (!claimedIn(situation)[number - 1]) return wrong(say`Pick one of the steps.`);
    const { legal, fault } = yield* checkSteps(situation);
    if (fault && number === legal.length + 1) return { ...fault, verdict: "correct" };
    if (number > legal.length)
      return wrong(say`It has gone wrong before step ${number}. Look at the earlier steps.`);
    const { state, step } = legal[number - 1];
    return wrong(say`Step ${number} is legal: ${groundsOf(state, step)}.`);
  },

  *solution(situation) {
    return { answer: { step: (yield* checkSteps(situation)).legal.length + 1 } };
  },

  *hints(situation) {
    const { legal, fault } = yield* checkSteps(situation);
    const { rule } = claimedIn(situation)[legal.length];
    return [
      say`Write down the trail after each step, and check the next step against it. A step can be unwise and still legal.`,
      say`Check the conditions of ${ruleIn(situation.state, rule)}.`,
      say`It is step ${legal.length + 1}. ${fault?.text ?? []}`,
    ];
  },
};
