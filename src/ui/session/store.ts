import { create } from "zustand";
import type { Derivation, View } from "../../derivation/derivation.ts";
import { displayOf, type Exercise, isHomework } from "../../derivation/exercise.ts";
import { asQuestion, asTask, type Scene, sceneOf } from "../../teaching/scene.ts";
import { propositionalWorker, Searcher } from "../workers/search.ts";
import type { Plan, Session } from "./state.ts";

export type * from "./state.ts";

export const NO_PLAN: Plan = { steps: [], complete: false };

/** What is forgotten on going to another state, on starting the steps again, and on opening something else. */
const onMove = { openRule: undefined, notice: undefined, revealed: false } as const;
const onRestart = { ...onMove, activity: "idle", prepared: undefined, offRecord: undefined } as const;
const onOpen = {
  ...onRestart,
  dialog: undefined,
  draft: undefined,
  libraryRef: undefined,
  inLibrary: undefined,
  inSheet: undefined,
} as const;
export const RESET = { onMove, onRestart, onOpen } satisfies Record<string, Partial<Session>>;

export const useSession = create<Session>(() => ({
  ...onOpen,
  plan: NO_PLAN,
  activity: "opening",
  progress: 0,
  presenting: false,
  asking: false,
  unusedDrafts: {},
  searchers: {
    planning: new Searcher(),
    propositional: new Searcher(propositionalWorker),
    opening: new Searcher(),
    outcome: new Searcher(),
  },
  commands: Promise.resolve(),
  openCount: 0,
  stopCount: 0,
  cancelCount: 0,
  addressAllowance: { left: 20, at: 0 },
  libraryWrites: Promise.resolve(),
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
  isHomework(derivation) &&
  !!derivation.exercise &&
  displayOf(derivation.exercise).endsDerivation &&
  !taskOf(derivation);

export function setView(change: View): void {
  const derivation = current();
  update({ derivation: { ...derivation, view: { ...derivation.view, ...change } } });
}

/** Whether the room has a question before it. There is none in an exercise, or once no step is left. */
export function hidesAnswer({ asking, revealed, derivation, plan }: Session): boolean {
  if (!asking || revealed || !derivation || taskOf(derivation)) return false;
  return derivation.position < derivation.line.length || !plan.complete || plan.steps.length > 0;
}

/** Only a cache: React needs the same scene for as long as its causes are the same. */
let latest: { readonly causes: readonly unknown[]; readonly scene: Scene } | undefined;

function sceneFor(state: Session): Scene {
  const derivation = state.derivation as Derivation;
  const planned = derivation.position === derivation.line.length ? state.plan.steps[0] : undefined;
  const task = taskOf(derivation);
  const hidden = hidesAnswer(state);
  const causes = [derivation, planned, hidden, task];
  if (!latest?.causes.every((cause, i) => cause === causes[i])) {
    const scene = sceneOf(derivation, planned);
    latest = { causes, scene: task ? asTask(scene, task) : hidden ? asQuestion(scene) : scene };
  }
  return latest.scene;
}

export const currentScene = (): Scene => sceneFor(session());

export const useScene = (): Scene => useSession(sceneFor);

export const useDerivation = <Part>(select: (derivation: Derivation) => Part): Part =>
  useSession((state) => select(state.derivation as Derivation));
