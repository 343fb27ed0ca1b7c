import type { Derivation } from "../../derivation/derivation.ts";
import type { Exercise } from "../../derivation/exercise.ts";
import type { Warning } from "../../input/error.ts";
import type { State } from "../../kernel/state.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import type { Phrase } from "../../logic/phrase.ts";
import type { Conclusion } from "../../search/conclusion.ts";
import type { Verdict } from "../../search/engine/engine.ts";
import type { LibraryRef } from "../library/library-ref.ts";
import type { Searcher } from "../workers/search.ts";

/** What the strategy would do from the end of the line. None of it has passed the reducer yet. */
export interface Plan {
  readonly steps: readonly Step[];
  /** The strategy has nothing to add. */
  readonly complete: boolean;
}

export interface Notice {
  readonly tone: "info" | "error";
  readonly text: Phrase;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** The dialog that was open when it was given. It is shown inside that one. */
  readonly dialog?: DialogName;
}

/** What the readers said about a text. */
export interface SourceWarnings {
  readonly text: string;
  readonly list: readonly Warning[];
  readonly assumesReals: boolean;
}

export type DialogName =
  | "gallery"
  | "editor"
  | "settings"
  | "share"
  | "keys"
  | "compare"
  | "until"
  | "export"
  | "library"
  | "notes"
  | "panels"
  | "practice"
  | "homework"
  | "sheet-editor"
  | "hand-in"
  | "grading"
  | "reference";

/** One run of the strategy, kept just ahead of the end of one line. It changes in place, as the line does. */
export interface PlannedRun extends Pick<Derivation, "problem" | "line" | "strategy" | "settings"> {
  /** The length of the line that `plan` goes on from. */
  length: number;
  plan: Plan;
  started?: boolean;
  /** The engine has found a model, and the goal's step from it is still to be planned. */
  atModel?: boolean;
  /** The state after the planned step of a goal, from which the engine is to start again. */
  restartAt?: State;
  /** Ends the search for a goal's step. */
  interrupt?: () => void;
  fetching?: Promise<void>;
}

/** A derivation as it was stored. A line grows in place, hence `length`. */
export interface StoredVersion {
  readonly derivation: Derivation;
  readonly length: number;
}

/** Whether the derivation is finished at the state on screen. */
export type ShownOutcome = Conclusion | { readonly kind: "asking" | "unknown" };

/** What the panels show. */
interface Shown {
  /** Absent only until the first one is open. */
  readonly derivation?: Derivation;
  /** How many have been opened. A step or a change of settings opens none. */
  readonly openCount: number;
  /** What is shown of a sheet of homework. The address then stays the sheet's link, and work is kept by task. */
  readonly inSheet?: "list" | "task";
  readonly plan: Plan;
  readonly activity: "idle" | "playing" | "running" | "opening";
  /** The length of the line, as a run last reported it. */
  readonly progress: number;
  /** How a run went on after it had recorded all that it may. */
  readonly offRecord?: { readonly verdict: Verdict | undefined; readonly conflicts: number };
  /** Where the user stopped a search that need not end. Nothing searches on from there unasked. */
  readonly stoppedAt?: Pick<Derivation, "line" | "position">;
  readonly notice?: Notice;
  /** The rule that the user opened, until the next step. */
  readonly openRule?: RuleName;
  readonly dialog?: DialogName;
  /** Text in the editor that has not become a problem. It outlives the dialog, so nothing typed is lost. */
  readonly draft?: string;
  /** Drafts that were left for another problem, by the text of the problem that they were typed over. */
  readonly unusedDrafts: Readonly<Record<string, string | undefined>>;
  /** They apply while their text is the source of the derivation. */
  readonly warnings?: SourceWarnings;
  readonly presenting: boolean;
  /** "Ask the room" is on, so the next step and the analysis of a conflict are hidden. */
  readonly asking: boolean;
  /** The answer to the question on screen is shown all the same. */
  readonly revealed: boolean;
  /** The exercise on screen, once it is done. Until then the machine suggests nothing. */
  readonly solved?: Exercise;
  /** Where a presentation left its prepared line, and how long that was. */
  readonly prepared?: Pick<Derivation, "line" | "position" | "view"> & { readonly length: number };
  /** The outcome that was last asked for. */
  readonly judgement?: { readonly state: State; readonly outcome: ShownOutcome };
  /** A derivation holds only its present settings, so the step at which they changed is noted as it happens. */
  readonly changeover?: Pick<Derivation, "problem" | "line" | "position">;
}

/** The commands and searches under way. */
interface Work {
  /** One for each job, so that stopping one leaves the others at work. */
  readonly searchers: Readonly<Record<"planning" | "propositional" | "opening" | "outcome", Searcher>>;
  readonly plannedRun?: PlannedRun;
  /** Resolves when the last command has ended. */
  readonly commands: Promise<void>;
  /** A command at work is stopped when this changes. */
  readonly stopCount: number;
  /** A command that waits for its turn is dropped when this changes. */
  readonly cancelCount: number;
  readonly onStop?: () => void;
  /** Set while a view with steps of its own has the keys for forward and back. */
  readonly stepInView?: (by: 1 | -1) => void;
}

/** What the address, the tab's storage and the library hold. */
interface Saved {
  /** The derivation that a reload would find by the address. */
  readonly addressed?: Derivation;
  /** The one that it will find, once that is packed. */
  readonly addressing?: Derivation;
  readonly addressTimer?: ReturnType<typeof setTimeout>;
  /** When that timer last fired. A reload that had begun by then still has the address before. */
  readonly addressDelayedTo?: number;
  /** How many changes of the address were still allowed at that time. */
  readonly addressAllowance: { readonly left: number; readonly at: number };
  /** The next address gets an entry of its own in the browser's history. */
  readonly startsHistoryEntry?: boolean;
  /** What is in IndexedDB because it is too long for the address. */
  readonly overflow?: StoredVersion & { readonly key: string };
  /** What this page put in the tab's storage when it was about to be left. */
  readonly rescued?: StoredVersion;
  readonly libraryRef?: LibraryRef;
  readonly inLibrary?: StoredVersion;
  /** Resolves when the last write to the library has ended. */
  readonly libraryWrites: Promise<unknown>;
  readonly warnedOfStorage?: boolean;
  readonly askedToPersist?: boolean;
}

export type Session = Shown & Work & Saved;
