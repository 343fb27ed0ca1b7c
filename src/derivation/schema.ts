import * as v from "valibot";
import { ADDITIONS } from "../encoding/options.ts";
import { MAX_ATOM, printLimit } from "../input/limits.ts";
import type { Fields } from "../kernel/rule.ts";
import { FIELD_NAMES, type FieldName, type Step } from "../kernel/step.ts";
import { RULE_NAMES } from "../systems/abstract-dpll/rules/index.ts";
import "../systems/all.ts";
import { familyOf, SYSTEM_NAMES, type SystemName } from "../systems/systems.ts";

import { exerciseSchema } from "./exercise.ts";
import { profileSchema } from "./profile-schema.ts";

const isLiteral = (value: unknown): value is number =>
  Number.isInteger(value) && value !== 0 && Math.abs(value as number) <= MAX_ATOM;

const LITERAL = `a non-zero integer, at most ${printLimit(MAX_ATOM)} in size`;
export const literal = v.custom<number>(isLiteral, `expected a literal: ${LITERAL}`);
export const clause = v.custom<number[]>(
  (value) => Array.isArray(value) && value.every(isLiteral),
  `expected a clause: a list in which each literal is ${LITERAL}`,
);
export const whole = v.custom<number>(
  (value) => Number.isInteger(value) && (value as number) >= 0,
  "expected a whole number",
);
export const text = v.string("expected text");

/** Not `v.record`, which drops keys such as `constructor`. */
const texts = v.custom<Record<string, string>>(
  (value) =>
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((item) => typeof item === "string"),
  "expected an object whose values are text",
);

const note = v.fallback(v.optional(text), undefined);

function fieldSchemas({ premises: count = 0 }: Fields): Record<FieldName, v.GenericSchema> {
  const expected = `expected a list of ${count} clauses`;
  return {
    literal,
    premises: v.pipe(v.array(clause, expected), v.length(count, expected)),
    clause,
    level: whole,
    conflict: v.optional(clause),
    asked: v.fallback(v.optional(v.literal(true)), undefined),
  };
}

type StoredStep = Step & { readonly note?: string };

const stepSchemas = new Map<SystemName, v.GenericSchema<unknown, StoredStep>>();

/** It takes every rule of the system's family, so that the reducer can say which the system lacks. */
export function stepSchemaOf(system: SystemName): v.GenericSchema<unknown, StoredStep> {
  const known = stepSchemas.get(system);
  if (known) return known;
  const { table } = familyOf(system);
  const variants = Object.entries(table).map(([name, { fields }]) => {
    const schemas = fieldSchemas(fields);
    const entries = FIELD_NAMES.filter((field) => fields[field]).map((field) => [field, schemas[field]]);
    return v.object({ note, rule: v.literal(name), ...(Object.fromEntries(entries) as object) });
  });
  const schema = v.variant("rule", variants, `expected one of the rules ${Object.keys(table).join(", ")}`);
  stepSchemas.set(system, schema as v.GenericSchema<unknown, StoredStep>);
  return stepSchemaOf(system);
}

const stepsOf = (system: SystemName): v.GenericSchema<unknown, StoredStep[]> =>
  v.array(stepSchemaOf(system), "expected a list of steps");

/** Of Abstract DPLL. */
export const steps = stepsOf("extended");

/** Other programs may use these names for something else, and a document is still good without them. */
export const extra = <Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> =>
  v.fallback(v.optional(schema), undefined);

export const rule = v.picklist(RULE_NAMES, `expected one of the rules ${RULE_NAMES.join(", ")}`);
export const rules = v.array(rule, "expected a list of rules");
export const flag = v.boolean("expected true or false");

/** A task that names a kind is ours, and a fault in it is an error: ignoring it would change what is graded. */
const exercise = v.optional(
  v.lazy((value) =>
    typeof value === "object" && value !== null && "kind" in value ? exerciseSchema() : extra(v.undefined()),
  ),
);

const atom = v.pipe(literal, v.minValue(1, "expected the number of an atom"));

/** As with a task, a fault in a goal of a kind that we know is an error. */
const goal = v.optional(
  v.lazy((value) => {
    const kind = (value as { kind?: unknown } | null)?.kind;
    if (kind === "models")
      return v.object({
        kind: v.literal(kind),
        atoms: v.array(atom, "expected a list of atoms"),
        constants: v.optional(v.array(text, "expected a list of constants"), []),
      });
    if (kind !== "optimum") return extra(v.undefined());
    const direction = v.picklist(["minimize", "maximize"], "expected minimize or maximize");
    return v.object({ kind: v.literal(kind), direction, term: text });
  }),
);

/** Version 1. docs/formats.md describes each field. */
const sharedFields = {
  system: v.picklist(SYSTEM_NAMES, `expected one of the systems ${SYSTEM_NAMES.join(", ")}`),
  declarations: v.optional(v.array(text, "expected a list of declarations"), []),
  atoms: v.optional(texts, {}),
  clauses: v.array(clause, "expected a list of clauses"),
  labels: extra(v.array(v.nullable(text))),
  definitions: extra(texts),
  goal,
  title: extra(text),
  note,
  panels: extra(v.array(text)),
  source: extra(
    v.object({
      text,
      check: v.optional(whole),
      compound: extra(v.boolean()),
      encoding: extra(
        v.object({
          preprocess: extra(v.boolean()),
          ackermann: extra(v.boolean()),
          eager: extra(v.boolean()),
          cnf: extra(v.picklist(["tseitin", "tseitin-negations", "plaisted-greenbaum", "distribution"])),
          bySpelling: extra(v.boolean()),
          counting: extra(v.picklist(["totaliser", "pairwise"])),
        }),
      ),
      added: extra(v.array(v.object({ kind: v.picklist(ADDITIONS), first: whole, last: whole }))),
    }),
  ),
  strategy: extra(text),
  solver: extra(v.literal("simplex")),
  settings: extra(v.looseObject({ decide: extra(clause), prefer: extra(clause) })),
  profile: extra(profileSchema),
  position: extra(whole),
  exercise,
  lesson: extra(v.object({ id: text, page: whole })),
  view: extra(
    v.object({
      tab: extra(text),
      conflict: extra(whole),
      stage: extra(whole),
      cut: extra(clause),
      demonstration: extra(text),
      move: extra(whole),
      encoding: extra(text),
      encodingStep: extra(whole),
    }),
  ),
};

/** The steps are read by the document's own system. If it names none that we know, `system` reports that. */
export const documentSchema = v.lazy((document) => {
  const named = (document as { system?: unknown }).system;
  const steps = stepsOf(SYSTEM_NAMES.find((name) => name === named) ?? "extended");
  const branch = v.object({ of: v.optional(whole, 0), from: whole, steps }, "expected a branch");
  const { system, declarations, atoms, clauses, ...optional } = sharedFields;
  const branches = v.optional(v.array(branch, "expected a list of branches"), []);
  return v.object({ system, declarations, atoms, clauses, steps, ...optional, branches });
});

export type DocumentFields = v.InferOutput<typeof documentSchema>;
