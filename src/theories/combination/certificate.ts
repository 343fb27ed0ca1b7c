import { atomOf, type Clause } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { isConstant, subtermsOf, type Term } from "../../logic/term.ts";
import { ARRAY_AXIOMS } from "../arrays/axioms.ts";
import type { DifferenceCertificate } from "../difference/certificate.ts";
import { check as checkCycles } from "../difference/check.ts";
import type { EufCertificate } from "../euf/certificate.ts";
import { certify as certifyByCongruence } from "../euf/certify.ts";
import { check as checkCongruence } from "../euf/check.ts";
import { SET_AXIOMS } from "../sets/axioms.ts";
import type { ArithmeticCertificate } from "../simplex/certificate.ts";
import { check as checkSums } from "../simplex/check.ts";
import { partitionOf } from "./atom-partition.ts";
import { type Axiom, type Binding, bindingsIn } from "./axiom.ts";
import { arithmeticOf } from "./pure-arithmetic.ts";

export interface AxiomCertificate {
  readonly component: Axiom["component"];
  readonly axiom: string;
  /** By variable of the axiom: a term's id. */
  readonly terms: Readonly<Record<string, number>>;
}

/** Every lemma belongs to one component, and carries that component's own certificate. */
export type CombinedCertificate =
  | { readonly component: "euf"; readonly proof: EufCertificate }
  | { readonly component: "arithmetic"; readonly solver: "difference"; readonly proof: DifferenceCertificate }
  | { readonly component: "arithmetic"; readonly solver: "simplex"; readonly proof: ArithmeticCertificate }
  | AxiomCertificate;

export interface Instance {
  readonly axiom: Axiom;
  readonly binding: Binding;
}

const AXIOMS = [...ARRAY_AXIOMS, ...SET_AXIOMS];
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
    first(problem, clause) ??
    second(problem, clause) ??
    byAxiom(problem, clause, DEFINING)
  );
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
    const binding = bindingsIn(problem, clause, axiom).find((each) => hasProperWitness(axiom, each));
    if (!binding) continue;
    const terms = Object.fromEntries(Object.entries(binding).map(([variable, { id }]) => [variable, id]));
    return { component: axiom.component, axiom: axiom.name, terms };
  }
  return undefined;
}

/** The witness depends on the other terms, so it must be a constant that is in none of them. */
function hasProperWitness({ witness }: Axiom, binding: Binding): boolean {
  if (!witness) return true;
  const { [witness]: constant, ...others } = binding;
  return isConstant(constant) && !subtermsOf(Object.values(others)).some(({ id }) => id === constant.id);
}

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);

/** The instance that the certificate names, if the clause has all its literals. Trusts nothing. */
export function instanceIn(problem: Problem, clause: Clause, certificate: unknown): Instance | undefined {
  const { component, axiom: name, terms } = fieldsOf(certificate);
  const axiom = AXIOMS.find((each) => each.name === name && each.component === component);
  if (!axiom) return undefined;
  const named = Object.entries(fieldsOf(terms)).map(
    ([variable, id]) => [variable, typeof id === "number" ? problem.terms[id] : undefined] as const,
  );
  if (named.some(([, term]) => !term)) return undefined;
  const [binding] = bindingsIn(problem, clause, axiom, Object.fromEntries(named) as Binding);
  const isComplete = binding && Object.keys(binding).length === named.length;
  return isComplete && hasProperWitness(axiom, binding) ? { axiom, binding } : undefined;
}

/** Each component's checker takes the symbols of the others for uninterpreted, which is sound. */
export function check(problem: Problem, clause: Clause, certificate: unknown): boolean {
  const { component, solver, proof } = fieldsOf(certificate);
  if (component === "euf") return checkCongruence(problem, clause, proof);
  if (component === "arithmetic" && solver === "difference") return checkCycles(problem, clause, proof);
  if (component === "arithmetic" && solver === "simplex") return checkSums(problem, clause, proof);
  const instance = instanceIn(problem, clause, certificate);
  return instance !== undefined && !instance.axiom.witness;
}

export function checkDefinition(problem: Problem, clause: Clause, certificate: unknown): Term[] | undefined {
  const instance = instanceIn(problem, clause, certificate);
  return instance?.axiom.witness ? [instance.binding[instance.axiom.witness]] : undefined;
}
