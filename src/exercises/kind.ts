import type { GenericSchema, ObjectEntries } from "valibot";
import type { Derivation } from "../derivation/derivation.ts";
import type { ExerciseDisplay } from "../derivation/exercise.ts";
import type { RuleName, Step } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";
import type { Phrase } from "../logic/phrase.ts";
import type { ProofTask } from "../search/proof-task.ts";
import type { Feedback, Hints, StepFeedback } from "./feedback.ts";
import type { AnswerForm } from "./form.ts";
import type { Candidate, Level } from "./generate/draft.ts";
import type { SeededRandom } from "./generate/random.ts";
import type { Detour, Marks } from "./marks/marks.ts";
import type { Situation } from "./situation.ts";

/** The stored form of every field, the optional ones too. */
type SchemasOf<Fields> = ObjectEntries & {
  readonly [Name in keyof Fields]-?: GenericSchema<unknown, Fields[Name]>;
};

export type Solution<Answer> = { readonly answer: Answer } | { readonly step: Step };

/** The student fills in a form about the given state. */
interface FormWork<Task, Answer> {
  readonly by: "form";
  /** `entered` may be unfinished, or hold what the form does not offer. */
  form(situation: Situation<Task>, entered: Answer): AnswerForm<Answer>;
  /** The part marks, from 0 to 1, of an answer that is not correct. No answer that takes no thought may earn any. */
  share(situation: Situation<Task>, answer: Answer): ProofTask<number>;
}

/** The student goes on from the given state. */
interface StepWork<Task, Answer> {
  readonly by: "steps";
  judgeStep(situation: Situation<Task>, bare: Step): ProofTask<StepFeedback>;
  /** Whether the steps so far complete the task, with no answer given. */
  isDone(situation: Situation<Task>): boolean;
  /** Marks the steps so far, which are legal. */
  grade(situation: Situation<Task>): ProofTask<Marks>;
  /** The first step so far that leaves the strategy. Absent if the task has none to follow. */
  detour?(situation: Situation<Task>): ProofTask<Detour | undefined>;
  /** An answer that a button beside the rules gives. */
  claim?(situation: Situation<Task>): { label: Phrase; answer: Answer };
  /** Present if a lecturer may forbid rules. Without a rule of each group, the task may be impossible. */
  neededRules?(given: Derivation): RuleName[][];
}

/**
 * All that there is to a kind of exercise: see docs/adding-an-exercise.md. `Task` holds the fields that it adds
 * to an exercise. An answer is stored while it is being entered, so each field of `Answer` is optional.
 */
export interface ExerciseKind<Task extends object, Answer extends object> {
  readonly title: string;
  readonly taskFields: SchemasOf<Task>;
  readonly answerFields: SchemasOf<Answer>;
  /** The task's fields as a document has them, where they differ from those in memory. */
  store?(task: Task): object;
  /** Steps that the task shows after the given ones. The legal ones are taken once it is solved. */
  claimedSteps?(task: Task): readonly Step[];
  /** A rule that the task asks for, which is allowed whatever the exercise's list says. */
  requiredRule?(task: Task): RuleName | undefined;
  /** A submission may number its atoms differently. `translate` gives literals the exercise's numbers. */
  renumber(answer: Answer, translate: (literals: Clause) => Clause): Answer;
  readonly display: ExerciseDisplay;
  /** It can be set in a system whose state is a clause set alone. */
  readonly withoutTrail?: true;
  /** What a lecturer may set on a state, with any name that the menu has in place of the title. */
  variants(given: Derivation): { readonly name?: string; readonly task: Task }[];
  /** Null for a kind that only lessons and lecturers set. */
  readonly generator: {
    /** What each level adds, without giving an answer away. */
    readonly levels: readonly [string, string, string];
    draw(random: SeededRandom, level: Level): Candidate<Task>;
  } | null;
  /** It must suit paper too. */
  wording(situation: Situation<Task>): Phrase;
  /** How to type the answer. It follows the wording, except on paper. */
  readonly typing?: Phrase;
  /** Why the state does not suit the task. The parts below presume that it does. */
  objection(situation: Situation<Task>): string | undefined;
  readonly work: FormWork<Task, Answer> | StepWork<Task, Answer>;
  judge(situation: Situation<Task>, answer: Answer): ProofTask<Feedback>;
  solution(situation: Situation<Task>): ProofTask<Solution<Answer>>;
  hints(situation: Situation<Task>): ProofTask<Hints>;
}
