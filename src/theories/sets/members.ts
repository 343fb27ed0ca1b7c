import { elementSortOf } from "../../logic/sort.ts";
import type { Sort, Term } from "../../logic/term.ts";
import { setValue } from "../../logic/value.ts";
import type { Pattern } from "../combination/axiom.ts";
import type { CandidateModel } from "../combination/candidate.ts";
import type { Element } from "../combination/elements.ts";
import type { Node } from "../euf/term-graph.ts";
import { IN_SINGLETON, MEANINGS, NOT_SUBSET, ONLY_IN_SINGLETON } from "./axioms.ts";
import type { SetOperator } from "./signature.ts";

/** Each with a term that names it. */
type Members = ReadonlyMap<Element, Term>;

/**
 * Gives values to the sets of one sort, once their elements have theirs. A set has the members that a true
 * literal puts in it, and no others. Where that goes against an operator, its axiom is asked for.
 */
export function valueSets(candidate: CandidateModel, sort: Sort): void {
  const { classes } = candidate;
  const byClass = new Map<Node, Map<Element, Term>>();
  for (const term of classes.terms) if (term.sort === sort) byClass.set(classes.classOf(term), new Map());
  const membersOf = (set: Term): Members => byClass.get(classes.classOf(set)) as Members;

  const memberships = classes.terms.filter(({ op, args }) => op === "set.member" && args[1].sort === sort);
  for (const {
    args: [element, set],
  } of memberships.filter((atom) => classes.isTrue(atom)))
    byClass.get(classes.classOf(set))?.set(candidate.valueOf(element), element);
  for (const {
    args: [element, set],
  } of memberships.filter((atom) => !classes.isTrue(atom))) {
    const member = membersOf(set).get(candidate.valueOf(element));
    if (member) candidate.separate(member, element);
  }
  if (candidate.hasFailed) return;

  const subsets = classes.terms.filter(({ op, args }) => op === "set.subset" && args[0].sort === sort);
  const operations = classes.terms.filter((term) => term.sort === sort && term.op in MEANINGS);
  for (const term of [...operations, ...subsets.filter((atom) => classes.isTrue(atom))])
    checkMeaning(candidate, term, sort, membersOf);
  for (const term of classes.terms)
    if (term.op === "set.singleton" && term.sort === sort) checkSingleton(candidate, term, membersOf(term));
  if (candidate.hasFailed) return;

  for (const {
    args: [A, B],
  } of subsets.filter((atom) => !classes.isTrue(atom))) {
    if ([...membersOf(A).keys()].every((member) => membersOf(B).has(member)))
      candidate.requireWitness(NOT_SUBSET, { A, B }, elementSortOf(sort));
  }
  for (const [node, members] of byClass) {
    const inOrder = [...members.keys()].sort((a, b) => a.id - b.id);
    const write = () => setValue(inOrder.map((member) => member.value()));
    candidate.values.set(node, candidate.elements.of(sort, inOrder.map(({ id }) => id).join(), write));
  }
}

function checkSingleton(candidate: CandidateModel, { args: [y], sort }: Term, members: Members): void {
  const listed = candidate.valueOf(y);
  if (!members.has(listed)) candidate.instantiate(IN_SINGLETON, { y }, sort);
  for (const [element, x] of members)
    if (element !== listed) candidate.instantiate(ONLY_IN_SINGLETON, { x, y }, sort);
}

/** Tries the axioms of an operation, or of a true ⊆, on each member of the sets that take part. */
function checkMeaning(
  candidate: CandidateModel,
  term: Term,
  sort: Sort,
  membersOf: (set: Term) => Members,
): void {
  const [A, B] = term.args;
  const sets = term.op === "set.subset" ? term.args : [term, ...term.args];
  for (const [element, x] of new Map(sets.flatMap((set) => [...membersOf(set)]))) {
    const holds = ([op, first, set]: Pattern): boolean => {
      if (op === "not") return !holds(first);
      return op === "set.subset" || membersOf(set === "A" ? A : set === "B" ? B : term).has(element);
    };
    for (const axiom of MEANINGS[term.op as SetOperator] ?? [])
      if (!axiom.literals.some(holds)) candidate.instantiate(axiom, { x, A, B }, sort);
  }
}
