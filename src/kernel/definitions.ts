import { type Atom, atomOf, type Clause, sameClause } from "../logic/clause.ts";
import type { Term } from "../logic/term.ts";
import type { Calculus } from "./state.ts";
import type { Evidence } from "./step.ts";
import { atomsMentioning } from "./vocabulary.ts";

/** A lemma that holds only once its constants are existentially quantified. */
export interface DefiningLemma {
  readonly lemma: Clause;
  readonly constants: readonly Term[];
  /** The atoms in which one of the constants occurs. */
  readonly atoms: readonly Atom[];
}

/** Checks each theory lemma of the evidence. Gives those that define constants, or undefined if one is no lemma. */
export function definitionsIn(
  evidence: Evidence,
  { theory, problem }: Pick<Calculus, "theory" | "problem">,
): DefiningLemma[] | undefined {
  const found: DefiningLemma[] = [];
  for (const chain of evidence) {
    for (const premise of chain) {
      if (typeof premise === "number" || !("lemma" in premise)) continue;
      const { lemma, certificate } = premise;
      if (theory?.check(lemma, certificate) === true) continue;
      const constants = theory?.checkDefinition?.(lemma, certificate);
      if (!constants || !problem) return undefined;
      if (!found.some((other) => sameClause(other.lemma, lemma)))
        found.push({ lemma, constants, atoms: atomsMentioning(problem, constants) });
    }
  }
  return found;
}

export const mentions = (clause: Clause, { atoms }: DefiningLemma): boolean =>
  clause.some((literal) => atoms.includes(atomOf(literal)));

/** Whether the lemmas have an order in which the constants of each occur in none before it. */
export function areIndependent(definitions: readonly DefiningLemma[]): boolean {
  const left = new Set(definitions);
  while (left.size > 0) {
    const last = [...left].find((one) =>
      [...left].every((other) => other === one || !mentions(other.lemma, one)),
    );
    if (!last) return false;
    left.delete(last);
  }
  return true;
}
