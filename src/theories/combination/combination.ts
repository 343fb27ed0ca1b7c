import type { Problem } from "../../logic/problem.ts";
import { isArraySort, isSetSort } from "../../logic/sort.ts";
import { isNumeric, subtermsOf, type Term } from "../../logic/term.ts";
import type { Theory } from "../theory.ts";
import { partitionOf } from "./atom-partition.ts";
import { certify, check, checkDefinition } from "./certificate.ts";
import { COMPONENTS, type Component, componentOf } from "./component.ts";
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

/** Any mixture of EUF, arrays, sets and linear arithmetic. Arrays or sets alone are the smallest such. */
export function combinedTheory(problem: Problem): Theory {
  const components = componentsOf(problem);
  const names: Partial<Record<string, string>> = { arrays: "array theory", sets: "set theory" };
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
    certify: (clause) => certify(problem, clause),
    check: (clause, certificate) => check(problem, clause, certificate),
    ...(hasAxioms && {
      checkDefinition: (clause, certificate) => checkDefinition(problem, clause, certificate),
    }),
    ...(components.length > 1 && { isSharedEquality: (atom) => partitionOf(problem).isSharedEquality(atom) }),
  };
}
