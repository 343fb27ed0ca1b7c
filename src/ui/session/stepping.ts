import type { Cutting } from "../../analysis/conflict-scene.ts";
import { CONFLICT, cutAt, moveAcross } from "../../analysis/graph.ts";
import { sameStep, switchTo, take, type View } from "../../derivation/derivation.ts";
import { isHomework } from "../../derivation/exercise.ts";
import { describeIllegal } from "../../derivation/replay.ts";
import type { StepHistory } from "../../derivation/step-history.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { Step } from "../../kernel/step.ts";
import type { Literal } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import { objectionTo } from "../../search/strategies.ts";
import { ruleTitle } from "../../systems/systems.ts";
import { type Scene, sceneOf } from "../../teaching/scene.ts";
import { theoryOf } from "../../theories/registry.ts";
import { markForSaving } from "./autosave.ts";
import { command, moveTo, show, stop } from "./moves.ts";
import { capitalised, notify } from "./notices.ts";
import { commitPlanned, planAhead, planFor } from "./planner.ts";
import { markPrepared, revealNow } from "./presenting.ts";
import { current, currentScene, hidesAnswer, isClosed, session, setView, taskOf, update } from "./store.ts";

const jumpsNext = ({ state, next }: Scene): boolean => effectsOf(state, next).addsLiteral === "jump";

function learnsNext({ state, next }: Scene): boolean {
  const { addsClause, byTheory } = effectsOf(state, next);
  return !!addsClause && !byTheory;
}

/** A cut that is part of the state moves only by steps. */
const freeCut = ({ conflict }: Scene): Cutting | undefined =>
  conflict?.cutting?.held ? undefined : conflict?.cutting;

/** The cut that `Next step` and `Back` move before they move the derivation. */
function cutToWalk(scene: Scene): Cutting | undefined {
  return jumpsNext(scene) || learnsNext(scene) ? freeCut(scene) : undefined;
}

/** The scene with what a question to the room hides. */
const wholeScene = (): Scene =>
  hidesAnswer(session()) ? sceneOf(current(), session().plan.steps[0]) : currentScene();

/** One step on. A conflict met this way is analysed from its start. */
function moveOn(derivation = current()): void {
  const before = currentScene();
  const { revealed } = session();
  const inConflict = before.conflict?.cutting !== undefined && learnsNext(before);
  const view: View = inConflict ? {} : { stage: 0 };
  moveTo(derivation, current().position + 1, view);
  const after = wholeScene();
  // An answer that was revealed stays so for the rest of its conflict.
  if (revealed && (inConflict || (before.conflict && after.conflict?.cutting?.held))) update({ revealed });
  if (!freeCut(after)) setView({ stage: undefined });
}

/** Makes sure that the next step is known, if there is one. */
export async function lookAhead(): Promise<void> {
  const derivation = current();
  if (derivation.position < derivation.line.length) return;
  if (session().stoppedAt) update({ stoppedAt: undefined });
  await planAhead(derivation, 1);
  show(current());
  const objection = objectionTo(derivation.strategy, theoryOf(derivation.problem));
  if (objection) notify("info", `${capitalised(objection)}. Go on by hand, or choose another system.`);
}

/** Returns false if there was nothing left to do. */
export async function advance(): Promise<boolean> {
  const { line, position } = current();
  if (taskOf(current())) {
    if (position < line.length) moveTo(current(), position + 1);
    return position < line.length;
  }
  await lookAhead();
  const scene = wholeScene();
  const { next } = scene;
  const cutting = cutToWalk(scene);
  if (cutting && hidesAnswer(session())) revealNow();
  else if (cutting && !cutting.own && cutting.stage < cutting.target) setStage(cutting.stage + 1);
  else if (cutting && !cutting.backjump) setStage(cutting.own ? cutting.target : cutting.stage + 1);
  else if (cutting?.backjump && (jumpsNext(scene) || cutting.own || cutting.stage > cutting.target)) {
    takeNow(cutting.backjump);
  } else if (next && position < line.length) moveOn();
  else if (next) takeNow(next);
  else return false;
  return true;
}

