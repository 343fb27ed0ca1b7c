import { resolveInto } from "../../kernel/evidence.ts";
import { linesOf, type Proof } from "../../kernel/proof.ts";
import { atomOf, type Clause, sortedByAtom } from "../../logic/clause.ts";
import { pivotOf } from "./pivot.ts";

/** One numbered line of a written-out resolution proof. Premises are line numbers, from 1. */
export type ProofLine = { readonly clause: Clause } & (
  | { readonly kind: "input"; readonly id: number }
  | { readonly kind: "theory"; readonly certificate: unknown }
  | { readonly kind: "resolution"; readonly premises: readonly number[]; readonly pivot?: number }
  | { readonly kind: "weakening"; readonly premises: readonly number[] }
);

/** Up to this many resolutions, each gets a line. Beyond, a line is a whole chain. */
const MAX_SINGLE = 2000;

export function proofLines(conclusion: Proof): ProofLine[] {
  const proofs = linesOf(conclusion);
  const resolutions = proofs.reduce(
    (sum, proof) => sum + (proof.kind === "resolution" ? proof.premises.length - 1 : 0),
    0,
  );
  const lines: ProofLine[] = [];
  const numbers = new Map<Proof, number>();
  // A leaf is written just before its first use, so that the reader need not look far back.
  const numberOf = (proof: Proof): number => {
    if (!numbers.has(proof)) numbers.set(proof, lines.push(proof as ProofLine));
    return numbers.get(proof) as number;
  };

  for (const proof of proofs) {
    if (proof.kind !== "resolution") continue;
    const { clause, premises } = proof;
    if (resolutions > MAX_SINGLE || premises.length === 0) {
      const from = premises.map(numberOf);
      numbers.set(
        proof,
        lines.push({ kind: from.length > 1 ? "resolution" : "weakening", clause, premises: from }),
      );
      continue;
    }
    const resolvent = new Set(premises[0].clause);
    let number = numberOf(premises[0]);
    for (const premise of premises.slice(1)) {
      const from = [number, numberOf(premise)];
      // The first clash is resolved on, so a step that chose another has that put first.
      const chosen = premises.length === 2 && pivotOf(premises[0].clause, premise.clause, clause);
      const pivot = atomOf(resolveInto(resolvent, chosen ? [chosen, ...premise.clause] : premise.clause));
      number = lines.push({ kind: "resolution", clause: sortedByAtom(resolvent), premises: from, pivot });
    }
    if (resolvent.size < clause.length)
      number = lines.push({ kind: "weakening", clause, premises: [number] });
    numbers.set(proof, number);
  }
  numberOf(conclusion);
  return lines;
}
