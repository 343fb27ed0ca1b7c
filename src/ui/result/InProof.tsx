import type { ReactNode } from "react";
import "./result.css";
import type { State } from "../../kernel/state.ts";
import { cached } from "../../logic/cached.ts";
import { refutationAt } from "./refutation.ts";

const usedIds = cached(
  (state: State) => new Set(refutationAt(state).inputs.flatMap((proof) => ("id" in proof ? proof.id : []))),
);

/** Marks an input clause that the refutation rests on. */
export default function InProof({ state, id }: { readonly state: State; readonly id: number }): ReactNode {
  return (
    usedIds(state).has(id) && (
      <span
        className="in-proof"
        role="img"
        aria-label="used in the proof"
        title="The proof uses this clause"
      />
    )
  );
}
