// What a family of rule systems gives the program. Only its `RuleFamily` part is trusted.
import type { Scheme } from "../analysis/analysis.ts";
import type { ClassifiedClauses } from "../analysis/clause-status.ts";
import type { ConflictScene, HeldConflict } from "../analysis/conflict-scene.ts";
import type { Member } from "../kernel/clause-set.ts";
import type { RuleFamily } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep, Evidence, FieldName, Step, StepWith } from "../kernel/step.ts";
import type { Clause, Literal } from "../logic/clause.ts";
import type { Part, Phrase } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";

/** What the theory has to say about M without a search. */
export interface TheoryStatus {
  /** False in M, which is therefore T-inconsistent. */
  readonly lemma?: { readonly clause: Clause; readonly certificate: unknown; readonly evidence: Evidence };
  /** Some of the T-Propagate steps that apply. */
  readonly propagations: readonly Step<"TheoryPropagate">[];
}

/** One position of a derivation, as a family sees it. */
export interface StateScene<Own = unknown> {
  readonly problem: Problem;
  readonly state: State<Own>;
  readonly classified: ClassifiedClauses;
  /** Absent without a theory. */
  readonly theoryStatus: TheoryStatus | undefined;
  readonly conflict: ConflictScene | undefined;
  readonly last: Step | undefined;
  /** From the history, or else from the strategy. */
  readonly next: Step | undefined;
  readonly derivation: {
    readonly settings: OwnNotation & { readonly scheme: Scheme };
    readonly view: { readonly stage?: number };
  };
}

export interface NarratedScene<Own = unknown> extends StateScene<Own> {
  /** The state before the last step. It may have to be replayed. */
  readonly before: () => State<Own>;
  /** A student is at work, so nothing may hint at the next step. */
  readonly inExercise: boolean;
  /** The theory's last word on a trail with M ⊨ N, once it has spoken. */
  readonly consistent: boolean | undefined;
  /** The theory may still ask for a split. */
  readonly unsettled: boolean;
  /** Which solver asked for the split that has this name, and why. */
  readonly aboutRequest: (split: Clause, name: string) => Phrase | undefined;
}

/** What happened and why, in this state's literals. */
export interface Narration {
  readonly tone: "plain" | "decision" | "conflict" | "cut" | "theory" | "done";
  readonly headline: string;
  readonly text: Phrase;
}

/** A rule's most promising step. The rule's conditions decide whether it applies. */
export interface Suggestion {
  /** If none applies, the nearest miss, whose conditions show why. */
  readonly step?: AnyStep;
  /** A few words for the case that it applies. */
  readonly summary?: string;
  /** A few words for the case that it does not. */
  readonly otherwise?: string;
  /** A step that the user puts together may apply even so. */
  readonly isOpen?: boolean;
}

export interface RuleCandidates<Own = unknown> {
  /** Quick, as it runs for every rule at every step. */
  suggest(scene: StateScene<Own>): Suggestion;
  /** Where `suggest` may miss: steps of which one is legal if any is. Their evidence is searched for. */
  all?(scene: StateScene<Own>): readonly AnyStep[];
  /** For a rule whose literal is `forced`. */
  forcedLiteral?(state: State<Own>): Literal;
}

export interface CommentContext<Own = unknown> {
  readonly before: State<Own>;
  readonly after: State<Own>;
  /** The name of the member, by default the clause's oldest copy before the step, or else the clause itself. */
  readonly shown: (clause: Clause, member?: Member) => Part;
}

export interface RuleWording<Names extends FieldName = never, Own = unknown> {
  readonly tone: Narration["tone"];
  /** What the step did. The scene is the one after it. */
  narrate(step: StepWith<Names>, scene: NarratedScene<Own>): Phrase;
  /** The remark beside the step in a printed derivation. */
  comment?(step: StepWith<Names>, context: CommentContext<Own>): Phrase;
  /** The button that takes the step. By default the rule's title and the step's literal. */
  action?(step: StepWith<Names>, title: string, state: State<Own>): Phrase;
  /** For a rule that excludes models: what `fail` shows after it. */
  ending?(state: State<Own>): GoalEnding;
}

/** What stands in place of “Unsatisfiable”, and the sentences that explain it. */
export interface GoalEnding {
  readonly verdict: string;
  readonly text: Phrase;
}

/** One part of a state beside M and N, for the page. */
export interface OwnPart {
  /** As mathematics, such as `C`. */
  readonly symbol: string;
  readonly label: string;
  readonly value: Phrase;
  /** It holds a conflict that is still to be dealt with. */
  readonly isConflict?: boolean;
}

/** The settings that a family's own parts may depend on. */
export interface OwnNotation {
  readonly conflictAs?: string;
  readonly stateForm?: string;
}

/** What the strategy would do where the engine has no say. */
export interface TranslationContext {
  readonly settings: {
    readonly scheme: Scheme;
    readonly beforeFail: "never" | "each-once" | "to-empty";
  };
  readonly learns: boolean;
}

export interface StrategyChoices {
  readonly decide: readonly Literal[];
  readonly resolveBy?: string;
}

/** Turns the engine's run, which is in Abstract DPLL, into a family's own steps. The reducer judges them later. */
export interface EngineTranslation<Own = unknown> {
  /** The next step towards a state from which the engine can go on, such as one with no conflict pending. */
  resume?(state: State<Own>, context?: TranslationContext): AnyStep | undefined;
  /** The steps that stand for one of the engine's. `source` is the engine's state before it. */
  stepsFor(state: State<Own>, step: Step, source: State, context?: TranslationContext): readonly AnyStep[];
  /** Steps that the family finds without the engine, which then starts from where they end. */
  before?(state: State<Own>, choices: StrategyChoices): Iterable<AnyStep>;
  /** The steps that end the run, once the engine has found a model. */
  after?(state: State<Own>, choices: StrategyChoices): Iterable<AnyStep>;
  /** Then the engine's must keep it too. */
  readonly restartKeepsLevelZero?: boolean;
}

export interface Family<Own = unknown, Names extends string = string> extends RuleFamily<Own> {
  readonly candidates: Readonly<Record<Names, RuleCandidates<Own>>>;
  readonly wording: Readonly<Record<Names, RuleWording<never, Own>>>;
  /** What to say in this state. `happened` tells the last step, or the start, and is the default. */
  narrate?(scene: NarratedScene<Own>, happened: Narration): Narration;
  /** The family's own part, as it is printed after M ‖ N. */
  printOwn?(state: State<Own>): Phrase;
  /** The same, part by part, as the page shows it under the trail. */
  ownParts?(state: State<Own>, notation: OwnNotation): readonly OwnPart[];
  /** For a family whose own steps analyse a conflict: the graph then follows them, and has no cut before. */
  heldConflict?(state: State<Own>): HeldConflict | undefined;
  /** Absent in Abstract DPLL, whose steps the engine takes itself. */
  readonly translation?: EngineTranslation<Own>;
}
