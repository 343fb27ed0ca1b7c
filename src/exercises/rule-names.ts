import * as v from "valibot";
import { SYSTEM_NAMES, SYSTEMS } from "../systems/listing.ts";

const NAMES = [...new Set(SYSTEM_NAMES.flatMap((system) => SYSTEMS[system].rules))];

/** Of any system. An exercise's `objection` says if its own system lacks the rule. */
export const ruleName = v.picklist(NAMES, `expected one of the rules ${NAMES.join(", ")}`);

export const ruleNames = v.array(ruleName, "expected a list of rules");
