import { atomOf } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import { type Claim, lemmasOf } from "../../claim.ts";
import { type CycleEdge, type DifferenceCertificate, placeOf } from "../certificate.ts";
import { atomsOf, type Direction, type LiteralEdge } from "./view-model.ts";

/** A negative cycle, or a path and the edge that it implies. The arcs are in the order of their arrows. */
export interface EdgeSum {
  readonly arcs: readonly LiteralEdge[];
  readonly implied?: LiteralEdge;
}

/** For each lemma behind the claim, the cycles of its certificate. */
export function casesOf(problem: Problem, claim: Claim, direction: Direction): EdgeSum[][] {
  const arcAt = (literal: number, place: number): LiteralEdge[] => {
    const bound = atomsOf(problem).boundsOf(atomOf(literal))?.[place];
    return bound ? [{ literal, bound }] : [];
  };
  const arcsOf = (premises: readonly CycleEdge[]): LiteralEdge[] => {
    const arcs = premises.flatMap((premise) => arcAt(premise.literal, placeOf(premise)));
    return direction === "minuend-first" ? arcs : arcs.reverse();
  };
  const lemmas = lemmasOf(claim.proof);
  const denial = claim.kind === "propagated" && lemmas.length === 1 ? -claim.literal : 0;
  return lemmas.map(({ certificate }) =>
    (certificate as DifferenceCertificate).cycles.map((cycle) => {
      const at = cycle.findIndex(({ literal }) => literal === denial);
      const path = [...cycle.slice(at + 1), ...cycle.slice(0, at)];
      if (at < 0 || path.some(({ literal }) => literal === denial)) return { arcs: arcsOf(cycle) };
      return { arcs: arcsOf(path), implied: arcAt(-denial, placeOf(cycle[at]) ^ 1)[0] };
    }),
  );
}
