import { atomOf, type Clause } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { exhaustiveTerms } from "../enumerations/axioms.ts";
import { certify as certifyByCongruence } from "../euf/certify.ts";
import { partitionOf } from "./atom-partition.ts";
import { type Axiom, bindingsIn } from "./axiom.ts";
import type { AxiomCertificate, CombinedCertificate } from "./certificate.ts";
import { AXIOMS, isAdmitted } from "./check.ts";
import { arithmeticOf } from "./pure-arithmetic.ts";

const UNIVERSAL = AXIOMS.filter(({ witness }) => !witness);
const DEFINING = AXIOMS.filter(({ witness }) => witness);

/** Looking for an instance in a longer clause is not worth it: a search will find the part that is one. */
const MAX_LITERALS = 4;

export function certify(problem: Problem, clause: Clause): CombinedCertificate | undefined {
  const { comparisons } = partitionOf(problem);
  const isArithmetic = clause.every((literal) => comparisons.has(atomOf(literal)));
  const [first, second] = isArithmetic ? [byArithmetic, byCongruence] : [byCongruence, byArithmetic];
  return (
    byAxiom(problem, clause, UNIVERSAL) ??
    byExhaustiveness(problem, clause) ??
    first(problem, clause) ??
    second(problem, clause) ??
    byAxiom(problem, clause, DEFINING)
  );
}

function byExhaustiveness(problem: Problem, clause: Clause): AxiomCertificate | undefined {
  const [terms] = exhaustiveTerms(problem, clause);
  return terms && { component: "enumerations", axiom: "exhaustiveness", terms };
}

function byCongruence({ atoms }: Problem, clause: Clause): CombinedCertificate | undefined {
  const proof = certifyByCongruence(atoms, clause);
  return proof && { component: "euf", proof };
}

function byArithmetic(problem: Problem, clause: Clause): CombinedCertificate | undefined {
  const { theory, usesDifferences } = arithmeticOf(problem);
  const proof = theory?.certify(clause);
  const solver = usesDifferences ? "difference" : "simplex";
  return proof ? ({ component: "arithmetic", solver, proof } as CombinedCertificate) : undefined;
}

function byAxiom(problem: Problem, clause: Clause, axioms: readonly Axiom[]): AxiomCertificate | undefined {
  if (clause.length > MAX_LITERALS) return undefined;
  for (const axiom of axioms) {
    const binding = bindingsIn(problem, clause, axiom).find((each) => isAdmitted(axiom, each));
    if (!binding) continue;
    const terms = Object.fromEntries(Object.entries(binding).map(([variable, { id }]) => [variable, id]));
    return { component: axiom.component, axiom: axiom.name, terms };
  }
  return undefined;
}
