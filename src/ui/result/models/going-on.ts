// The commands that lead a derivation on from a model.
import { carryOver } from "../../../derivation/carry-over.ts";
import { startDerivation } from "../../../derivation/derivation.ts";
import { derivationFrom } from "../../../derivation/from-input.ts";
import { withGoal } from "../../../derivation/goal.ts";
import { retaken } from "../../../derivation/notation.ts";
import { effectsOf } from "../../../kernel/rule.ts";
import type { Step } from "../../../kernel/step.ts";
import type { SearchGoal } from "../../../logic/goal.ts";
import { hasGoal } from "../../../systems/systems.ts";
import { markForSaving } from "../../session/autosave.ts";
import { command, show } from "../../session/moves.ts";
import { notify } from "../../session/notices.ts";
import { replaceWith, runWhileOpening } from "../../session/replacing.ts";
import { runUntil } from "../../session/running.ts";
import { current } from "../../session/store.ts";

/** Runs to the model after this one, or to the end. A goal that is given joins the derivation first. */
export const goOn = (to: "next" | "end", goal?: SearchGoal): Promise<void> =>
  command((stopped) => {
    if (goal) {
      const start = startDerivation({ ...current(), problem: withGoal(current().problem, goal) });
      markForSaving();
      show(retaken(current(), start.problem, start.line));
    }
    const excludes = (step: Step | undefined): boolean => !!effectsOf(current().line, step).excludesModels;
    let hasLeft = false;
    return runUntil((next, last) => {
      hasLeft ||= excludes(last);
      return to === "next" && hasLeft && excludes(next);
    }, stopped);
  });

/** For a derivation that was made without its objective. The clauses may grow, and the steps stay where they can. */
export const adoptObjective = (): Promise<void> =>
  command(async () => {
    const old = current();
    const { text = "", check } = old.source ?? {};
    const { derivation } = derivationFrom(text, {
      check,
      settings: { ...old.settings, decide: [], prefer: [] },
      goal: "optimum",
    });
    if (!hasGoal(derivation.line.calculus)) return notify("info", "These settings cannot optimise by steps.");
    replaceWith((await runWhileOpening(carryOver(old, derivation))).derivation);
  });
