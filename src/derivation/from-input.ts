import { type Encoded, encodeWith } from "../encoding/options.ts";
import { readLiterals } from "../input/clause.ts";
import { InputError } from "../input/error.ts";
import { type Input, readInput } from "../input/read.ts";
import type { SearchGoal } from "../logic/goal.ts";
import type { Problem } from "../logic/problem.ts";
import { type Choices, type Settings, TEACHING } from "../search/settings.ts";
import { objectionTo, strategyFor } from "../search/strategies.ts";
import { SYSTEMS } from "../systems/listing.ts";
import type { Theory } from "../theories/theory.ts";
import { encodeForOptimum, everyAtomOf, modelsGoalFor, withGoal } from "./goal.ts";
// Whoever can read a problem can also solve it.
import "../theories/all.ts";
import { theoryOf } from "../theories/registry.ts";
import { abstractionOf } from "./abstraction.ts";
import { type Derivation, type Setup, startDerivation } from "./derivation.ts";
import { chooseSystem, type SystemChoice, settingsUnder } from "./profile.ts";
import { encodingFor, sourceOf } from "./reencode.ts";
import { withSolver } from "./solver-choice.ts";
import "../systems/all.ts";

export interface InputOptions extends SystemChoice {
  readonly check?: number;
  readonly settings?: Settings;
  /** Single settings, which win over the profile's. */
  readonly set?: Partial<Choices>;
  /** The first decisions, as the input writes literals. */
  readonly decide?: string;
  /** Forget what the atoms mean. */
  readonly abstraction?: boolean;
  readonly solver?: Problem["solver"];
  readonly ackermann?: boolean;
  readonly preprocess?: boolean;
  readonly title?: string;
  /** The problem gets this goal if it can have it. */
  readonly goal?: SearchGoal["kind"];
}

/** Why a problem did not get the goal that was asked for. */
export const NO_OPTIMUM =
  "an optimum is found by steps only for a single objective, in a system of Abstract DPLL that takes a theory";
export const NO_COUNT =
  "the models cannot be counted by steps: that takes a system of Abstract DPLL, no objective, and clauses that keep every symbol of the input";

/** ∅ ‖ N for a text in any input format. Throws an InputError for the text or for the options. */
export function derivationFrom(
  text: string,
  options: InputOptions = {},
): { derivation: Derivation; input: Input } {
  const { setup, input } = setupFrom(text, options);
  return { input, derivation: startDerivation(setup) };
}

/** All of `derivationFrom` but the first state, as plain data. */
export function setupFrom(
  text: string,
  options: InputOptions,
): { setup: Pick<Setup, "problem"> & Partial<Setup>; input: Input } {
  const { check, strategy, title, ackermann, preprocess } = options;
  const settings = { ...settingsUnder(options.settings ?? TEACHING, options.profile), ...options.set };
  const input = readInput(text);
  const eager = strategy === "eager" && !options.abstraction;
  const encoding = { ...encodingFor(settings), ackermann, preprocess, eager };
  const optimises = options.goal === "optimum" && !options.abstraction && takesBounds(options);
  const encoded =
    (optimises && encodeForOptimum(input, check ?? 0, encoding)) || encodeWith(input, check ?? 0, encoding);
  const meant = withSolver(encoded.problem, options.solver);
  const problem = options.abstraction ? abstractionOf(meant) : meant;
  const objection = strategy && objectionTo(strategy, theoryOf(problem));
  if (objection) throw new InputError(objection, { line: 1, column: 1 });

  const decide = options.decide ? readDecisions(options.decide, encoded) : [];
  const source = problem === meant ? sourceOf(text, check, encoded) : undefined;
  const counted =
    options.goal === "models" &&
    (source ? modelsGoalFor(problem, input, check ?? 0, encoded.encoding) : everyAtomOf(problem));
  return {
    input,
    setup: {
      problem: counted ? withGoal(problem, counted) : problem,
      ...chooseSystem(options, theoryOf(problem)),
      settings: { ...settings, decide },
      title,
      source,
    },
  };
}

/** Bounds need a theory, and a system of Abstract DPLL. */
export function takesBounds(choice: SystemChoice): boolean {
  const arithmetic = { name: "arithmetic" } as Theory;
  const strategy = choice.strategy ?? (choice.system && strategyFor(choice.system, true));
  if (
    (strategy && objectionTo(strategy, arithmetic)) ||
    (choice.system && SYSTEMS[choice.system].engineRunsIn)
  )
    return false;
  return !SYSTEMS[chooseSystem(choice, arithmetic).system].engineRunsIn;
}

/** As the clauses have the literals, or else as the input has them. */
function readDecisions(text: string, { problem, translated }: Encoded): Settings["decide"] {
  let fault = "";
  for (const each of new Set([problem, translated])) {
    try {
      return readLiterals(text, each);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
    }
  }
  throw new InputError(`in the first decisions: ${fault}`);
}
