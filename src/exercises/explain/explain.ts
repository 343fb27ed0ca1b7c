import * as v from "valibot";
import { causesOf } from "../../analysis/graph.ts";
import { clash } from "../../analysis/wording.ts";
import { followOf } from "../../derivation/exercise.ts";
import { literal as literalSchema } from "../../derivation/schema.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { TrailEntry } from "../../kernel/trail.ts";
import { atomOf, type Clause, clauseOf, type Literal, negateAll, without } from "../../logic/clause.ts";
import { listed, listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count, printLiteral } from "../../logic/print.ts";
import { ask, type Entailment, type ProofTask } from "../../search/proof-task.ts";
import { theoryConflict } from "../../teaching/legal-steps.ts";
import type { Feedback } from "../feedback.ts";
import { MAX_CHOICES } from "../form.ts";
import { atOnce, TOO_HARD } from "../judging/at-once.ts";
import { groundsOf } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { type LiteralsAnswer, literalsAnswer, pickAmong } from "../literals-answer.ts";
import { shareOfTicks } from "../marks/marks.ts";
import { correct, departs, type Situation, wrong } from "../situation.ts";
import { drawExplanation } from "./generate.ts";

interface Task {
  /** A literal that T-Propagate put on M. Without one, M is inconsistent and that is to be explained. */
  readonly literal?: Literal;
}

/** A lecturer chooses among so many of the newest propagations. */
const MAX_VARIANTS = 20;

const propagatedIn = (state: State): Literal[] =>
  state.trail
    .entries()
    .flatMap((entry) => (effectsOf(state, entry).addsLiteral === "theory" ? [entry.literal] : []));

const explained = ({ derivation }: Situation<Task>): Literal | undefined => derivation.exercise.literal;

const mustBeMinimal = ({ derivation }: Situation<Task>): boolean => followOf(derivation.exercise) !== "rules";

/** The theory's literals on M, also those that are too new. */
function causesToPick(situation: Situation<Task>): Literal[] {
  const { calculus, trail } = situation.state;
  const atoms = new Set(calculus.theory?.atoms);
  return trail.literals().filter((literal) => atoms.has(atomOf(literal)) && literal !== explained(situation));
}

function lemmaOf(situation: Situation<Task>, causes: readonly Literal[]): Clause {
  const literal = explained(situation);
  return [...negateAll(causes), ...(literal ? [literal] : [])];
}

const test = (situation: Situation<Task>, causes: readonly Literal[]): ProofTask<Entailment> =>
  ask({ problem: situation.problem, premises: [], goal: lemmaOf(situation, causes) });

/** The causes less those that are needless. Precondition: they suffice. */
function* needed(situation: Situation<Task>, causes: readonly Literal[]): ProofTask<readonly Literal[]> {
  let kept = causes;
  for (const cause of causes.toReversed())
    if (!(yield* test(situation, without(kept, cause))).counterModel) kept = without(kept, cause);
  return kept;
}

function* someCauses(situation: Situation<Task>): ProofTask<readonly Literal[]> {
  const literal = explained(situation);
  const causes = literal
    ? causesOf(situation.state.trail.entryOf(literal) as TrailEntry)
    : negateAll((yield* theoryConflict(situation))?.clause ?? []);
  return yield* needed(situation, causes);
}

function conclusion(situation: Situation<Task>, causes: readonly Literal[]): Phrase {
  const literal = explained(situation);
  if (!literal) return say`${clash(causes)}.`;
  const clause = [...negateAll(causes), literal];
  return say`That is enough: ${groundsOf(situation.state, { rule: "TheoryPropagate", literal, clause })}.`;
}

export const explain: ExerciseKind<Task, LiteralsAnswer> = {
  title: "Give the explanation",
  taskFields: { literal: v.optional(literalSchema) },
  ...literalsAnswer,
  display: { hidesConflict: true, hidesReasons: true, solvedView: { tab: "theory" } },
  variants: ({ problem, line, position }) => [
    { name: "Explain the theory conflict", task: {} },
    ...propagatedIn(line.stateAt(position))
      .slice(-MAX_VARIANTS)
      .map((literal) => ({ name: `Explain ${printLiteral(problem, literal, 40)}`, task: { literal } })),
  ],
  generator: {
    levels: ["A theory conflict", "A theory propagation", "An earlier propagation"],
    draw: drawExplanation,
  },
  work: {
    by: "form",
    *share(situation, { literals = [] }) {
      const choices = causesToPick(situation);
      const older = choices.filter((cause) => !misplacedAmong(situation, [cause]));
      // The last go first, which leaves the explanation that is nearest to the answer.
      const ordered = older.toSorted((a, b) => Number(literals.includes(b)) - Number(literals.includes(a)));
      return shareOfTicks(choices, yield* needed(situation, ordered), literals);
    },
    form(situation, entered) {
      const literal = explained(situation);
      const { inputs, answer } = pickAmong(causesToPick(situation), entered);
      const lemma = answer.literals.length > 0 ? lemmaOf(situation, answer.literals) : undefined;
      const legend = literal
        ? say`Tick the literals that explain ${{ literal }}`
        : say`Tick literals that cannot hold together`;
      return { legend, inputs, answer, preview: { label: "Your lemma:", clause: lemma } };
    },
  },

  wording(situation) {
    const literal = explained(situation);
    const noMore = mustBeMinimal(situation) ? ", and none that is needless" : "";
    return literal
      ? say`The theory propagated ${{ literal }}. Pick literals of $M$ that explain it${noMore}.`
      : say`$M$ is inconsistent in the theory. Pick literals of $M$ that cannot hold together${noMore}.`;
  },

  objection(situation) {
    const { theoryStatus, state } = situation;
    const literal = explained(situation);
    if (!theoryStatus) return "This problem has no theory.";
    if (causesToPick(situation).length > MAX_CHOICES) return "The trail is too long to show.";
    if (literal)
      return propagatedIn(state).includes(literal)
        ? undefined
        : "T-Propagate did not put that literal on the trail.";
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
    if (spare.length > 0 && mustBeMinimal(situation))
      return departs(
        say`That is enough, but it can do without ${listedLiterals(spare)}.`,
        "needless-literal",
      );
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

function misplacedAmong(situation: Situation<Task>, picked: readonly Literal[]): Feedback | undefined {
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
