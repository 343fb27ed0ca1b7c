import { growthOf } from "../../logic/growth.ts";
import { subscript } from "../../logic/print.ts";
import { elementSortOf, indexSortOf } from "../../logic/sort.ts";
import type { Sort, Term, TermTable } from "../../logic/term.ts";
import { EXTENSIONALITY } from "../arrays/axioms.ts";
import { isArraySort } from "../arrays/signature.ts";
import type { Node } from "../euf/term-graph.ts";
import { SET_EXTENSIONALITY } from "../sets/axioms.ts";
import { isSetSort } from "../sets/signature.ts";
import { type Axiom, type Binding, instanceOf, type TermClause } from "./axiom.ts";
import type { CongruenceClasses } from "./classes.ts";
import { type Element, Elements } from "./elements.ts";

/** An attempt at a model, with a value for each class. Where the attempt fails, it collects the lemmas that say why. */
export class CandidateModel {
  readonly elements = new Elements();
  /** By class. */
  readonly values = new Map<Node, Element>();
  /** By class: a term of it that arithmetic knows. */
  readonly numbers = new Map<Node, Term>();
  /** A lemma is made only if it is handed out, so that no name of a witness is wasted. */
  private readonly demands: (() => TermClause)[] = [];
  /** An instance of an axiom that the stack makes false. */
  private violated: TermClause | undefined;
  private readonly requested = new Set<string>();

  constructor(readonly classes: CongruenceClasses) {}

  get hasFailed(): boolean {
    return this.demands.length > 0;
  }

  get table(): TermTable {
    return growthOf(this.classes.partition.problem).table;
  }

  /** One that is false already makes the others needless. */
  lemmas(): TermClause[] {
    return this.violated ? [this.violated] : this.demands.map((make) => make());
  }

  valueOf(term: Term): Element {
    return this.values.get(this.classes.classOf(term)) as Element;
  }

  /** Asks for a lemma, unless the stack makes it true. */
  require(lemma: TermClause): void {
    const signs = lemma.map((literal) => this.classes.signOf(literal));
    if (signs.includes(1) || !this.isFirst(lemma.map(({ id }) => id).join())) return;
    if (signs.every((sign) => sign < 0)) this.violated ??= lemma;
    this.demands.push(() => lemma);
  }

  instantiate(axiom: Axiom, binding: Binding, sort?: Sort): void {
    this.require(instanceOf(this.table, axiom, binding, sort));
  }

  /** Asks for an instance whose witness is a fresh constant of the given sort. */
  requireWitness(axiom: Axiom, binding: Binding, sort: Sort): void {
    this.demands.push(() =>
      instanceOf(this.table, axiom, { ...binding, k: freshConstant(this.table, sort) }),
    );
  }

  /** Two classes got one value, and that does harm. They must become one, or be told apart for good. */
  separate(left: Term, right: Term): void {
    const pair = [left, right].map((term) => this.classes.classOf(term));
    if (pair[0] === pair[1] || !this.isFirst(`${Math.min(...pair)}≠${Math.max(...pair)}`)) return;
    const { sort } = left;
    if (isArraySort(sort)) this.requireWitness(EXTENSIONALITY, { a: left, b: right }, indexSortOf(sort));
    else if (isSetSort(sort))
      this.requireWitness(SET_EXTENSIONALITY, { A: left, B: right }, elementSortOf(sort));
    else {
      // Only arithmetic gives two classes of a plain sort one value.
      const sides = pair.map((node) => this.numbers.get(node) as Term).sort((a, b) => a.id - b.id);
      this.require((["=", "<", ">"] as const).map((relation) => this.table.build(relation, sides)));
    }
  }

  private isFirst(request: string): boolean {
    return this.requested.size < this.requested.add(request).size;
  }
}

/** By table: the names in its first terms, and the last number given to a witness. */
const taken = new WeakMap<TermTable, { readonly names: Set<string>; termCount: number; last: number }>();

function freshConstant(table: TermTable, sort: Sort): Term {
  const known = taken.get(table) ?? { names: new Set<string>(), termCount: 0, last: 0 };
  taken.set(table, known);
  // A reader cannot tell k1 from k₁.
  for (; known.termCount < table.terms.length; known.termCount++)
    known.names.add(table.terms[known.termCount].name.normalize("NFKC"));
  do known.last++;
  while (known.names.has(`k${known.last}`));
  return table.apply(`k${subscript(known.last)}`, [], sort);
}
