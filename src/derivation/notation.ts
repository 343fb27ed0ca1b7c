import type { Step } from "../kernel/step.ts";
import type { Problem } from "../logic/problem.ts";
import { SETTING_NAMES, SETTINGS, type Settings } from "../search/settings.ts";
import { type Derivation, startDerivation } from "./derivation.ts";
import type { StepHistory } from "./step-history.ts";

/** The same derivation, exercise and lesson with the notation, profile and rule names of these settings. */
export function inNotationOf(old: Derivation, chosen: Settings): Derivation {
  const notation = SETTING_NAMES.filter((name) => SETTINGS[name].group === "Notation").map((name) => [
    name,
    chosen[name],
  ]);
  const settings = { ...old.settings, ...Object.fromEntries(notation), profile: chosen.profile };
  const { problem, line: start } = startDerivation({ ...old, settings });
  if (problem === old.problem && start.calculus.titles === old.line.calculus.titles)
    return { ...old, settings };

  // Each state holds the names of the rules and clauses.
  return retaken({ ...old, settings }, problem, start);
}

/** The same lines and notes from another first state, in whose calculus all the steps are legal. */
export function retaken(old: Derivation, problem: Problem, start: StepHistory): Derivation {
  const notes = new Map<Step | "start", string>([...(old.notes ?? [])].filter(([key]) => key === "start"));
  const olds = [old.line, ...old.branches];
  const lines: StepHistory[] = [];
  for (const from of olds) {
    const shared = lines.map((_, i) => olds[i].sharedWith(from));
    const common = Math.max(0, ...shared);
    const line = (lines[shared.indexOf(common)] ?? start).fork(common);
    for (const step of from.steps.slice(common)) {
      if (line.append(step)) throw new Error("a step that was legal no longer is");
      const note = old.notes?.get(step);
      if (note) notes.set(line.steps[line.length - 1], note);
    }
    lines.push(line);
  }
  return { ...old, problem, line: lines[0], branches: lines.slice(1), notes: old.notes && notes };
}
