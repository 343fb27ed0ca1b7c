import type { Step } from "../kernel/step.ts";
import { say } from "../logic/phrase.ts";
import { count } from "../logic/print.ts";
import type { NarratedScene, Narration } from "../systems/family.ts";
import { endingOf, familyOf, ruleTitle } from "../systems/systems.ts";
import type { Scene } from "./scene.ts";
import { aboutRequest, isUnsettled } from "./splitting.ts";

/** `consistent` is the theory's last word on a trail with M ⊨ N, once it has spoken. */
export function narrate(scene: Scene, consistent?: boolean): Narration {
  const { derivation, problem, last, task, question } = scene;
  const narrated: NarratedScene = {
    ...scene,
    before: () => derivation.line.stateAt(derivation.position - 1),
    inExercise: !!task || !!question,
    consistent,
    unsettled: isUnsettled(scene),
    aboutRequest: (split, name) => aboutRequest(problem, split, name),
  };
  if (task && last && derivation.position > task.from) return aboutStep(narrated, last);
  if (question && last && !task) {
    // The step just taken answers the question before this one.
    const { headline, text } = aboutStep(narrated, last);
    return { tone: "plain", headline, text: [...text, ` Over to you: ${question}`] };
  }
  if (task && derivation.review)
    return { tone: "plain", headline: "Handed in.", text: ["This state was given to the student."] };
  if (question) return { tone: "plain", headline: "Over to you.", text: [question] };
  const ending = endingOf(scene.state);
  if (ending) return { tone: "done", headline: "Fail.", text: ending.text };
  const happened = last ? aboutStep(narrated, last) : aboutStart(scene);
  return familyOf(derivation.system).narrate?.(narrated, happened) ?? happened;
}

function aboutStart({ state }: Scene): Narration {
  const text = say`The trail $M$ is empty and $N$ has ${count(state.clauses.size, "clause")}.`;
  return { tone: "plain", headline: "Start.", text };
}

function aboutStep(scene: NarratedScene, step: Step): Narration {
  const { calculus } = scene.state;
  const wording = familyOf(calculus.system).wording[step.rule];
  return {
    tone: wording.tone,
    headline: `${ruleTitle(calculus, step.rule)}.`,
    text: wording.narrate(step, scene),
  };
}
