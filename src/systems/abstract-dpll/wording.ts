import type { Member } from "../../kernel/clause-set.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { State } from "../../kernel/state.ts";
import type { RuleName, StepWith } from "../../kernel/step.ts";
import { atomOf, negateAll, without } from "../../logic/clause.ts";
import { listed, listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import type { CommentContext, NarratedScene, RuleWording } from "../family.ts";
import { definedBy } from "./rules/extended-learn.ts";

/** Clauses that the theory refutes may still have a propositional model. */
export const modelWord = ({ calculus }: State): Phrase => (calculus.theory ? say`$T$-model` : say`model`);

const byClause = ({ clause }: StepWith<"clause">, { shown }: CommentContext): Phrase =>
  say`by ${shown(clause)}`;

const isFalse = ({ clause }: StepWith<"clause">, { shown }: CommentContext): Phrase =>
  say`${shown(clause)} is false`;

export const isAdded = ({ clause }: StepWith<"clause">, { shown, after }: CommentContext): Phrase =>
  say`${shown(clause, after.clauses.findNewest(clause))} is ${{ clause }}`;

const propagate = ({ literal }: StepWith<"literal">): Phrase => say`Propagate ${{ literal }}`;

const decide: RuleWording<"literal"> = {
  tone: "decision",
  narrate({ literal }, { state, classified, inExercise }) {
    const [unit] = classified.unit;
    const note = unit && !inExercise ? say` That leaves ${state.clauses.nameOf(unit)} unit.` : [];
    return say`Guess ${{ literal }}, which opens level ${state.trail.level}.${note}`;
  },
};

const unitPropagate: RuleWording<"literal" | "clause"> = {
  tone: "plain",
  narrate({ clause, literal }, { state }) {
    const [name, rest] = [nameOf(state.clauses, clause), without(clause, literal)];
    const cause =
      rest.length === 0
        ? say`${name} has one literal`
        : say`In ${name}, ${listedLiterals(rest)} ${rest.length > 1 ? "are" : "is"} false`;
    return say`${cause}, so ${{ literal }} must be true.`;
  },
  comment: byClause,
  action: propagate,
};

const pureLiteral: RuleWording<"literal"> = {
  tone: "plain",
  narrate: ({ literal }) =>
    say`No clause needs ${{ literal: -literal }}, so making ${{ literal }} true does no harm.`,
};

const theoryPropagate: RuleWording<"literal" | "clause"> = {
  tone: "theory",
  narrate({ clause, literal }) {
    const causes = negateAll(without(clause, literal));
    const from = causes.length > 0 ? say`from ${listedLiterals(causes)}` : say`from nothing at all`;
    return say`In the theory, ${{ literal }} follows ${from}.`;
  },
  comment: byClause,
  action: propagate,
};

const backjump: RuleWording<"literal" | "clause" | "level"> = {
  tone: "cut",
  narrate: ({ level, clause, literal }, { state }) =>
    say`Back at level ${level}, ${{ clause }} is unit and gives ${{ literal }}, which is not a decision.${state.clauses.find(clause) ? [] : say` The jump does not add the clause to $N$.`}`,
  comment({ level, clause, conflict }, { shown, before }) {
    const jump = say`to level ${String(level)} by ${shown(clause)}`;
    return conflict && before.trail.falsifies(conflict) ? say`${shown(conflict)} is false; ${jump}` : jump;
  },
  action: ({ level }, title) => say`${title} to level ${level}`,
};

const learn: RuleWording<"clause"> = {
  tone: "plain",
  narrate({ clause }, { state: { clauses }, theoryStatus }) {
    const member = clauses.findNewest(clause) as Member;
    return clauses.find(clause) === member
      ? say`${{ clause }} follows from $N$${theoryStatus ? " and the theory" : ""}, and is added as ${clauses.nameOf(member)}.`
      : say`${{ clause }} was in $N$ already, as ${nameOf(clauses, clause)}, so nothing is gained.`;
  },
  comment: isAdded,
};

const forget: RuleWording<"clause"> = {
  tone: "plain",
  narrate: ({ clause }, { state, theoryStatus }) =>
    say`${state.clauses.find(clause) ? "A copy of " : ""}${{ clause }} leaves $N$. The other clauses entail it${theoryStatus ? " in the theory" : ""}, so no ${modelWord(state)} is gained.`,
  comment: ({ clause }, { shown, before }) => [shown(clause, before.clauses.findNewest(clause))],
  action: ({ clause }, title, { clauses }) => say`${title} ${nameOf(clauses, clause)}`,
};

const lemma = (
  narrate: RuleWording<"clause">["narrate"],
  action = "Learn the lemma",
): RuleWording<"clause"> => ({
  tone: "theory",
  narrate,
  comment: isAdded,
  action: () => [action],
});

export const WORDING: Readonly<Record<RuleName, RuleWording>> = {
  UnitPropagate: unitPropagate,
  Decide: decide,
  Fail: { tone: "conflict", narrate: () => [], comment: isFalse },
  PureLiteral: pureLiteral,
  Backtrack: { tone: "plain", narrate: aboutBacktrack, comment: isFalse },
  Backjump: backjump,
  Learn: learn,
  Forget: forget,
  Restart: { tone: "plain", narrate: () => say`The trail is emptied, and $N$ stays as it is.` },
  TheoryPropagate: theoryPropagate,
  LazyTheoryLearn: lemma(({ clause }) => say`The lemma ${{ clause }} joins $N$.`),
  VeryLazyTheoryLearn: lemma(
    ({ clause }) => say`The lemma ${{ clause }} blocks that model, and the search starts again.`,
  ),
  ExtendedLearn: lemma(aboutSplit, "Add the lemma"),
};

/** The last decision need not be to blame: a person may decide while a clause is unit, or even false. */
function aboutBacktrack(
  { clause, literal }: StepWith<"literal" | "clause">,
  { state: { trail, clauses } }: NarratedScene,
): Phrase {
  const [name, decision] = [nameOf(clauses, clause), { literal: -literal }];
  // The new literal's reason is the conflict, resolved back to the decisions behind it.
  const reason = trail.last?.reason;
  const isToBlame =
    reason?.kind === "resolution" && reason.premises.some((it) => it.clause.includes(literal));
  const cause = isToBlame
    ? say`The guess ${decision} made ${name} false. It is undone`
    : say`${name} became false without the help of the last guess, ${decision}. Even so, that guess is undone`;
  return say`${cause} with all that followed, and ${{ literal }} takes its place, but not as a decision.`;
}

/** Who asked for the split that led to this scene, why, and what it brought. */
function aboutSplit(step: StepWith<"clause">, scene: NarratedScene): Phrase {
  const { state } = scene;
  const { clause } = step;
  const before = scene.before();
  const member = state.clauses.findNewest(clause) as Member;
  const name = state.clauses.nameOf(member);
  const { theory } = state.calculus;
  const constants = definedBy(before, step).flatMap((it) =>
    it.constants.map((term) => ({ math: term.name })),
  );
  const ground =
    constants.length > 0
      ? "can be made true by choosing values for what is fresh in it"
      : member.proof.kind === "theory"
        ? "holds in the theory"
        : `follows from the clauses${theory ? " and the theory" : ""}`;
  const why =
    (step.asked && scene.aboutRequest(clause, name)) ||
    say`${{ clause }} ${ground}, and joins $N$ as ${name}.`;

  const atoms = [...new Set(clause.map(atomOf))].filter(
    (it) => !before.clauses.hasAtomOf(it) && !before.trail.entryOf(it),
  );
  if (constants.length > 0)
    return say`${why} ${listed(constants)} ${constants.length > 1 ? "are fresh constants" : "is a fresh constant"}.`;
  if (atoms.length === 0) return why;
  return say`${why} ${atoms.length > 1 ? "New atoms" : "New atom"}: ${listedLiterals(atoms)}.`;
}
