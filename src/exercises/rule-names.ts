import * as v from "valibot";
import type { RuleName } from "../kernel/step.ts";
import { ALL_RULES } from "../systems/listing.ts";

/** Of any system. An exercise's `objection` says if its own system lacks the rule. */
export const ruleName = v.picklist(
  ALL_RULES as readonly RuleName[],
  `expected one of the rules ${ALL_RULES.join(", ")}`,
);

export const ruleNames = v.array(ruleName, "expected a list of rules");
