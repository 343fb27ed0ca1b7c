import type { Setup } from "../derivation/derivation.ts";
import { withoutTheory } from "../logic/phrase.ts";
import type { GraphScene } from "../pictures/graph/lay-out.ts";
import type { Speller } from "../pictures/typeset.ts";
import type { Scene } from "./scene.ts";
import { originLabel, spell } from "./spelling.ts";

/** The course's notation, for pictures. Their fonts have no raised d and no lowered T. */
export const spellerFor = ({ problem, settings }: Pick<Setup, "problem" | "settings">): Speller => ({
  literal(literal, maxLength, decision) {
    const spelling = spell(problem, settings, literal, maxLength);
    if (!decision) return spelling;
    return settings.decisionMark === "bullet"
      ? { ...spelling, text: `•${spelling.text}` }
      : { ...spelling, bold: true };
  },
  schema: (math) => withoutTheory(math).replaceAll("N", settings.clauseSet),
});

export const graphSceneOf = ({ problem, state, conflict, derivation }: Scene): GraphScene => ({
  problem,
  state,
  conflict,
  speller: spellerFor(derivation),
  reasonOf: (entry) => originLabel(state, entry),
});
