import { splitByLevel } from "../../analysis/analysis.ts";
import { allTrue } from "../../analysis/clause-status.ts";
import type { Clause } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import type { NarratedScene, Narration } from "../family.ts";
import type { PendingConflict, SkipResolveState } from "./state.ts";
import { isDeadEnd } from "./strategy.ts";

/** The last step, and then where it has led. */
export function narrateState(
  scene: NarratedScene<PendingConflict | undefined>,
  happened: Narration,
): Narration {
  const { state, classified } = scene;
  const { own, trail, clauses } = state;
  const adding = (text: Phrase, tone = happened.tone, headline = happened.headline): Narration => ({
    tone,
    headline,
    text: say`${happened.text} ${text}`,
  });
  if (state.failedOn) return adding(say`So $N$ has no model.`, "conflict");
  if (own && isDeadEnd(state, own.proof.clause)) {
    const decision = trail.decisionOf(trail.level).literal;
    const text = say`$C$ was false before ${{ literal: decision }} was decided, so it has no literal of level ${trail.level}, and no rule can undo that decision. Go back to before Conflict, and take Restart.`;
    return adding(text, "conflict", "Stuck.");
  }
  if (own) return adding(outlook(state, own.proof.clause));

  const member = scene.conflict?.member ?? classified.conflicting[0];
  if (member) {
    const name = clauses.nameOf(member);
    const text = isDeadEnd(state, member.clause)
      ? say`${name} was false before the last decision, so after Conflict with it you would be stuck. Restart is a way out.`
      : say`Now ${name} is false, so Conflict applies.`;
    return adding(text, "conflict");
  }
  return allTrue(classified) ? adding(say`Now every clause is true, so $M$ is a model.`, "done") : happened;
}

function outlook({ trail }: SkipResolveState, clause: Clause): Phrase {
  if (trail.level === 0) return say`There is no decision, so Skip and Resolve lead to $⊥$.`;
  const { level, newest, below } = splitByLevel(trail, clause);
  return newest.length > 1
    ? say`Level ${level} has ${listedLiterals(newest)} in $C$, and Backtrack needs just one.`
    : say`Only ${{ literal: newest[0] }} has level ${level}, so Backtrack can return to level ${below}.`;
}
