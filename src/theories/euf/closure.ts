import type { Literal } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL } from "../../logic/term.ts";
import { assume } from "./assume.ts";
import { type EufAtoms, eufAtomsOf } from "./atoms.ts";
import type { TermRef } from "./certificate.ts";
import { CongruenceClosure } from "./congruence.ts";
import { CONGRUENCE } from "./proof-forest.ts";
import { FALSE, NONE, type Node, TermGraph, TRUE } from "./term-graph.ts";

export interface Disequality {
  readonly left: TermRef;
  readonly right: TermRef;
  /** Null for true ≠ false. */
  readonly literal: Literal | null;
}

/** The classes of `left` and `right` became one. */
export interface Merge {
  readonly left: TermRef;
  readonly right: TermRef;
  /** A literal equates the two terms, or they apply one function to equal arguments. */
  readonly cause: "literal" | "congruence";
  /** The literal that set the merge off. If the cause is a literal, it is this one. */
  readonly literal: Literal;
}

export interface Closure {
  /**
   * The classes of the predicate atoms and of all terms below an atom, each in order of id. The truth
   * values come first, and take part only if some term is a Bool.
   */
  readonly classes: readonly (readonly TermRef[])[];
  /** Those of the literals in order, then true ≠ false if the truth values take part. */
  readonly disequalities: readonly Disequality[];
  /** The first of `disequalities` with both sides in one class. */
  readonly violated: Disequality | undefined;
  readonly merges: readonly Merge[];
}

/** The congruence closure of the theory's literals among `literals`, for showing. It goes on past a conflict. */
export function closureOf(problem: Problem, literals: readonly Literal[]): Closure {
  const { atoms, graph, hasBool } = termsOf(problem);
  const closure = new CongruenceClosure(graph);
  const merges: Merge[] = [];
  const found = assume(closure, atoms, literals, (reason, literal) => {
    const [left, right] = closure.lastMerged().map((node) => graph.refOf(node));
    merges.push({ left, right, cause: reason === CONGRUENCE ? "congruence" : "literal", literal });
  }).filter(({ literal }) => hasBool || literal !== null);

  const classes = new Map<Node, TermRef[]>();
  closure.classes.root.forEach((root, node) => {
    if (!hasBool && (node === TRUE || node === FALSE)) return;
    const members = classes.get(root) ?? [];
    members.push(graph.refOf(node));
    classes.set(root, members);
  });

  const disequalities = found.map(({ left, right, literal }) => ({
    left: graph.refOf(left),
    right: graph.refOf(right),
    literal,
  }));
  const violated = disequalities[found.findIndex(({ left, right }) => closure.areEqual(left, right))];
  return { classes: [...classes.values()], disequalities, violated, merges };
}

interface ProblemTerms {
  readonly atoms: EufAtoms;
  readonly graph: TermGraph;
  readonly hasBool: boolean;
}

/** The page asks for a closure at every step, and this part of the work is the same each time. */
const cache = new WeakMap<Problem, ProblemTerms>();

function termsOf(problem: Problem): ProblemTerms {
  const known = cache.get(problem);
  const atoms = eufAtomsOf(problem);
  if (known?.atoms === atoms) return known;
  const graph = new TermGraph(atoms.values());
  const hasBool = problem.terms.some((term) => term.sort === BOOL && graph.nodeOf(term) !== NONE);
  const terms = { atoms, graph, hasBool };
  cache.set(problem, terms);
  return terms;
}
