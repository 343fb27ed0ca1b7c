import { atomOf, type Literal } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import { type Claim, lemmasOf } from "../../claim.ts";
import type { Equation, EufCertificate, TermRef } from "../certificate.ts";
import { argumentsOf, type TermPair } from "./terms.ts";

export interface ChainLink extends TermPair {
  /** Absent for a congruence. */
  readonly literal: Literal | undefined;
  /** For a congruence, the numbers of the chains that equate its arguments. */
  readonly premises: readonly number[];
}

/** left = … = right */
export interface EqualityChain extends TermPair {
  readonly links: readonly ChainLink[];
}

/** A certificate in reading order. */
export interface Argument {
  /** The main chain, then those that its congruences rest on. A chain's number is its index. */
  readonly chains: readonly EqualityChain[];
  /** The literal that sets the ends of the main chain apart, or null for true ≠ false. */
  readonly violated: Literal | null;
  /** The main chain states the propagated literal, so it needs no contradiction. */
  readonly direct: boolean;
  /** What this case assumes beyond the negation of the claim's clause. */
  readonly assumed: readonly Literal[];
}

function chainsOf(problem: Problem, { equations }: EufCertificate): EqualityChain[] {
  const main = equations[equations.length - 1];
  // Each equation is read from the side on which it is first needed.
  const needed = new Map<Equation, { number: number; from: TermRef }>([
    [main, { number: 0, from: main.left }],
  ]);
  const numberOf = (equation: Equation, from: TermRef): number => {
    const need = needed.get(equation) ?? { number: needed.size, from };
    needed.set(equation, need);
    return need.number;
  };

  const chains: EqualityChain[] = [];
  for (const [equation, { from }] of needed) {
    const terms = [equation.left, ...equation.links.map(({ to }) => to)];
    const reasons = [...equation.links];
    if (from !== equation.left) for (const list of [terms, reasons]) list.reverse();
    const links = reasons.map((reason, i): ChainLink => {
      const [left, right] = [terms[i], terms[i + 1]];
      if ("literal" in reason) return { left, right, literal: reason.literal, premises: [] };
      const args = argumentsOf(problem, left);
      const premises = reason.congruence.flatMap((index, k) =>
        index === null ? [] : [numberOf(equations[index], args[k])],
      );
      return { left, right, literal: undefined, premises: [...new Set(premises)] };
    });
    chains.push({ left: from, right: terms[terms.length - 1], links });
  }
  return chains;
}

/** true = … = P(a) = false, whose last link supposes ¬P(a), reads better as true = … = P(a). */
function withoutSupposition(chain: EqualityChain, supposed: Literal): EqualityChain {
  const { left, right, links } = chain;
  if (links.length < 2) return chain;
  if (links[0].literal === supposed) return { left: links[0].right, right, links: links.slice(1) };
  const last = links[links.length - 1];
  return last.literal === supposed ? { left, right: last.left, links: links.slice(0, -1) } : chain;
}

/** One argument for each case of the claim's proof. */
export function argumentsFor(problem: Problem, claim: Claim): Argument[] {
  const lemmas = lemmasOf(claim.proof);
  const claimed = new Set(claim.proof.clause);
  const supposed = claim.kind === "propagated" ? -claim.literal : undefined;
  const supposes = ({ links }: EqualityChain): boolean => links.some(({ literal }) => literal === supposed);
  return lemmas.map(({ clause, certificate }) => {
    const { violated } = certificate as EufCertificate;
    const [main, ...others] = chainsOf(problem, certificate as EufCertificate);
    const assumed = clause.filter((literal) => !claimed.has(literal)).map((literal) => -literal);
    const isPredicate = supposed !== undefined && problem.atoms.get(atomOf(supposed))?.op !== "=";
    const short = violated === null && isPredicate ? withoutSupposition(main, supposed) : main;
    const direct =
      lemmas.length === 1 && (violated === supposed || short !== main) && ![short, ...others].some(supposes);
    return { chains: [direct ? short : main, ...others], violated, direct, assumed };
  });
}
