import type { Proof } from "../kernel/proof.ts";
import type { Literal } from "../logic/clause.ts";

export type TheoryLemma = Extract<Proof, { kind: "theory" }>;

/** A clause that the theory vouches for, and the part it plays in this state. */
export type Claim = { readonly proof: Proof } & (
  | { readonly kind: "inconsistent" }
  | { readonly kind: "propagated"; readonly literal: Literal }
  | { readonly kind: "learned" | "conflicting"; readonly name: string }
);

/** The certified lemmas of a proof, one for each case. None if it also rests on the input. */
export function lemmasOf(conclusion: Proof): TheoryLemma[] {
  const proofs = new Set([conclusion]);
  for (const proof of proofs) {
    if (proof.kind === "input") return [];
    if (proof.kind === "resolution") for (const premise of proof.premises) proofs.add(premise);
  }
  return [...proofs].filter((proof) => proof.kind === "theory");
}