/** For use inside a command. */
export function takeNow(step: Step): void {
  const derivation = current();
  const { line, position } = derivation;
  const planned = position === line.length ? planFor(derivation).steps[0] : undefined;
  if (planned && sameStep(planned, step)) {
    // The engine keeps its activities as long as the line follows it.
    commitPlanned(derivation, (each) => each === planned);
    moveOn();
    return;
  }
  if (position === line.length || !sameStep(line.steps[position], step)) {
    const amongGiven = isHomework(derivation) && position < (derivation.exercise?.from ?? 0);
    if (amongGiven || isClosed(derivation)) {
      notify("info", "This homework is finished, so it is kept as it is. Leave it to try other steps.");
      return;
    }
    // Lessons and generated exercises would crowd the library.
    if (!derivation.lesson && !derivation.exercise?.origin) markForSaving();
    markPrepared();
  }
  const result = take(derivation, step);
  if ("refusal" in result) {
    const title = ruleTitle(line.calculus, step.rule);
    const illegal = { number: position + 1, rule: step.rule, title, refusal: result.refusal };
    notify("error", say`Refused: ${describeIllegal(illegal, !!theoryOf(derivation.problem))}.`);
    return;
  }
  moveOn(result.derivation);
  const earlier = result.derivation.line.earlierVisit(position + 1);
  if (earlier !== undefined) {
    const when = earlier === 0 ? "at the start" : `after step ${earlier}`;
    notify(
      "info",
      say`This is a loop: $M$ and $N$ are the same as ${when}. The rules allow it, but it brings the end no nearer.`,
    );
  } else if (
    result.derivation.branches.length > derivation.branches.length &&
    !session().presenting &&
    !taskOf(derivation)
  ) {
    notify("info", "This step starts a branch. The steps that came next are kept under Derivation.");
  }
}

export const nextStep = (): Promise<void> =>
  command(async () => {
    await advance();
  });

/** A step that the user chose. It comes with its evidence. */
export function takeStep(step: Step): Promise<void> {
  const { state } = currentScene();
  // A double click must not apply the step to the state that it has just made.
  return command(() => (currentScene().state === state ? takeNow(step) : undefined));
}

export const back = (): Promise<void> =>
  command(() => {
    const scene = currentScene();
    const { derivation } = scene;
    const cutting = freeCut(scene);
    const walking = cutting && derivation.view.stage !== undefined && (cutting.own || cutting.stage > 0);
    if (walking) setStage(cutting.own ? cutting.stage : cutting.stage - 1);
    else if (derivation.position > 0) moveTo(derivation, derivation.position - 1);
  });

/** Goes to any position of the line, or into the plan beyond it. */
export const goTo = (position: number): Promise<void> =>
  command(() => {
    const derivation = current();
    const { line } = derivation;
    if (position > line.length) commitPlanned(derivation, () => line.length < position);
    moveTo(derivation, Math.min(position, line.length));
  });

export const followBranch = (branch: StepHistory): Promise<void> =>
  command(() => {
    const derivation = current();
    markPrepared();
    const position = Math.min(branch.length, branch.sharedWith(derivation.line) + 1);
    moveTo(switchTo(derivation, branch, position), position);
  });

export function setStage(stage: number): void {
  if (session().activity === "running") stop();
  setView({ stage, cut: undefined });
}

/** Turns the cut on screen into the user's own, with a node moved across it if one is given. */
export function ownCut(literal?: Literal): void {
  stop();
  const { conflict } = currentScene();
  if (!conflict?.cutting || conflict.cutting.held) return;
  const { graph, cutting } = conflict;
  const from = cutting.own ? cutting.cut : cutAt(cutting.analysis, cutting.stage);
  const cut = literal === undefined ? from : moveAcross(graph, from, literal);
  setView({ stage: cutting.stage, cut: [...cut].filter((node) => node !== CONFLICT) });
}
