// Plain JavaScript can pass anything, so every argument is checked.

import * as v from "valibot";
import type { InputOptions } from "../derivation/from-input.ts";
import { stepOf } from "../derivation/read-document.ts";
import { stepSchemaOf } from "../derivation/schema.ts";
import { InputError } from "../input/error.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { atomOf, type Literal } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { type Choices, SETTING_NAMES, SETTINGS } from "../search/settings.ts";
import { deadline, type ShouldStop } from "../search/stop.ts";
import { STRATEGY_NAMES } from "../search/strategies.ts";
import { SYSTEM_NAMES, type SystemName } from "../systems/systems.ts";
import { BackjumpError } from "./error.ts";

const DEFAULT_MAX_STEPS = 100_000;

function checked<Schema extends v.GenericSchema>(
  name: string,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = [name, ...(issue.path ?? []).map(({ key }) => key)].join(".");
  const cause = issue.input === undefined ? " is missing" : `: ${issue.message}`;
  throw new BackjumpError("argument", path + cause);
}

/** A misspelt limit must not pass for no limit, so unknown names are errors. */
function optionsOf<Entries extends v.ObjectEntries>(
  entries: Entries,
  options: unknown = {},
): v.InferOutput<v.StrictObjectSchema<Entries, undefined>> {
  const message = `expected an object with only ${Object.keys(entries).join(" or ")}`;
  return checked("options", v.strictObject(entries, message), options);
}

const amount = (holds: (value: number) => boolean, expected: string): v.GenericSchema<number> =>
  v.custom<number>(
    (value) => typeof value === "number" && value >= 0 && holds(value),
    `expected ${expected}`,
  );

const whole = amount(Number.isInteger, "a whole number");

export const checkedText = (name: string, text: unknown): string =>
  checked(name, v.string("expected a string"), text);

export function problemOptionsOf(
  options: unknown,
): Pick<InputOptions, "strategy" | "check" | "system" | "set" | "goal"> {
  const strategy = v.picklist(STRATEGY_NAMES, `expected one of ${STRATEGY_NAMES.join(", ")}`);
  const system = v.picklist(SYSTEM_NAMES, `expected one of ${SYSTEM_NAMES.join(", ")}`);
  const values = SETTING_NAMES.map((name) => {
    const allowed = Object.keys(SETTINGS[name].options);
    return [name, v.exactOptional(v.picklist(allowed, `expected one of ${allowed.join(", ")}`))] as const;
  });
  const choices = v.strictObject(Object.fromEntries(values), "expected the name of a setting");
  const { settings, ...rest } = optionsOf(
    {
      strategy: v.optional(strategy),
      check: v.optional(whole),
      system: v.optional(system),
      settings: v.optional(choices),
      goal: v.optional(v.picklist(["models", "optimum"], "expected models or optimum")),
    },
    options,
  );
  return { ...rest, set: settings as Partial<Choices> | undefined };
}

export const maxStepsOf = (options: unknown): number =>
  optionsOf({ maxSteps: v.optional(whole, DEFAULT_MAX_STEPS) }, options).maxSteps;

/** Starts the clock, and gives the question whether the time is up. */
export function clockOf(options: unknown): ShouldStop {
  const seconds = amount((value) => value > 0, "a positive number of seconds");
  return deadline(optionsOf({ timeout: v.optional(seconds) }, options).timeout);
}

/** A number beyond the problem's atoms is refused, since the search for evidence could give it a meaning. */
export function checkedLiteral({ atomCount }: Problem, literal: Literal): Literal {
  if (!Number.isInteger(literal) || literal === 0)
    throw new BackjumpError("argument", "literal: expected a non-zero integer");
  if (atomOf(literal) <= atomCount) return literal;
  throw new BackjumpError("argument", `the problem has no atom ${atomOf(literal)}: it has ${atomCount}`);
}

export function checkedStep(problem: Problem, system: SystemName, given: unknown): Step {
  const step = stepOf({ ...checked("step", stepSchemaOf(system), given), note: undefined });
  const { literal, clause = [], premises = [] }: AnyStep = step;
  for (const each of [literal ?? [], clause, ...premises].flat()) checkedLiteral(problem, each);
  return step;
}

/** Turns any InputError of the work into the package's own error. */
export function reading<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new BackjumpError("input", error.message, error) : error;
  }
}
