import { splitByLevel } from "../analysis/analysis.ts";
import { allTrue } from "../analysis/clause-status.ts";
import type { ConflictScene, Cutting } from "../analysis/conflict-scene.ts";
import type { Member } from "../kernel/clause-set.ts";
import { nameOf } from "../kernel/condition.ts";
import type { State } from "../kernel/state.ts";
import type { Step } from "../kernel/step.ts";
import { type Literal, negateAll, sameClause, without } from "../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../logic/phrase.ts";
import { count } from "../logic/print.ts";
import { titleOf } from "../systems/abstract-dpll/rules/index.ts";
import { allows } from "../systems/systems.ts";
import type { Scene } from "./scene.ts";
import { aboutSplit, isUnsettled } from "./splitting.ts";

/** What happened and why, in this state's literals. */
export interface Narration {
  readonly tone: "plain" | "decision" | "conflict" | "cut" | "theory" | "done";
  readonly headline: string;
  readonly text: Phrase;
}

/** Without a full stop. */
export const clash = (literals: readonly Literal[]): Phrase =>
  say`${listedLiterals(literals)} cannot ${literals.length > 1 ? "hold together" : "hold"} in the theory`;

/** Clauses that the theory refutes may still have a propositional model. */
const modelWord = ({ calculus }: State): Phrase => (calculus.theory ? say`$T$-model` : say`model`);

export const ordinalUip = (index: number): string => `${index + 1}UIP`;

/** `consistent` is the theory's last word on a trail with M ⊨ N, once it has spoken. */
export function narrate(scene: Scene, consistent?: boolean): Narration {
  const { state, conflict, advice, last } = scene;
  if (scene.task && last && scene.derivation.position > scene.task.from) return aboutStep(scene, last);
  if (scene.question) return { tone: "plain", headline: "Over to you.", text: [scene.question] };
  if (state.failedOn) {
    const text = say`${state.clauses.nameOf(state.failedOn)} is false and there is no decision to undo, so the clauses have no ${modelWord(state)}.`;
    return { tone: "conflict", headline: "Fail.", text };
  }
  const cutting = conflict?.cutting;
  const { view } = scene.derivation;
  if (cutting && (cutting.own || (view.stage !== undefined && cutting.stage > 0)))
    return aboutCut(scene, cutting);

  const happened = last ? aboutStep(scene, last) : aboutStart(scene);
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
      last.rule.endsWith("Learn") &&
      "clause" in last &&
      state.clauses.findNewest(last.clause) === conflict.member;
    return {
      tone: "conflict",
      headline: learnedIt ? happened.headline : "Conflict.",
      text: say`${learnedIt ? [] : lead}${aboutConflict(scene, conflict, learnedIt)}`,
    };
  }
  if (advice?.lemma) {
    const but = allTrue(scene.survey) ? "Every clause is true, but " : "No clause is false, but ";
    return {
      tone: "theory",
      headline: "Theory conflict.",
      text: say`${lead}${but}${clash(negateAll(advice.lemma.clause))}.${allows(state.calculus.system, "Learn") ? " A lemma can say so." : ""}`,
    };
  }
  if (!allTrue(scene.survey)) return happened;
  if (isUnsettled(scene)) {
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
  const ending = !advice
    ? say`Now every clause is true, so $M$ is a model.`
    : consistent === undefined
      ? say`Now every clause is true; the theory has yet to agree.`
      : consistent
        ? say`Now every clause is true and the theory agrees, so $M$ is a $T$-model.`
        : say`Now every clause is true, but every case that $M$ leaves open contradicts the theory: $M$ is no $T$-model.`;
  const done = !advice || consistent;
  return {
    tone: done ? "done" : "theory",
    headline: happened.headline,
    text: last ? say`${happened.text} ${ending}` : ending,
  };
}

function aboutStart({ state }: Scene): Narration {
  const text = say`The trail $M$ is empty and $N$ has ${count(state.clauses.size, "clause")}.`;
  return { tone: "plain", headline: "Start.", text };
}

