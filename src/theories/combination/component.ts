import { componentOf as anyComponentOf } from "../../logic/component.ts";
import type { Term } from "../../logic/term.ts";

/** The theories T₁, …, Tₙ that can be combined. */
export const COMPONENTS = ["euf", "arrays", "sets", "arithmetic"] as const;

export type Component = (typeof COMPONENTS)[number];

/** Precondition: `combinedTheory` has accepted the term's problem. */
export const componentOf = anyComponentOf as (term: Term) => Component | undefined;
