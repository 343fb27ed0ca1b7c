import { encode } from "../encoding/encode.ts";
import { readLiterals } from "../input/clause.ts";
import { InputError } from "../input/error.ts";
import { type Input, readInput } from "../input/read.ts";
import type { Problem } from "../logic/problem.ts";
import { type Settings, TEACHING } from "../search/settings.ts";
import { objectionTo, type StrategyName } from "../search/strategies.ts";
import { theoryOf } from "../theories/registry.ts";
import { abstractionOf } from "./abstraction.ts";
import { type Derivation, startDerivation } from "./derivation.ts";
import { withSolver } from "./solver-choice.ts";

export interface InputOptions {
  readonly check?: number;
  readonly strategy?: StrategyName;
  readonly settings?: Settings;
  /** The first decisions, as the input writes literals. */
  readonly decide?: string;
  /** Forget what the atoms mean. */
  readonly abstraction?: boolean;
  readonly solver?: Problem["solver"];
  readonly title?: string;
}

/** ∅ ‖ N for a text in any input format. Throws an InputError for the text or for the options. */
export function derivationFrom(
  text: string,
  options: InputOptions = {},
): { derivation: Derivation; input: Input } {
  const { check, strategy, title, settings = TEACHING } = options;
  const input = readInput(text);
  const meant = withSolver(encode(input, check), options.solver);
  const problem = options.abstraction ? abstractionOf(meant) : meant;
  const objection = strategy && objectionTo(strategy, theoryOf(problem));
  if (objection) throw new InputError(objection, { line: 1, column: 1 });

  let decide: Settings["decide"] = [];
  try {
    if (options.decide) decide = readLiterals(options.decide, meant);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`in the first decisions: ${error.message}`, { line: 1, column: 1 })
      : error;
  }
  const source = problem === meant ? { text, check: check || undefined } : undefined;
  return {
    input,
    derivation: startDerivation({ problem, strategy, settings: { ...settings, decide }, title, source }),
  };
}
