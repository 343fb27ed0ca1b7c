import type { Clause } from "../../logic/clause.ts";
import { fieldsOf } from "../../logic/fields.ts";
import type { Problem } from "../../logic/problem.ts";
import { isConstant, subtermsOf, type Term } from "../../logic/term.ts";
import { ARRAY_AXIOMS } from "../arrays/axioms.ts";
import { check as checkCycles } from "../difference/check.ts";
import { DISTINCT_CONSTRUCTORS, exhaustiveness } from "../enumerations/axioms.ts";
import { check as checkCongruence } from "../euf/check.ts";
import { SET_AXIOMS } from "../sets/axioms.ts";
import { check as checkSums } from "../simplex/check.ts";
import { type Axiom, type Binding, bindingsIn } from "./axiom.ts";

export interface Instance {
  readonly axiom: Axiom;
  readonly binding: Binding;
}

export const AXIOMS = [...ARRAY_AXIOMS, ...SET_AXIOMS, DISTINCT_CONSTRUCTORS];

/** The witness depends on the other terms, so it must be a constant that is in none of them. */
function hasProperWitness({ witness }: Axiom, binding: Binding): boolean {
  if (!witness) return true;
  const { [witness]: constant, ...others } = binding;
  return isConstant(constant) && !subtermsOf(Object.values(others)).some(({ id }) => id === constant.id);
}

export const isAdmitted = (axiom: Axiom, binding: Binding): boolean =>
  hasProperWitness(axiom, binding) && (axiom.admits?.(binding) ?? true);

/** The instance that the certificate names, if the clause has all its literals. Trusts nothing. */
export function instanceIn(problem: Problem, clause: Clause, certificate: unknown): Instance | undefined {
  const { component, axiom: name, terms } = fieldsOf(certificate);
  const size = Object.keys(fieldsOf(terms)).length - 1;
  const axiom = [...AXIOMS, ...(size > 0 ? [exhaustiveness(size)] : [])].find(
    (each) => each.name === name && each.component === component,
  );
  if (!axiom) return undefined;
  const named = Object.entries(fieldsOf(terms)).map(
    ([variable, id]) => [variable, typeof id === "number" ? problem.terms[id] : undefined] as const,
  );
  if (named.some(([, term]) => !term)) return undefined;
  const [binding] = bindingsIn(problem, clause, axiom, Object.fromEntries(named) as Binding);
  const isComplete = binding && Object.keys(binding).length === named.length;
  return isComplete && isAdmitted(axiom, binding) ? { axiom, binding } : undefined;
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
