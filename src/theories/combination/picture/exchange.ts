import type { Trail, TrailEntry } from "../../../kernel/trail.ts";
import { atomOf, type Literal } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import { partitionOf } from "../atom-partition.ts";
import type { CombinedCertificate } from "../certificate.ts";
import type { Component } from "../component.ts";
import type { Overview } from "../overview.ts";

/** An equality or disequality between shared terms, and how it came on the trail. */
export type SharedLiteral = { readonly literal: Literal } & (
  | { readonly kind: "entailed"; readonly from: Component }
  | { readonly kind: "decided" | "given" | "inferred" }
);

/** In the order of the trail. */
export function sharedLiteralsOf(problem: Problem, trail: Trail, { components }: Overview): SharedLiteral[] {
  const partition = partitionOf(problem);
  const sharedLiteralOf = ({ literal, reason }: TrailEntry): SharedLiteral => {
    if (!reason) return { literal, kind: "decided" };
    if (reason.kind !== "theory") return { literal, kind: reason.kind === "input" ? "given" : "inferred" };
    const { component } = reason.certificate as CombinedCertificate;
    // Where there is no function, the closure works for the theory of arrays or of sets.
    const from = components.find((each) => each.component === component) ?? components[0];
    return { literal, kind: "entailed", from: from.component };
  };
  return trail
    .entries()
    .filter(({ literal }) => partition.isSharedEquality(atomOf(literal)))
    .map(sharedLiteralOf);
}
