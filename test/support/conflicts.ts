import { resolvesConflict as resolvesIn } from "../../src/analysis/step-kinds.ts";
import type { Step } from "../../src/kernel/step.ts";
import { calculusOf } from "../../src/systems/systems.ts";

const calculus = calculusOf("extended", { theory: undefined, pureIn: "all", backjumpWhen: "conflict" });

/** By the rules of Abstract DPLL. A step of another rule resolves none. */
export const resolvesConflict = (step: Step): boolean =>
  step.rule in calculus.definition.family.table && resolvesIn({ calculus }, step);
