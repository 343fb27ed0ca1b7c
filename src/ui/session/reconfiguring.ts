import { amendingProfile } from "../../derivation/amend-profile.ts";
import { type Derivation, type Setup, startDerivation, switchTo } from "../../derivation/derivation.ts";
import { isHomework } from "../../derivation/exercise.ts";
import { isTheoryProblem, withEncoding } from "../../derivation/reencode.ts";
import { InputError } from "../../input/error.ts";
import { VARIANT_NAMES } from "../../kernel/state.ts";
import { say } from "../../logic/phrase.ts";
import type { Settings } from "../../search/settings.ts";
import { familyOf } from "../../systems/systems.ts";
import { startHistoryEntry } from "./address.ts";
import { startNewEntry } from "./autosave.ts";
import { noteChangeover, searchesAlike } from "./changeover.ts";
import { command, show } from "./moves.ts";
import { notify } from "./notices.ts";
import { makeSetup } from "./reencoding.ts";
import { runWhileOpening } from "./replacing.ts";
import { current, RESET } from "./store.ts";

const HOMEWORK_IS_FIXED =
  "Homework is graded under its own system and strategy, so they stay. To change them, press Leave first.";

const altersHomework = (old: Derivation, next: Setup): boolean =>
  isHomework(old) &&
  (next.system !== old.system ||
    next.problem !== old.problem ||
    !searchesAlike(old, { ...old, ...next }) ||
    [...VARIANT_NAMES, "decide" as const, "prefer" as const].some(
      (name) => String(next.settings[name]) !== String(old.settings[name]),
    ));

/** Changes the system, the strategy, the settings or the problem's reading. The steps taken stay where they can. */
export const reconfigure = (change: Partial<Setup>): Promise<void> => command(() => applySetup(change));

/** A change that may encode the formula anew, and then starts again. Resolves to the reason if it is refused. */
export async function changeSetup(make: (old: Derivation) => Setup): Promise<string | undefined> {
  let refusal: string | undefined;
  await command(async () => {
    const old = current();
    try {
      const next = amendingProfile(old, await makeSetup(() => make(old)));
      if (altersHomework(old, next)) return notify("info", HOMEWORK_IS_FIXED);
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
  const next = amendingProfile(old, { ...old, ...change });
  if (altersHomework(old, next)) return notify("info", HOMEWORK_IS_FIXED);
  const differs = (name: keyof Setup["settings"]): boolean => next.settings[name] !== old.settings[name];
  if (next.system !== old.system || next.problem !== old.problem || VARIANT_NAMES.some(differs)) {
    return restateUnder(next);
  }
  const searchChanged = !searchesAlike(old, next) || differs("decide") || differs("prefer");
  // The steps ahead were chosen the old way, so they become a branch. Those that an exercise gives stay.
  const kept = Math.max(old.position, old.exercise?.from ?? 0);
  const forks = searchChanged && kept < old.line.length;
  const changed = forks ? switchTo(next, old.line.fork(kept), old.position) : next;
  noteChangeover(old, changed);
  show(changed, { notice: undefined });
}

/** Each line is kept as far as it has a counterpart under the new rules. */
async function restateUnder(next: Derivation): Promise<void> {
  const { inSystem } = await import("../../derivation/counterpart.ts");
  const { line, position, system } = next;
  const isOtherFamily = familyOf(system) !== line.calculus.definition.family;
  // Within a family the new system's strategy goes on from here. In another, the same run is to be seen.
  const old =
    isOtherFamily || position === line.length ? next : switchTo(next, line.fork(position), position);
  const { derivation, isWhole, remarks } = await runWhileOpening(inSystem(old, system));
  startHistoryEntry();
  // The library keeps the old derivation too, unless the new one has all of its steps.
  if (!isWhole || (isOtherFamily && line.length > 0)) startNewEntry();
  noteChangeover(current(), derivation);
  show(derivation, RESET.onRestart);
  if (remarks.length > 0) notify("info", say`${remarks} The browser's Back button returns to all of it.`);
}
