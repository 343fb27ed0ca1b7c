import type { State } from "../../kernel/state.ts";
import { cached } from "../../logic/cached.ts";
import { refutationFrom } from "../../pictures/proof/lemmas.ts";
import { wholeRefutationOf } from "../../teaching/refutation.ts";

/** Of a state that has failed. The Proof tab and the clause list share it. */
export const refutationAt = cached((state: State) => refutationFrom(state, wholeRefutationOf(state)));
