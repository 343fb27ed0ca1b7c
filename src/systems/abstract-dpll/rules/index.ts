import type { Rule } from "../../../kernel/rule.ts";
import type { RuleName } from "../../../kernel/step.ts";
import { backjump } from "./backjump.ts";
import { backtrack } from "./backtrack.ts";
import { decide } from "./decide.ts";
import { extendedLearn } from "./extended-learn.ts";
import { fail } from "./fail.ts";
import { forget } from "./forget.ts";
import { learn } from "./learn.ts";
import { pureLiteral } from "./pure-literal.ts";
import { restart } from "./restart.ts";
import { lazyTheoryLearn, veryLazyTheoryLearn } from "./theory-learn.ts";
import { theoryPropagate } from "./theory-propagate.ts";
import { unitPropagate } from "./unit-propagate.ts";

export const RULES: Readonly<Record<RuleName, Rule>> = {
  UnitPropagate: unitPropagate,
  Decide: decide,
  Fail: fail,
  PureLiteral: pureLiteral,
  Backtrack: backtrack,
  Backjump: backjump,
  Learn: learn,
  Forget: forget,
  Restart: restart,
  TheoryPropagate: theoryPropagate,
  LazyTheoryLearn: lazyTheoryLearn,
  VeryLazyTheoryLearn: veryLazyTheoryLearn,
  ExtendedLearn: extendedLearn,
};

export const RULE_NAMES = Object.keys(RULES) as RuleName[];
