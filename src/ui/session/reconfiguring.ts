import { type Derivation, type Setup, startDerivation, switchTo } from "../../derivation/derivation.ts";
import { carriedNotes } from "../../derivation/notes.ts";
import { isTheoryProblem, withEncoding } from "../../derivation/reencode.ts";
import { describeIllegal, replay } from "../../derivation/replay.ts";
import type { StepHistory } from "../../derivation/step-history.ts";
import { InputError } from "../../input/error.ts";
import type { Step } from "../../kernel/step.ts";
import { say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { Settings } from "../../search/settings.ts";
import { theoryOf } from "../../theories/registry.ts";
import { startHistoryEntry } from "./address.ts";
import { startNewEntry } from "./autosave.ts";
import { noteChangeover, searchesAlike } from "./changeover.ts";
import { command, show } from "./moves.ts";
import { notify } from "./notices.ts";
import { runWhileOpening } from "./replacing.ts";
import { current, RESET } from "./store.ts";

/** Changes the system, the strategy, the settings or the problem's reading. The steps taken stay where they can. */
export const reconfigure = (change: Partial<Setup>): Promise<void> => command(() => applySetup(change));

/** A change that may encode the formula anew, and then starts again. Resolves to the reason if it is refused. */
export async function changeSetup(make: (old: Derivation) => Setup): Promise<string | undefined> {
  let refusal: string | undefined;
  await command(async () => {
    const old = current();
    try {
      const next = make(old);
      if (next.problem === old.problem) return await applySetup(next);
      startHistoryEntry();
      startNewEntry();
      show(startDerivation(next), RESET.onRestart);
      if (old.line.length > 0 || old.notes)
        notify(
          "info",
          "These are other clauses, so the derivation starts again. The browser's Back button returns to its steps and notes.",
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal = error.message;
    }
  });
  return refusal;
}

/** Before the first step, a preset also settles whether a theory problem is preprocessed. */
export const applyPreset = (preset: Partial<Settings>, preprocess: boolean): Promise<string | undefined> =>
  changeSetup((old) => {
    const next = { ...old, settings: { ...old.settings, ...preset } };
    return old.position === 0 && isTheoryProblem(old) ? withEncoding(next, { preprocess }) : next;
  });

async function applySetup(change: Partial<Setup>): Promise<void> {
  const old = current();
  const next = { ...old, ...change };
  const differs = (name: keyof Setup["settings"]): boolean => next.settings[name] !== old.settings[name];
  if (
    next.system !== old.system ||
    next.problem !== old.problem ||
    differs("pureIn") ||
    differs("backjumpWhen")
  ) {
    return replayUnder(next);
  }
  const searchChanged = !searchesAlike(old, next) || differs("decide") || differs("prefer");
  // The steps ahead were chosen the old way, so they become a branch. Those that an exercise gives stay.
  const kept = Math.max(old.position, old.exercise?.from ?? 0);
  const forks = searchChanged && kept < old.line.length;
  const changed = forks ? switchTo(next, old.line.fork(kept), old.position) : next;
  noteChangeover(old, changed);
  show(changed, { notice: undefined });
}

/** Each line is kept as far as it is legal under the new rules. */
async function replayUnder(old: Derivation): Promise<void> {
  const fresh = startDerivation(old);
  const stepsOf = (line: StepHistory, from: number, to: number): Step[] =>
    line.steps.slice(from, to).map((step) => ({ ...step, evidence: undefined }) as Step);
  const illegal = await runWhileOpening(
    replay(fresh.problem, fresh.line, stepsOf(old.line, 0, old.position)),
  );

  const noteOf = (step: Step): string | undefined => old.notes?.get(step);
  const notes = [...(old.notes ?? [])]
    .filter(([key]) => key === "start")
    .concat(carriedNotes(old.line.steps, noteOf, fresh.line.steps));
  const branches: StepHistory[] = [];
  let shortened = 0;
  for (const line of [old.line, ...old.branches]) {
    const from = Math.min(line.sharedWith(old.line), fresh.line.length);
    const branch = fresh.line.fork(from);
    const fault = await runWhileOpening(replay(fresh.problem, branch, stepsOf(line, from, line.length)));
    if (fault && !(illegal && line === old.line)) shortened++;
    if (branch.length > from) branches.push(branch);
    notes.push(...carriedNotes(line.steps, noteOf, branch.steps));
  }
  startHistoryEntry();
  if (illegal || shortened > 0) startNewEntry();
  noteChangeover(current(), fresh);
  show({ ...fresh, branches, position: fresh.line.length, notes: new Map(notes) }, RESET.onRestart);

  const losses = [
    illegal ? say`The derivation is cut short: ${describeIllegal(illegal, !!theoryOf(fresh.problem))}. ` : [],
    shortened > 0 ? say`These rules cut ${count(shortened, "branch", "branches")} short. ` : [],
  ].flat();
  if (losses.length > 0) notify("info", say`${losses}The browser's Back button returns to all of it.`);
}
