import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import type { Feedback } from "../feedback.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { attempt } from "../judging/attempt.ts";
import { groundsOf, ruleIn } from "../judging/words.ts";
import { type Coach, MAX_CHOICES, type Situation, wrong } from "../situation.ts";

interface CheckedSteps {
  /** The steps before the first illegal one, each with the state in which it was taken. */
  readonly legal: readonly { readonly state: State; readonly step: Step }[];
  readonly fault?: Feedback;
}

const claimedIn = ({ derivation }: Situation): readonly Step[] => derivation.exercise.claimed ?? [];

function* checkSteps(situation: Situation): ProofTask<CheckedSteps> {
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

export const spot: Coach = {
  task: () => say`Someone went on from this state with some steps. Pick the first one that is illegal.`,

  objection(situation) {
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
