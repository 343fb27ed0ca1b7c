import { causesOf } from "../../analysis/graph.ts";
import type { TrailEntry } from "../../kernel/trail.ts";
import { atomOf, clauseOf, type Literal, negateAll, without } from "../../logic/clause.ts";
import { listed, listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import { ask, type Entailment, type ProofTask } from "../../search/proof-task.ts";
import { clash } from "../../teaching/narration.ts";
import type { Feedback } from "../feedback.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { theoryConflict } from "../judging/instances.ts";
import { groundsOf } from "../judging/words.ts";
import { type Coach, correct, MAX_CHOICES, type Situation, wrong } from "../situation.ts";

/** Undefined where the inconsistency of M is to be explained. */
const explained = ({ derivation }: Situation): Literal | undefined => derivation.exercise.literal;

/** The theory's literals on M, also those that are too new. */
export function causesToPick(situation: Situation): Literal[] {
  const { calculus, trail } = situation.state;
  const atoms = new Set(calculus.theory?.atoms);
  return trail.literals().filter((literal) => atoms.has(atomOf(literal)) && literal !== explained(situation));
}

function* test(situation: Situation, causes: readonly Literal[]): ProofTask<Entailment> {
  const literal = explained(situation);
  const goal = [...negateAll(causes), ...(literal ? [literal] : [])];
  return yield* ask({ problem: situation.problem, premises: [], goal });
}

/** The causes less those that are needless. Precondition: they suffice. */
function* needed(situation: Situation, causes: readonly Literal[]): ProofTask<readonly Literal[]> {
  let kept = causes;
  for (const cause of causes.toReversed())
    if (!(yield* test(situation, without(kept, cause))).counterModel) kept = without(kept, cause);
  return kept;
}

function* someCauses(situation: Situation): ProofTask<readonly Literal[]> {
  const literal = explained(situation);
  const causes = literal
    ? causesOf(situation.state.trail.entryOf(literal) as TrailEntry)
    : negateAll((yield* theoryConflict(situation))?.clause ?? []);
  return yield* needed(situation, causes);
}

function conclusion(situation: Situation, causes: readonly Literal[]): Phrase {
  const literal = explained(situation);
  if (!literal) return say`${clash(causes)}.`;
  const clause = [...negateAll(causes), literal];
  return say`That is enough: ${groundsOf(situation.state, { rule: "TheoryPropagate", literal, clause })}.`;
}

export const explain: Coach = {
  task(situation) {
    const literal = explained(situation);
    return literal
      ? say`The theory propagated ${{ literal }}. Pick literals of $M$ that explain it.`
      : say`$M$ is inconsistent in the theory. Pick literals of $M$ that cannot hold together.`;
  },

  objection(situation) {
    const { advice, state } = situation;
    const literal = explained(situation);
    if (!advice) return "This problem has no theory.";
    if (causesToPick(situation).length > MAX_CHOICES) return "The trail is too long to show.";
    if (literal) {
      const isPropagated =
        state.trail.isTrue(literal) && state.trail.entryOf(literal)?.rule === "TheoryPropagate";
      return isPropagated ? undefined : "T-Propagate did not put that literal on the trail.";
    }
    const found = atOnce(theoryConflict(situation));
    if (!found) return TOO_HARD;
    return found.result
      ? undefined
      : "The trail is consistent in the theory, so there is no conflict to explain.";
  },

  *judge(situation, answer) {
    const literal = explained(situation);
    const picked = clauseOf(answer.literals ?? []);
    const misplaced = misplacedAmong(situation, picked);
    if (misplaced) return misplaced;

    const { counterModel: witness } = yield* test(situation, picked);
    if (witness) {
      const chosen = listedLiterals(picked);
      const lack = literal
        ? say`${{ literal }} does not follow from ${chosen}. A cause is missing.`
        : say`The theory has no objection to ${chosen}. A literal is missing.`;
      const text = picked.length > 0 ? lack : say`That takes at least one literal of $M$.`;
      const shows = say`makes your literals true${literal ? say` and ${{ literal }} false` : []}`;
      return wrong(text, { counterModel: { witness, shows } });
    }
    const kept = yield* needed(situation, picked);
    const spare = picked.filter((cause) => !kept.includes(cause));
    return correct(
      spare.length === 0
        ? conclusion(situation, picked)
        : say`That is enough. You could even do without ${listedLiterals(spare)}, and a shorter lemma rules out more.`,
    );
  },

  *solution(situation) {
    return { answer: { literals: yield* someCauses(situation) } };
  },

  *hints(situation) {
    const [literal, causes] = [explained(situation), yield* someCauses(situation)];
    const where = literal
      ? say`Look at the literals before ${{ literal }} on the trail, and at the terms that they share with it.`
      : say`Look for literals of $M$ that share terms, and work out what follows from them.`;
    if (causes.length === 0)
      return [where, say`Does it need any cause at all?`, say`Pick nothing: it always holds.`];
    return [
      where,
      say`It can be done with ${count(causes.length, "literal")}. Start from ${{ literal: causes[0] }}.`,
      say`Pick ${listed(
        causes.map((cause) => ({ literal: cause })),
        causes.length,
      )}.`,
    ];
  },
};

function misplacedAmong(situation: Situation, picked: readonly Literal[]): Feedback | undefined {
  const { trail } = situation.state;
  const unknownLiteral = picked.find((cause) => !trail.isTrue(cause));
  if (unknownLiteral)
    return wrong(
      say`${{ literal: unknownLiteral }} is not on the trail, and an explanation is a part of $M$.`,
    );
  const literal = explained(situation);
  const placeOf = (each: Literal): number => (trail.entryOf(each) as TrailEntry).index;
  const late = literal && picked.find((cause) => placeOf(cause) >= placeOf(literal));
  if (!late) return undefined;
  const fault =
    late === literal ? say`cannot explain itself` : say`came after ${{ literal }}, so it cannot be its cause`;
  return wrong(
    say`${{ literal: late }} ${fault}. An explanation uses only older literals, or the conflict graph could get a cycle.`,
    { mistake: "too-new" },
  );
}
