// Dynamic Ackermannisation (de Moura and Bjørner 2008; Dutertre and de Moura 2006). A learned clause can speak only
// of the problem's atoms, so it names every literal that made two terms equal, and there may be exponentially many
// ways. An inference that explanations use often therefore becomes a clause, with new atoms for its equalities.

import { cached } from "../../logic/cached.ts";
import { type Clause, clauseOf, type Literal } from "../../logic/clause.ts";
import { componentOf } from "../../logic/component.ts";
import { type Growth, growthOf } from "../../logic/growth.ts";
import type { Problem } from "../../logic/problem.ts";
import { definitionOf } from "../../logic/sort.ts";
import { BOOL, type Term } from "../../logic/term.ts";
import type { InferenceObserver } from "./explanation.ts";
import { PairTable } from "./pair-table.ts";
import { FALSE, NONE, type Node, type TermGraph } from "./term-graph.ts";

/** How often an inference is used before it becomes a clause. */
const CONGRUENCE_USES = 10;
const TRANSITIVITY_USES = 100;

/** Lemmas are made after this many explanations, at most so many at a time. */
const INTERVAL = 200;
const BATCH = 10;
/** Each new atom slows the closure for good, so each lemma lengthens the interval by this much. */
const SLOWDOWN = 0.1;

/** The counts start afresh when there are this many, so that only recent uses matter. */
const MAX_COUNTED = 1 << 16;

/** A false equality between arrays or sets calls for a witness, and Bool has no equalities. */
const isPlain = ({ sort }: Term): boolean => sort !== BOOL && !definitionOf(sort);

/** The terms of the clauses t = c₁ ∨ … ∨ t = cₙ. Those atoms can already say all about t, and more would only cost time. */
const confinedTermsOf = cached(({ clauses, atoms }: Problem): Set<Term> => {
  const confined = new Set<Term>();
  for (const clause of clauses) {
    if (clause.length < 3 || !clause.every((literal) => atoms.get(literal)?.op === "=")) continue;
    const sides = clause.map((literal) => (atoms.get(literal) as Term).args);
    if (sides[0].some((term) => sides.every((each) => each.includes(term))))
      for (const term of sides.flat()) confined.add(term);
  }
  return confined;
});

export class DynamicAckermann implements InferenceObserver {
  /** From an inference to its uses. */
  private readonly uses = new PairTable();
  /** Inferences that are due: two congruent nodes, or three in a chain. */
  private readonly due: Node[][] = [];
  private readonly taken = new Set<string>();
  private made = 0;
  private explanations = 0;

  constructor(private readonly graph: TermGraph) {}

  noteExplanation(): void {
    this.explanations++;
  }

  noteCongruence(a: Node, b: Node): void {
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    if (this.count(low, ~high) === CONGRUENCE_USES) this.due.push([low, high]);
  }

  noteTransitivity(start: Node, middle: Node, end: Node): void {
    const low = Math.min(start, end);
    const high = Math.max(start, end);
    // Two chains that share a key are only counted together.
    if (low > FALSE && this.count(Math.imul(low, 0x10001) ^ (high << 8) ^ high, middle) === TRANSITIVITY_USES)
      this.due.push([low, middle, high]);
  }

  get isDue(): boolean {
    return this.explanations >= INTERVAL + SLOWDOWN * this.made && this.due.length > 0;
  }

  takeLemmas(problem: Problem): Clause[] {
    this.explanations = 0;
    const lemmas: Clause[] = [];
    const confined = confinedTermsOf(problem);
    while (this.due.length > 0 && lemmas.length < BATCH) {
      const nodes = this.due.shift() as Node[];
      if (this.taken.size === this.taken.add(nodes.join()).size) continue;
      const terms = nodes.map((node) => this.graph.terms[node] as Term);
      const isCongruence = terms.length === 2;
      if ((isCongruence ? terms[0].args : terms).some((term) => confined.has(term))) continue;
      for (const lemma of (isCongruence ? congruenceOf : transitivityOf)(growthOf(problem), terms))
        lemmas.push(clauseOf(lemma));
    }
    this.made += lemmas.length;
    return lemmas;
  }

  private count(first: number, second: number): number {
    const entry = this.uses.find(first, second);
    if (entry !== NONE) return this.uses.increment(entry);
    if (this.uses.size === MAX_COUNTED) this.uses.truncate(0);
    this.uses.add(first, second, 1);
    return 1;
  }
}

export const equalityOf = ({ table, atomFor }: Growth, a: Term, b: Term): Literal =>
  atomFor(table.build("=", [a, b]));

/** a ≠ b ∨ f(a) = f(b), or for a predicate the two halves of that. */
function congruenceOf(growth: Growth, [a, b]: readonly Term[]): Literal[][] {
  const differing = a.args.map((arg, i) => [arg, b.args[i]]).filter(([left, right]) => left !== right);
  if (componentOf(a) === "arithmetic" || (a.sort !== BOOL && !isPlain(a))) return [];
  if (!differing.every(([left]) => isPlain(left))) return [];
  const premises = differing.map(([left, right]) => -equalityOf(growth, left, right));
  if (a.sort !== BOOL) return [[...premises, equalityOf(growth, a, b)]];
  const [p, q] = [growth.atomFor(a), growth.atomFor(b)];
  return [
    [...premises, -p, q],
    [...premises, p, -q],
  ];
}

/** a ≠ b ∨ b ≠ c ∨ a = c */
function transitivityOf(growth: Growth, [a, b, c]: readonly (Term | undefined)[]): Literal[][] {
  if (!a || !b || !c || !isPlain(a)) return [];
  return [[-equalityOf(growth, a, b), -equalityOf(growth, b, c), equalityOf(growth, a, c)]];
}
