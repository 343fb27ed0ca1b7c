import { splitByLevel } from "../../analysis/analysis.ts";
import { allTrue } from "../../analysis/clause-status.ts";
import type { ConflictScene, Cutting } from "../../analysis/conflict-scene.ts";
import { clash, ordinalUip } from "../../analysis/wording.ts";
import { nameOf } from "../../kernel/condition.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import { negateAll, sameClause } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import type { NarratedScene, Narration } from "../family.ts";
import { modelWord } from "./wording.ts";

/** The last step, or the conflict, cut or model that it has led to. */
export function narrateState(scene: NarratedScene, happened: Narration): Narration {
  const { state, conflict, theoryStatus, last, consistent } = scene;
  if (state.failedOn) {
    const text = say`${state.clauses.nameOf(state.failedOn)} is false and there is no decision to undo, so the clauses have no ${modelWord(state)}.`;
    return { tone: "conflict", headline: "Fail.", text };
  }
  const cutting = conflict?.cutting;
  const { view } = scene.derivation;
  if (cutting && (cutting.own || (view.stage !== undefined && cutting.stage > 0)))
    return aboutCut(scene, cutting);

  // The step that led here is told too, briefly if it is the usual one.
  const lead = !last
    ? []
    : last.rule === "UnitPropagate"
      ? say`${nameOf(state.clauses, last.clause)} gave ${{ literal: last.literal }}. `
      : say`After ${happened.headline.slice(0, -1)}: ${happened.text} `;
  if (conflict) {
    // A second copy of a clause is no news, and neither is the copy that Forget leaves.
    const learnedIt =
      !!last &&
      !!effectsOf(state, last).addsClause &&
      "clause" in last &&
      state.clauses.findNewest(last.clause) === conflict.member;
    return {
      tone: "conflict",
      headline: learnedIt ? happened.headline : "Conflict.",
      text: say`${learnedIt ? [] : lead}${aboutConflict(scene, conflict, learnedIt)}`,
    };
  }
  if (theoryStatus?.lemma) {
    const but = allTrue(scene.classified) ? "Every clause is true, but " : "No clause is false, but ";
    return {
      tone: "theory",
      headline: "Theory conflict.",
      text: say`${lead}${but}${clash(negateAll(theoryStatus.lemma.clause))}.${state.calculus.definition.rules.includes("Learn") ? " A lemma can say so." : ""}`,
    };
  }
  if (!allTrue(scene.classified)) return happened;
  if (scene.unsettled) {
    const ending =
      scene.next?.rule === "ExtendedLearn" && scene.next.asked
        ? say`Now every clause is true, but the theory cannot yet tell whether $M$ is consistent: it asks for a split.`
        : say`Now every clause is true; the theory has yet to agree.`;
    return {
      tone: "theory",
      headline: happened.headline,
      text: last ? say`${happened.text} ${ending}` : ending,
    };
  }
  const ending = !theoryStatus
    ? say`Now every clause is true, so $M$ is a model.`
    : consistent === undefined
      ? say`Now every clause is true; the theory has yet to agree.`
      : consistent
        ? say`Now every clause is true and the theory agrees, so $M$ is a $T$-model.`
        : say`Now every clause is true, but every case that $M$ leaves open contradicts the theory: $M$ is no $T$-model.`;
  const done = !theoryStatus || consistent;
  return {
    tone: done ? "done" : "theory",
    headline: happened.headline,
    text: last ? say`${happened.text} ${ending}` : ending,
  };
}

function aboutConflict(
  { state }: NarratedScene,
  { member, cutting }: ConflictScene,
  justLearned: boolean,
): Phrase {
  const { trail } = state;
  const name = state.clauses.nameOf(member);
  const fact = justLearned
    ? say`${{ clause: member.clause }} joins $N$ as ${name}, and the trail makes it false.`
    : member.clause.length === 0
      ? say`${name} is the empty clause, which is always false.`
      : say`Every literal of ${name} is false.`;
  if (trail.level === 0) return say`${fact} There is no decision to undo, so Fail applies.`;
  if (!cutting) {
    return say`${fact} Backtrack can undo the last decision, ${{ literal: trail.decisionOf(trail.level).literal }}.`;
  }
  return say`${fact} ${verdictOn(state, cutting)}`;
}

function aboutCut({ state }: NarratedScene, cutting: Cutting): Narration {
  const { analysis, stage, own, clause } = cutting;
  const verdict = verdictOn(state, cutting);
  const { pivot } = analysis.stages[stage];
  if (own || !pivot) return { tone: "cut", headline: "Your cut.", text: verdict };
  const uip = analysis.uips.findIndex((each) => each.stage === stage);
  const reason = state.clauses.find(pivot.reason.clause)
    ? nameOf(state.clauses, pivot.reason.clause)
    : say`its reason ${{ clause: pivot.reason.clause }}`;
  const resolved = say`Resolving on ${{ literal: pivot.literal }} with ${reason} gives ${{ clause }}.`;
  return {
    tone: "cut",
    headline: uip < 0 ? "Resolve." : `${ordinalUip(uip)}.`,
    text: say`${resolved} ${verdictOn(state, cutting, true)}`,
  };
}

/** Whether the cut gives a backjump clause, and why. With `named`, the sentence before gave the clause. */
function verdictOn(state: State, { clause, backjump, own }: Cutting, named = false): Phrase {
  const { level, newest, below } = splitByLevel(state.trail, clause);
  const it: Phrase = named ? ["it"] : [{ clause }];
  if (level === 0) {
    return say`The conflict rests on no decision, so $N$ has no ${modelWord(state)}. Fail needs a trail without decisions, so jump to level 0 first.`;
  }
  if (!backjump) {
    const rest = own
      ? "so it is no backjump clause: after a jump it would not be unit."
      : "and a backjump clause may have only one, so resolve further.";
    return say`Level ${level} has ${newest.length} literals in ${it} (${listedLiterals(newest)}), ${rest}`;
  }
  // The next step may have shortened the clause, or be a person's own with any clause and level.
  const isSame = sameClause(backjump.clause, clause) && backjump.level === below;
  const instead = isSame
    ? []
    : say` The step itself uses ${{ clause: backjump.clause }}${backjump.level === below ? [] : say` and returns to level ${backjump.level}`}.`;
  return say`Level ${level} has one literal left in ${it}, so Backjump can return to level ${below} and add ${{ literal: newest[0] }} there.${instead}`;
}
