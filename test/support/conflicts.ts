import { resolvesConflict as resolvesIn } from "../../src/analysis/step-kinds.ts";
import type { Step } from "../../src/kernel/step.ts";
import { calculusOf } from "../../src/systems/systems.ts";

const calculus = calculusOf("extended", { theory: undefined, pureIn: "all", backjumpWhen: "conflict" });

/** For a step of Abstract DPLL. */
export const resolvesConflict = (step: Step): boolean => resolvesIn({ calculus }, step);
