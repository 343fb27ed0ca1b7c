import { splitByLevel } from "../../analysis/analysis.ts";
import { allTrue } from "../../analysis/clause-status.ts";
import { clash } from "../../analysis/wording.ts";
import { effectsOf } from "../../kernel/rule.ts";
import { negateAll } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { narrateState } from "../abstract-dpll/narration.ts";
import { modelWord } from "../abstract-dpll/wording.ts";
import type { NarratedScene, Narration } from "../family.ts";
import { causesOfFalse, explanationOf, learnConflict, learnReason } from "./moves.ts";
import { isWrittenAsSet } from "./notation.ts";
import type { ConflictClause, ConflictOrNo, ConflictState } from "./state.ts";

/** The last step, and then what the state calls for. */
export function narrate(scene: NarratedScene<ConflictOrNo>, happened: Narration): Narration {
  const { state, conflict, theoryStatus, last, next } = scene;
  const andThen = (tone: Narration["tone"], text: Phrase): Narration => ({
    tone,
    headline: happened.headline,
    text: say`${happened.text} ${text}`,
  });
  if (state.failedOn) {
    const text = say`$C$ follows from $N$ and is false with no decision to undo, so the clauses have no ${modelWord(state)}.`;
    return { ...happened, text };
  }
  if (state.own) {
    const { opensConflict, explains } = effectsOf(state, last);
    const tone = opensConflict || explains ? happened.tone : "conflict";
    return andThen(tone, outlook(state, state.own, isWrittenAsSet(scene.derivation.settings)));
  }
  if (conflict) {
    const name = state.clauses.nameOf(conflict.member);
    return andThen("conflict", say`Now ${name} is false, so Conflict applies.`);
  }
  if (theoryStatus?.lemma) {
    const but = allTrue(scene.classified) ? "Every clause is true" : "No clause is false";
    return andThen(
      "theory",
      say`${but}, but ${clash(negateAll(theoryStatus.lemma.clause))}, so T-Conflict applies.`,
    );
  }
  if ((next?.rule as string) === "TheoryConflict" || scene.consistent === false) {
    return andThen(
      "theory",
      say`The theory refutes $M$ only case by case. This system has no rule for a split, so T-Conflict takes one lemma that covers all the cases.`,
    );
  }
  return narrateState(scene, happened);
}

/** What can be done with C, and the way out where that is neither a jump nor an explanation. */
function outlook(state: ConflictState, { clause }: ConflictClause, isSet: boolean): Phrase {
  const { trail } = state;
  if (trail.level === 0) return say`There is no decision to undo, so Fail applies.`;
  const { level, newest, below } = splitByLevel(trail, clause);
  const wayOut = learnConflict(state) ? say`Learn $C$, then Restart` : say`Restart`;
  if (level === 0) {
    return say`No literal of $C$ is above level 0, but $M$ has decisions, so neither Backjump nor Fail applies. The way out is ${wayOut}.`;
  }
  if (newest.length === 1) {
    return say`Level ${level} has one literal left in $C$, so Backjump can return to level ${below} and add ${{ literal: newest[0] }} there.`;
  }
  const several = say`Level ${level} has ${newest.length} literals in $C$ (${listedLiterals(isSet ? negateAll(newest) : newest)}), and Backjump needs just one`;
  const [literal] = causesOfFalse(trail, newest);
  if (explanationOf(state, literal)) return say`${several}, so Explain comes next.`;
  const entry = trail.entryOf(literal);
  const cause = entry?.reason
    ? say`its reason ${{ clause: entry.reason.clause }} is not in $N$`
    : say`it is a pure literal`;
  const way = learnReason(state, literal) ? say`Learn of that reason, or Restart` : wayOut;
  return say`${several}. No clause explains ${{ literal }}, as ${cause}. The way out is ${way}.`;
}
