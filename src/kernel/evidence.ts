import { type Clause, isTautology, type Literal, sameClause, sortedByAtom } from "../logic/clause.ts";
import type { ClauseSet } from "./clause-set.ts";
import { areIndependent, type DefiningLemma, definitionsIn, mentions } from "./definitions.ts";
import type { Proof } from "./proof.ts";
import type { Calculus, State } from "./state.ts";
import type { Chain, Evidence } from "./step.ts";
import type { Trail } from "./trail.ts";

/** What evidence may rest on. */
export interface Grounds extends Pick<Calculus, "theory" | "problem"> {
  readonly clauses?: ClauseSet;
  readonly trail?: Trail;
  /** The constants that the evidence defines may stay in its clause, which then holds for some value of them. */
  readonly mayDefine?: boolean;
}

/** For N ⊨_T C. The reasons on M count too: N entailed each when it was used, and N never gets weaker. */
export const fromClauses = ({ calculus, clauses, trail }: State): Grounds => ({
  theory: calculus.theory,
  problem: calculus.problem,
  clauses,
  trail,
});

/** For ⊨_T C. */
export const fromTheory = ({ calculus }: State): Grounds => ({
  theory: calculus.theory,
  problem: calculus.problem,
});

/** Whether the evidence shows that the clause follows from the grounds. Linear in the evidence. */
export function shows(evidence: Evidence | undefined, clause: Clause, grounds: Grounds): boolean {
  if (!evidence || evidence.length === 0) return isTautology(clause);
  const definitions = definitionsIn(evidence, grounds);
  if (!definitions || (definitions.length > 0 && !areFresh(definitions, clause, grounds))) return false;

  const result = resolventOf(evidence, grounds);
  if (!result) return false;
  for (const literal of clause) result.delete(literal);
  return result.size === 0;
}

/** Any model of N then extends to one of the defining lemmas, with the same value for the clause. */
function areFresh(
  definitions: readonly DefiningLemma[],
  clause: Clause,
  { clauses, mayDefine }: Grounds,
): boolean {
  const isFresh = (definition: DefiningLemma): boolean =>
    !definition.atoms.some((atom) => clauses?.hasAtomOf(atom)) &&
    (mayDefine || !mentions(clause, definition));
  return definitions.every(isFresh) && areIndependent(definitions);
}

/** What the last chain resolves to, if it does. */
export function resolventOf(evidence: Evidence, grounds: Grounds): Set<Literal> | undefined {
  const premises = lastPremises(evidence, grounds);
  return premises && resolveAll(premises);
}

/** The proof that the evidence describes. Precondition: it `shows` the clause. */
export function proofFrom(evidence: Evidence | undefined, clause: Clause, grounds: Grounds): Proof {
  const premises = (evidence && evidence.length > 0 && lastPremises(evidence, grounds)) || [];
  if (premises.length === 1 && sameClause(premises[0].clause, clause)) return premises[0];
  return { kind: "resolution", clause, premises };
}

/** Resolves one premise into the clause, in place. Returns its literal that was resolved on, or 0. */
export function resolveInto(clause: Set<Literal>, premise: Clause): Literal {
  const pivot = premise.find((literal) => clause.has(-literal));
  if (pivot === undefined) return 0;
  clause.delete(-pivot);
  for (const literal of premise) if (literal !== pivot) clause.add(literal);
  return pivot;
}

function resolveAll(premises: readonly Proof[]): Set<Literal> | undefined {
  if (premises.length === 0) return undefined;
  const clause = new Set(premises[0].clause);
  for (let i = 1; i < premises.length; i++) if (!resolveInto(clause, premises[i].clause)) return undefined;
  return clause;
}

function lastPremises(evidence: Evidence, grounds: Grounds): Proof[] | undefined {
  const results: Proof[] = [];
  for (let i = 0; i < evidence.length - 1; i++) {
    const premises = premisesOf(evidence[i], grounds, results);
    const clause = premises && resolveAll(premises);
    if (!clause) return undefined;
    results.push({ kind: "resolution", clause: sortedByAtom(clause), premises });
  }
  return premisesOf(evidence[evidence.length - 1], grounds, results);
}

function premisesOf(
  chain: Chain,
  { clauses, trail }: Grounds,
  results: readonly Proof[],
): Proof[] | undefined {
  const proofs = chain.map((premise): Proof | undefined => {
    if (typeof premise === "number") return trail?.entryOf(premise)?.reason;
    if ("chain" in premise) return results[premise.chain];
    if ("lemma" in premise)
      return { kind: "theory", clause: premise.lemma, certificate: premise.certificate };
    return clauses?.find(premise.clause)?.proof;
  });
  return proofs.every((proof) => proof !== undefined) ? proofs : undefined;
}
