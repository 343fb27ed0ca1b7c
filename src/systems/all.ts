// Importing this file loads the systems that have a family of their own, and the rules for goals. The page opens without it.
import { addRules } from "./abstract-dpll/family.ts";
import { conflictClause } from "./conflict-clause/family.ts";
import { goalRules } from "./goals/family.ts";
import { resolution } from "./resolution/family.ts";
import { skipResolve } from "./skip-resolve/family.ts";
import { registerFamilies } from "./systems.ts";

registerFamilies({ "conflict-clause": conflictClause, resolution, "skip-resolve": skipResolve });
addRules(goalRules);
