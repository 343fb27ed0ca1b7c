import { type Derivation, startDerivation } from "../derivation/derivation.ts";
import { derivationFrom, NO_COUNT, takesBounds } from "../derivation/from-input.ts";
import { chooseSystem } from "../derivation/profile.ts";
import { runOn } from "../derivation/run-on.ts";
import { requireFit, type StrategyOptions } from "../derivation/strategy-options.ts";
import { InputError } from "../input/error.ts";
import { count } from "../logic/print.ts";
import { hasGoal } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import { type NamedText, warn } from "./file.ts";
import { changed, type ProfileChoice } from "./profile.ts";

/** A derivation is held in memory, and running out of that cannot be reported. */
const MAX_STEPS = 2_000_000;

export interface StartOptions extends StrategyOptions, ProfileChoice {
  readonly decide?: string;
  readonly all?: boolean;
  readonly firstModel?: boolean;
}

/** ∅ ‖ N for a formula, or for the first check of a script. */
export function startFrom({ name, text }: NamedText, options: StartOptions = {}): Derivation {
  const { system, strategy } = options;
  const profile = changed(options.profile, options);
  const seeksOptimum = !options.firstModel && takesBounds({ system, strategy, profile });
  // Other strategies are fitted below, where the message can give advice.
  const { derivation, input } = derivationFrom(text, {
    ...options,
    profile,
    system: undefined,
    strategy: strategy === "eager" ? strategy : undefined,
    goal: options.all ? "models" : seeksOptimum ? "optimum" : undefined,
  });
  const [first, second] = input.checks;
  warn(name, input.warnings);
  if (second) {
    const message = `Only the first of the script's ${count(input.checks.length, "check")} is used.`;
    warn(name, [{ line: second.line, column: 1, message }]);
  }
  const { problem, settings, source } = derivation;
  if (strategy || system) requireFit(strategy, problem, first.line);
  const start =
    strategy || system
      ? startDerivation({
          problem,
          ...chooseSystem({ system, strategy, profile }, theoryOf(problem)),
          settings,
          source,
        })
      : derivation;
  if (hasGoal(start.line.calculus)) return start;
  if (options.all)
    throw new InputError(`${NO_COUNT}; “solve --all” lists them`, { line: first.line, column: 1 });
  if (first.objectives && !options.firstModel) {
    const message =
      "This derivation ignores objectives, so its model need not be optimal. “solve” finds the optimum.";
    warn(name, [{ line: first.line, column: 1, message }]);
  }
  return start;
}

/** Lets the strategy take this many steps, or all. */
export function derive(start: Derivation, steps = Number.POSITIVE_INFINITY): Derivation {
  const derivation = runOn(start, Math.min(steps, MAX_STEPS + 1));
  if (derivation.line.length <= MAX_STEPS) return derivation;
  throw new InputError(
    `the derivation is longer than the limit of ${count(MAX_STEPS, "step")}; “solve” finds the verdict alone`,
  );
}
