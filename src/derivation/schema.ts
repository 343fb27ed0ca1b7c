import * as v from "valibot";
import { ADDITIONS } from "../encoding/options.ts";
import { MAX_ATOM } from "../input/limits.ts";
import { RULE_NAMES } from "../systems/abstract-dpll/rules/index.ts";
import { SYSTEM_NAMES } from "../systems/systems.ts";

import { KINDS } from "./exercise.ts";

const isLiteral = (value: unknown): value is number =>
  Number.isInteger(value) && value !== 0 && Math.abs(value as number) <= MAX_ATOM;

const LITERAL = `a non-zero integer, at most ${MAX_ATOM.toLocaleString("en")} in size`;
const literal = v.custom<number>(isLiteral, `expected a literal: ${LITERAL}`);
const clause = v.custom<number[]>(
  (value) => Array.isArray(value) && value.every(isLiteral),
  `expected a clause: a list in which each literal is ${LITERAL}`,
);
const whole = v.custom<number>(
  (value) => Number.isInteger(value) && (value as number) >= 0,
  "expected a whole number",
);
const text = v.string("expected text");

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

export const stepSchema = v.variant(
  "rule",
  [
    v.object({ note, rule: v.picklist(["UnitPropagate", "Backtrack", "TheoryPropagate"]), literal, clause }),
    v.object({ note, rule: v.picklist(["Decide", "PureLiteral"]), literal }),
    v.object({
      note,
      rule: v.literal("Backjump"),
      literal,
      clause,
      level: whole,
      conflict: v.optional(clause),
    }),
    v.object({
      note,
      rule: v.picklist(["Fail", "Learn", "Forget", "LazyTheoryLearn", "VeryLazyTheoryLearn"]),
      clause,
    }),
    v.object({
      note,
      rule: v.literal("ExtendedLearn"),
      clause,
      asked: v.fallback(v.optional(v.literal(true)), undefined),
    }),
    v.object({ note, rule: v.literal("Restart") }),
  ],
  `expected one of the rules ${RULE_NAMES.join(", ")}`,
);

const steps = v.array(stepSchema, "expected a list of steps");

const branch = v.object({ of: v.optional(whole, 0), from: whole, steps }, "expected a branch");

/** Other programs may use these names for something else, and a document is still good without them. */
const extra = <Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> =>
  v.fallback(v.optional(schema), undefined);

const rule = v.picklist(RULE_NAMES, `expected one of the rules ${RULE_NAMES.join(", ")}`);
const rules = v.array(rule, "expected a list of rules");
const flag = v.boolean("expected true or false");

const answer = v.object(
  {
    rules: v.optional(rules),
    literals: v.optional(clause),
    clause: v.optional(clause),
    level: v.optional(whole),
    decision: v.optional(flag),
    classes: v.optional(v.array(v.array(text, "expected a list of terms"), "expected a list of classes")),
    step: v.optional(whole),
    model: v.optional(flag),
  },
  "expected an answer",
);

const task = v.object({
  kind: v.picklist(KINDS, `expected one of the kinds ${KINDS.join(", ")}`),
  from: v.optional(whole, 0),
  text: v.optional(text),
  rules: v.optional(rules),
  hints: v.optional(flag, true),
  rule: v.optional(rule),
  literal: v.optional(literal),
  claimed: v.optional(steps),
  origin: extra(v.object({ level: whole, seed: whole })),
  answer: v.optional(answer),
});

/** A task that names a kind is ours, and a fault in it is an error: ignoring it would change what is graded. */
const exercise = v.optional(
  v.lazy((value) =>
    typeof value === "object" && value !== null && "kind" in value ? task : extra(v.undefined()),
  ),
);

/** Version 1. docs/formats.md describes each field. */
export const documentSchema = v.object({
  system: v.picklist(SYSTEM_NAMES, `expected one of the systems ${SYSTEM_NAMES.join(", ")}`),
  declarations: v.optional(v.array(text, "expected a list of declarations"), []),
  atoms: v.optional(texts, {}),
  clauses: v.array(clause, "expected a list of clauses"),
  steps,
  labels: extra(v.array(v.nullable(text))),
  definitions: extra(texts),
  title: extra(text),
  note,
  panels: extra(v.array(text)),
  source: extra(
    v.object({
      text,
      check: v.optional(whole),
      encoding: extra(
        v.object({
          preprocess: extra(v.boolean()),
          ackermann: extra(v.boolean()),
          eager: extra(v.boolean()),
        }),
      ),
      added: extra(v.array(v.object({ kind: v.picklist(ADDITIONS), first: whole, last: whole }))),
    }),
  ),
  strategy: extra(text),
  solver: extra(v.literal("simplex")),
  settings: extra(v.looseObject({ decide: extra(clause), prefer: extra(clause) })),
  position: extra(whole),
  exercise,
  lesson: extra(v.object({ id: text, page: whole })),
  branches: v.optional(v.array(branch, "expected a list of branches"), []),
  view: extra(
    v.object({
      tab: extra(text),
      conflict: extra(whole),
      stage: extra(whole),
      cut: extra(clause),
      demonstration: extra(text),
      move: extra(whole),
    }),
  ),
});

export type DocumentFields = v.InferOutput<typeof documentSchema>;
