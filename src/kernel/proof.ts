import type { Clause } from "../logic/clause.ts";

/** Why a clause follows from the input. Proofs share their premises, so they form a graph. */
export type Proof =
  /** With a `role`, the clause is not the input's: a step has added it to exclude models. */
  | {
      readonly kind: "input";
      readonly clause: Clause;
      readonly id: number;
      readonly role?: "blocking" | "bound";
    }
  | { readonly kind: "theory"; readonly clause: Clause; readonly certificate: unknown }
  /** Resolving the premises in order gives the clause or a part of it. A tautology has none. */
  | { readonly kind: "resolution"; readonly clause: Clause; readonly premises: readonly Proof[] };

/** The proof and all that it rests on, each once, premises first. */
export function linesOf(conclusion: Proof): Proof[] {
  const lines = new Set<Proof>();
  const path = [{ proof: conclusion, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const premise = top.proof.kind === "resolution" ? top.proof.premises[top.next++] : undefined;
    if (!premise) {
      lines.add(top.proof);
      path.pop();
    } else if (!lines.has(premise)) path.push({ proof: premise, next: 0 });
  }
  return [...lines];
}
