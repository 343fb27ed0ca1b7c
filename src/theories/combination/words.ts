import { atomOf, type Clause, isTautology } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { printTerm } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { partitionOf } from "./atom-partition.ts";
import { certify } from "./certify.ts";
import { instanceIn } from "./check.ts";
import { arithmeticOf } from "./pure-arithmetic.ts";

const shown = (term: Term): { math: string } => ({ math: printTerm(term, 60) });

/** Why the solver asks for a lemma, told from its shape: a reopened document has nothing else. */
export function explainSplit(problem: Problem, clause: Clause): Phrase {
  if (clause.length === 2 && isTautology(clause))
    return say`${{ literal: atomOf(clause[0]) }} is an argument of a term, so the theories need to know whether it is true.`;
  const certificate = certify(problem, clause);
  const instance = instanceIn(problem, clause, certificate);
  if (instance) {
    const terms = Object.entries(instance.binding).map(([variable, term]) => [variable, shown(term)]);
    return instance.axiom.explain(Object.fromEntries(terms));
  }

  const partition = partitionOf(problem);
  const equality = clause.find((literal) => {
    const atom = problem.atoms.get(literal);
    return atom?.op === "=" && atom.args.every((side) => partition.isSharedNumber(side));
  });
  const others = clause.filter((literal) => literal !== equality);
  const sides = problem.atoms.get(equality ?? 0)?.args ?? [];
  const [left, right] = sides.map(shown);
  if (equality && certificate?.component === "euf")
    return say`Congruence closure finds ${{ literal: equality }} from ${listedLiterals(others.map((literal) => -literal))}. Arithmetic shares both sides and must be told.`;
  if (
    equality &&
    others.length === 2 &&
    others.every((literal) => problem.atoms.get(atomOf(literal))?.args.every((side) => sides.includes(side)))
  )
    return say`The theories share ${left} and ${right}, and disagree: arithmetic’s solution gives them one value, while congruence closure keeps them apart. The search may have to choose whether they are equal.`;
  const own = certificate?.component === "arithmetic" && arithmeticOf(problem).theory?.explainSplit?.(clause);
  return own || say`${{ clause }} gives the search the cases to go through.`;
}
