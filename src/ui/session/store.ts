import { create } from "zustand";
import type { Derivation, View } from "../../derivation/derivation.ts";
import { type Exercise, isHomework } from "../../derivation/exercise.ts";
import type { Warning } from "../../input/error.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import type { Phrase } from "../../logic/phrase.ts";
import type { Verdict } from "../../search/engine/engine.ts";
import { asQuestion, asTask, type Scene, sceneOf } from "../../teaching/scene.ts";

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
  | "hand-in"
  | "grading"
  | "reference";

export interface Session {
  /** Absent only until the first one is open. */
  readonly derivation: Derivation | undefined;
  readonly plan: Plan;
  readonly activity: "idle" | "playing" | "running" | "opening";
  /** The length of the line, as a run last reported it. */
  readonly progress: number;
  /** How a run went on after it had recorded all that it may. */
  readonly offRecord: { readonly verdict: Verdict | undefined; readonly conflicts: number } | undefined;
  /** Where the user stopped a search that need not end. Nothing searches on from there unasked. */
  readonly stoppedAt: Pick<Derivation, "line" | "position"> | undefined;
  readonly notice: Notice | undefined;
  /** The rule that the user opened, until the next step. */
  readonly openRule: RuleName | undefined;
  readonly dialog: DialogName | undefined;
  /** Text in the editor that has not become a problem. It outlives the dialog, so nothing typed is lost. */
  readonly draft: string | undefined;
  /** They apply while their text is the source of the derivation. */
  readonly warnings: SourceWarnings | undefined;
  /** The derivation that a reload would find by the address. */
  readonly addressed: Derivation | undefined;
  /** What this page put in the tab's storage when it was about to be left, and how long its line was. */
  readonly rescued: { readonly derivation: Derivation; readonly length: number } | undefined;
  readonly askedToPersist: boolean;
  readonly presenting: boolean;
  /** The room has been asked, so the next step and the analysis of a conflict are hidden. */
  readonly asking: boolean;
  /** The exercise on screen, once it is done. Until then the machine suggests nothing. */
  readonly solved: Exercise | undefined;
  /** Where a presentation left its prepared line, and how long that was. */
  readonly prepared:
    | (Pick<Derivation, "line" | "position" | "view"> & { readonly length: number })
    | undefined;
}

export const NO_PLAN: Plan = { steps: [], complete: false };

export const useSession = create<Session>(() => ({
  derivation: undefined,
  plan: NO_PLAN,
  activity: "opening",
  progress: 0,
  offRecord: undefined,
  stoppedAt: undefined,
  notice: undefined,
  openRule: undefined,
  dialog: undefined,
  draft: undefined,
  warnings: undefined,
  addressed: undefined,
  rescued: undefined,
  askedToPersist: false,
  presenting: false,
  asking: false,
  solved: undefined,
  prepared: undefined,
}));

export const session = useSession.getState;

export const update: (change: Partial<Session>) => void = useSession.setState;

/** Precondition: a derivation is open. */
export const current = (): Derivation => session().derivation as Derivation;

export const wasStoppedHere = ({ stoppedAt, derivation }: Session): boolean =>
  !!stoppedAt && stoppedAt.line === derivation?.line && stoppedAt.position === derivation.position;

/** The exercise that the student is working on. */
export const taskOf = ({ exercise }: Derivation): Exercise | undefined =>
  exercise === session().solved ? undefined : exercise;

/** Finished homework takes no further step, since that could spoil what is handed in. */
export const isClosed = (derivation: Derivation): boolean =>
  isHomework(derivation) && derivation.exercise?.kind === "finish" && !taskOf(derivation);

export function setView(change: View): void {
  const derivation = current();
  update({ derivation: { ...derivation, view: { ...derivation.view, ...change } } });
}

let latest: { readonly causes: readonly unknown[]; readonly scene: Scene } | undefined;

function sceneFor(state: Session): Scene {
  const derivation = state.derivation as Derivation;
  const planned = derivation.position === derivation.line.length ? state.plan.steps[0] : undefined;
  const task = taskOf(derivation);
  const causes = [derivation, planned, state.asking, task];
  if (!latest?.causes.every((cause, i) => cause === causes[i])) {
    const scene = sceneOf(derivation, planned);
    latest = { causes, scene: task ? asTask(scene, task) : state.asking ? asQuestion(scene) : scene };
  }
  return latest.scene;
}

export const currentScene = (): Scene => sceneFor(session());

export const useScene = (): Scene => useSession(sceneFor);

export const useDerivation = <Part>(select: (derivation: Derivation) => Part): Part =>
  useSession((state) => select(state.derivation as Derivation));
