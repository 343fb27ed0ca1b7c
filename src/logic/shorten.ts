import type { Clause } from "./clause.ts";

const mixed = (hash: number, literal: number): number => {
  const product = Math.imul(hash ^ literal, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
};

/**
 * So many of a long clause's literals, in their order: the first, which is often the asserted one, and others
 * that a hash of the whole clause picks. The clauses of one search are much alike, so any fixed places would
 * often hold the same literals.
 */
export function sampleOf(clause: Clause, amount: number): Clause {
  if (clause.length <= amount + 1) return clause;
  const hash = clause.reduce(mixed, 0);
  const others = clause.slice(1).sort((a, b) => mixed(hash, a) - mixed(hash, b));
  const picked = new Set(others.slice(0, amount - 1));
  return clause.filter((literal, place) => place === 0 || picked.has(literal));
}

/** Samples of clauses that stand together. Where two that differ would read alike, the later shows a literal that the other lacks. */
export function distinctSamples(clauses: readonly Clause[], amount: number): Clause[] {
  const owners = new Map<string, Clause>();
  return clauses.map((clause) => {
    for (let sample = sampleOf(clause, amount); ; ) {
      const key = `${clause.length}: ${sample}`;
      const rival = owners.get(key) ?? clause;
      const inRival = new Set(rival);
      const telling = clause.find((literal) => !inRival.has(literal));
      owners.set(key, rival);
      if (telling === undefined) return sample;
      const shown = new Set([...sample, telling]);
      sample = clause.filter((literal) => shown.has(literal));
    }
  });
}
