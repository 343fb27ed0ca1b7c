import type { Setup } from "../derivation/derivation.ts";
import { withoutTheory } from "../logic/phrase.ts";
import type { GraphScene } from "../pictures/graph/lay-out.ts";
import type { Speller } from "../pictures/typeset.ts";
import type { Scene } from "./scene.ts";
import { BULLETS, originLabel, spell } from "./spelling.ts";

/** The course's notation, for pictures. Their fonts have no raised d and no lowered T. */
export const spellerFor = ({ problem, settings }: Pick<Setup, "problem" | "settings">): Speller => ({
  literal(literal, maxLength, decision) {
    const spelling = spell(problem, settings, literal, maxLength);
    if (!decision) return spelling;
    const mark = settings.decisionMark;
    return mark === "bullet" || mark === "separator"
      ? { ...spelling, text: BULLETS[mark] + spelling.text }
      : { ...spelling, bold: true };
  },
  schema: (math) => withoutTheory(math).replaceAll("N", settings.clauseSet),
  clausesAsSets: settings.clauseForm === "set",
});

export const graphSceneOf = ({ problem, state, conflict, derivation }: Scene): GraphScene => ({
  problem,
  state,
  conflict,
  speller: spellerFor(derivation),
  style: derivation.settings,
  reasonOf: (entry) => originLabel(state, entry),
});