function aboutStep(scene: Scene, step: Step): Narration {
  const { state, advice, survey } = scene;
  const { clauses, trail } = state;
  const tell = (tone: Narration["tone"], text: Phrase): Narration => ({
    tone,
    headline: `${titleOf(step.rule, !!advice)}.`,
    text,
  });
  switch (step.rule) {
    case "Decide": {
      const note =
        survey.unit.length > 0 && !scene.task
          ? say` That leaves ${clauses.nameOf(survey.unit[0])} unit.`
          : [];
      return tell(
        "decision",
        say`Guess ${{ literal: step.literal }}, which opens level ${trail.level}.${note}`,
      );
    }
    case "UnitPropagate": {
      const [name, rest] = [nameOf(clauses, step.clause), without(step.clause, step.literal)];
      const cause =
        rest.length === 0
          ? say`${name} has one literal`
          : say`In ${name}, ${listedLiterals(rest)} ${rest.length > 1 ? "are" : "is"} false`;
      return tell("plain", say`${cause}, so ${{ literal: step.literal }} must be true.`);
    }
    case "PureLiteral":
      return tell(
        "plain",
        say`No clause needs ${{ literal: -step.literal }}, so making ${{ literal: step.literal }} true does no harm.`,
      );
    case "TheoryPropagate": {
      const causes = negateAll(without(step.clause, step.literal));
      const from = causes.length > 0 ? say`from ${listedLiterals(causes)}` : say`from nothing at all`;
      return tell("theory", say`In the theory, ${{ literal: step.literal }} follows ${from}.`);
    }
    case "Backtrack":
      return tell("plain", aboutBacktrack(state, step));
    case "Backjump":
      return tell(
        "cut",
        say`Back at level ${step.level}, ${{ clause: step.clause }} is unit and gives ${{ literal: step.literal }}, which is not a decision.${clauses.find(step.clause) ? [] : say` The jump does not add the clause to $N$.`}`,
      );
    case "Learn":
      if (clauses.find(step.clause) !== clauses.findNewest(step.clause)) {
        return tell(
          "plain",
          say`${{ clause: step.clause }} was in $N$ already, as ${nameOf(clauses, step.clause)}, so nothing is gained.`,
        );
      }
      return tell(
        "plain",
        say`${{ clause: step.clause }} follows from $N$${advice ? " and the theory" : ""}, and is added as ${clauses.nameOf(clauses.findNewest(step.clause) as Member)}.`,
      );
    case "LazyTheoryLearn":
      return tell("theory", say`The lemma ${{ clause: step.clause }} joins $N$.`);
    case "VeryLazyTheoryLearn":
      return tell(
        "theory",
        say`The lemma ${{ clause: step.clause }} blocks that model, and the search starts again.`,
      );
    case "ExtendedLearn":
      return tell("theory", aboutSplit(scene, step));
    case "Forget":
      return tell(
        "plain",
        say`${clauses.find(step.clause) ? "A copy of " : ""}${{ clause: step.clause }} leaves $N$. The other clauses entail it${advice ? " in the theory" : ""}, so no ${modelWord(state)} is gained.`,
      );
    case "Restart":
      return tell("plain", say`The trail is emptied, and $N$ stays as it is.`);
    case "Fail":
      return tell("conflict", []);
  }
}

/** The last guess need not be to blame: a person may decide while a clause is unit, or even false. */
function aboutBacktrack({ trail, clauses }: State, { clause, literal }: Step<"Backtrack">): Phrase {
  const [name, guess] = [nameOf(clauses, clause), { literal: -literal }];
  // The new literal's reason is the conflict, resolved back to the decisions behind it.
  const reason = trail.last?.reason;
  const isToBlame =
    reason?.kind === "resolution" && reason.premises.some((it) => it.clause.includes(literal));
  const cause = isToBlame
    ? say`The guess ${guess} made ${name} false. It is undone`
    : say`${name} became false without the help of the last guess, ${guess}. Even so, that guess is undone`;
  return say`${cause} with all that followed, and ${{ literal }} takes its place, but not as a decision.`;
}

function aboutConflict({ state }: Scene, { member, cutting }: ConflictScene, justLearned: boolean): Phrase {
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

function aboutCut({ state }: Scene, cutting: Cutting): Narration {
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
