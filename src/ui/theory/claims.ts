import type { Proof } from "../../kernel/proof.ts";
import type { RuleName } from "../../kernel/step.ts";
import type { TrailEntry } from "../../kernel/trail.ts";
import { type Clause, type Literal, sameClause } from "../../logic/clause.ts";
import type { Scene } from "../../teaching/scene.ts";

export type TheoryLemma = Extract<Proof, { kind: "theory" }>;

/** A clause that the theory vouches for, and the part it plays in this state. */
export type Claim = { readonly proof: Proof } & (
  | { readonly kind: "inconsistent" }
  | { readonly kind: "propagated"; readonly literal: Literal }
  | { readonly kind: "learned" | "conflicting"; readonly name: string }
);

const LEARNING: readonly RuleName[] = ["Learn", "ExtendedLearn", "LazyTheoryLearn", "VeryLazyTheoryLearn"];

/** The certified lemmas of a proof, one for each case. None if it also rests on the input. */
export function lemmasOf(conclusion: Proof): TheoryLemma[] {
  const proofs = new Set([conclusion]);
  for (const proof of proofs) {
    if (proof.kind === "input") return [];
    if (proof.kind === "resolution") for (const premise of proof.premises) proofs.add(premise);
  }
  return [...proofs].filter((proof) => proof.kind === "theory");
}

const propagationOf = ({ rule, literal, reason }: TrailEntry): Claim[] =>
  rule === "TheoryPropagate" && reason ? [{ kind: "propagated", literal, proof: reason }] : [];

export interface Claims {
  /** What this step is about, the most pressing first. */
  readonly current: readonly Claim[];
  /** The other T-Propagates of the trail, in its order. */
  readonly earlier: readonly Claim[];
}

export function claimsOf({ state: { trail, clauses }, last, conflict, advice }: Scene): Claims {
  const earlier = trail.entries().flatMap(propagationOf);
  const current = last?.rule === "TheoryPropagate" ? earlier.splice(-1) : [];
  const isNew = (clause: Clause): boolean => !current.some(({ proof }) => sameClause(proof.clause, clause));

  const learned =
    last && LEARNING.includes(last.rule) && "clause" in last ? clauses.findNewest(last.clause) : undefined;
  for (const [kind, member] of [
    ["learned", learned],
    ["conflicting", conflict?.member],
  ] as const) {
    if (member && isNew(member.clause) && lemmasOf(member.proof).length > 0) {
      current.push({ kind, name: clauses.nameOf(member), proof: member.proof });
    }
  }
  if (advice?.lemma && isNew(advice.lemma.clause)) {
    const { clause, certificate } = advice.lemma;
    current.push({ kind: "inconsistent", proof: { kind: "theory", clause, certificate } });
  }
  return { current, earlier };
}
