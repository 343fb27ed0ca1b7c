import * as v from "valibot";
import { declareKinds, type Exercise, FOLLOWS, type StoredAnswer } from "../derivation/exercise.ts";
import { extra, flag, text, whole } from "../derivation/schema.ts";
import { classes } from "./classes/classes.ts";
import { cycle } from "./cycle/cycle.ts";
import { encode } from "./encode/encode.ts";
import { explain } from "./explain/explain.ts";
import { finish } from "./finish/finish.ts";
import type { ExerciseKind } from "./kind.ts";
import { learn } from "./learn/learn.ts";
import { refute } from "./refute/refute.ts";
import { resolvents } from "./resolvents/resolvents.ts";
import { ruleNames } from "./rule-names.ts";
import { rules } from "./rules/rules.ts";
import { spot } from "./spot/spot.ts";
import { step } from "./step/step.ts";
import { uips } from "./uips/uips.ts";

/** Documents store these names. Add to the end: a kind's place is part of the seed of its exercises. */
const KINDS = {
  finish,
  step,
  rules,
  uips,
  learn,
  explain,
  classes,
  cycle,
  spot,
  resolvents,
  refute,
  encode,
  // biome-ignore lint/suspicious/noExplicitAny: each kind has types of its own
} satisfies Record<string, ExerciseKind<any, any>>;

export type ExerciseKindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as ExerciseKindName[];

/** A kind as the rest of the program sees it. Its schemas vouch for the tasks and answers that it is given. */
type AnyKind = ExerciseKind<Record<string, unknown>, StoredAnswer>;

export const kindOf = ({ kind }: Pick<Exercise, "kind">): AnyKind =>
  KINDS[kind as ExerciseKindName] as unknown as AnyKind;

/** A document may hold fields of another kind than its own. They have no effect, and are written back. */
const ofAnyKind = (part: "taskFields" | "answerFields"): v.ObjectEntries =>
  Object.fromEntries(
    KIND_NAMES.flatMap((kind) => Object.keys(kindOf({ kind })[part])).map((name) => [
      name,
      v.optional(v.unknown()),
    ]),
  );

const schemas = KIND_NAMES.map((kind) =>
  v.object({
    kind: v.literal(kind),
    from: v.optional(whole, 0),
    text: v.optional(text),
    rules: v.optional(ruleNames),
    hints: v.optional(flag, true),
    follow: v.optional(v.picklist(FOLLOWS, `expected one of ${FOLLOWS.join(", ")}`)),
    ...(ofAnyKind("taskFields") as object),
    ...kindOf({ kind }).taskFields,
    origin: extra(v.object({ level: whole, seed: whole })),
    answer: v.optional(
      v.object(
        { refusals: v.optional(whole), ...ofAnyKind("answerFields"), ...kindOf({ kind }).answerFields },
        "expected an answer",
      ),
    ),
  }),
);

declareKinds({
  kindOf,
  schema: v.variant("kind", schemas, `expected one of the kinds ${KIND_NAMES.join(", ")}`),
});
