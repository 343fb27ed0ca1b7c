import { resolveInto } from "../../kernel/evidence.ts";
import { linesOf, type Proof } from "../../kernel/proof.ts";
import { atomOf, type Clause, sortedByAtom } from "../../logic/clause.ts";
import { count } from "../../logic/print.ts";
import { pivotOf } from "./pivot.ts";

/** One numbered line of a written-out resolution proof. Premises are line numbers, from 1. */
export type ProofLine = { readonly clause: Clause } & (
  | { readonly kind: "input"; readonly id: number; readonly role?: "blocking" | "bound" }
  | { readonly kind: "theory"; readonly certificate: unknown }
  | { readonly kind: "resolution"; readonly premises: readonly number[]; readonly pivot?: number }
  | { readonly kind: "weakening"; readonly premises: readonly number[] }
);

const GIVEN = { input: "input", blocking: "blocking clause", bound: "bound" };

/** What a clause is that a proof takes as given. */
export const givenAs = ({ role }: { readonly role?: "blocking" | "bound" }): string => GIVEN[role ?? "input"];

/** How many of the given clauses are the input's, and the words for the others: “ and 2 bounds”. */
export function givenIn(lines: readonly (Proof | ProofLine)[]): { inputs: number; others: string } {
  const given = lines.flatMap((line) => (line.kind === "input" ? [line] : []));
  const added = given.filter(({ role }) => role);
  const others = added.length > 0 ? ` and ${count(added.length, givenAs(added[0]))}` : "";
  return { inputs: given.length - added.length, others };
}

/** Up to this many resolutions, each gets a line. Beyond, a line is a whole chain. */
const MAX_SINGLE = 2000;

/** What each premise after the first makes of the chain that derives `clause`. */
export function resolventsOf(
  clause: Clause,
  premises: readonly Proof[],
): { clause: Clause; pivot: number }[] {
  const resolvent = new Set(premises[0].clause);
  return premises.slice(1).map((premise) => {
    // The first clash is resolved on, so a step that chose another has that put first.
    const chosen = premises.length === 2 && pivotOf(premises[0].clause, premise.clause, clause);
    const pivot = atomOf(resolveInto(resolvent, chosen ? [chosen, ...premise.clause] : premise.clause));
    return { clause: sortedByAtom(resolvent), pivot };
  });
}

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
    let number = numberOf(premises[0]);
    for (const [i, step] of resolventsOf(clause, premises).entries()) {
      const from = [number, numberOf(premises[i + 1])];
      number = lines.push({ kind: "resolution", ...step, premises: from });
    }
    if (new Set(lines[number - 1].clause).size < clause.length)
      number = lines.push({ kind: "weakening", clause, premises: [number] });
    numbers.set(proof, number);
  }
  numberOf(conclusion);
  return lines;
}
