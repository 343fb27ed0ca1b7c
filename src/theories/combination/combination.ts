import { isEnumeration } from "../../logic/enumeration.ts";
import type { Problem } from "../../logic/problem.ts";
import { definitionOf } from "../../logic/sort.ts";
import { isNumeric, subtermsOf, type Term } from "../../logic/term.ts";
import { isArraySort } from "../arrays/signature.ts";
import { isSetSort } from "../sets/signature.ts";
import type { Theory } from "../theory.ts";
import { partitionOf } from "./atom-partition.ts";
import { certify } from "./certify.ts";
import { check, checkDefinition } from "./check.ts";
import { COMPONENTS, type Component, componentOf } from "./component.ts";
import { FastCombinedSolver } from "./fast-solver.ts";
import { CombinedSolver } from "./solver.ts";
import { explainSplit } from "./words.ts";

const isCollection = ({ sort }: Term): boolean => isArraySort(sort) || isSetSort(sort);

/** The theories that the problem's atoms speak of. */
export function componentsOf(problem: Problem): Component[] {
  const terms = subtermsOf(problem.atoms.values());
  const isPresent: Record<Component, boolean> = {
    euf: terms.some((term) => componentOf(term) === "euf") || !terms.some(isCollection),
    arrays: terms.some(({ sort }) => isArraySort(sort)),
    sets: terms.some(({ sort }) => isSetSort(sort)),
    arithmetic: terms.some(({ sort }) => isNumeric(sort)),
  };
  return COMPONENTS.filter((component) => isPresent[component]);
}

/** Whether the term's sort and symbol belong to no signature but a component's. */
function isCovered(term: Term): boolean {
  return (
    COMPONENTS.includes(componentOf(term) ?? "euf") &&
    (!definitionOf(term.sort) || isCollection(term) || isEnumeration(term.sort))
  );
}

/** Any mixture of EUF, arrays, sets and linear arithmetic. Arrays or sets alone are the smallest such. */
export function combinedTheory(problem: Problem): Theory | undefined {
  if (!problem.terms.every(isCovered) && !subtermsOf(problem.atoms.values()).every(isCovered))
    return undefined;
  const components = componentsOf(problem);
  const names: Partial<Record<string, string>> = {
    euf: "theory of enumerations",
    arrays: "array theory",
    sets: "set theory",
  };
  const hasAxioms = components.includes("arrays") || components.includes("sets");
  return {
    id: "combination",
    name: names[components.join()] ?? "combined theory",
    get atoms() {
      return partitionOf(problem).atoms;
    },
    maySplit: true,
    explainSplit: (clause) => explainSplit(problem, clause),
    createSolver: () => new CombinedSolver(problem),
    createFastSolver: () => new FastCombinedSolver(problem),
    certify: (clause) => certify(problem, clause),
    check: (clause, certificate) => check(problem, clause, certificate),
    ...(hasAxioms && {
      checkDefinition: (clause, certificate) => checkDefinition(problem, clause, certificate),
    }),
    ...(components.length > 1 && { isSharedEquality: (atom) => partitionOf(problem).isSharedEquality(atom) }),
  };
}
