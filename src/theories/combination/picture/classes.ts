import { atomOf, type Literal } from "../../../logic/clause.ts";
import { groupBy } from "../../../logic/group.ts";
import type { Problem } from "../../../logic/problem.ts";
import { isConstant, subtermsOf, type Term } from "../../../logic/term.ts";
import { closureOf } from "../../euf/closure.ts";
import { refOf } from "../../euf/picture/terms.ts";
import { termsInUse } from "../overview.ts";

/** Equal terms, the oldest first. */
export type TermClass = readonly Term[];

export const termsOf = ({ atoms }: Problem, literals: readonly Literal[]): Set<Term> =>
  new Set(subtermsOf(literals.flatMap((literal) => atoms.get(atomOf(literal)) ?? [])));

/** Which terms some literals make equal, and which they keep apart. */
export class TermClasses {
  private readonly places = new Map<unknown, number>();
  private readonly members: Map<number, Term[]>;
  /** By class: the terms that it must differ from. */
  private readonly opposites = new Map<number, Term[]>();
  private readonly given: ReadonlySet<Term>;

  constructor(problem: Problem, literals: readonly Literal[]) {
    for (const [place, refs] of closureOf(problem, literals).classes.entries())
      for (const ref of refs) this.places.set(ref, place);
    this.given = new Set(termsInUse(problem, []));
    this.members = groupBy(termsInUse(problem, literals), (term) => this.placeOf(term));
    for (const literal of literals) {
      const atom = problem.atoms.get(-literal);
      if (atom?.op !== "=") continue;
      for (const [side, other] of [atom.args, atom.args.toReversed()]) {
        const opposites = this.opposites.get(this.placeOf(side)) ?? [];
        opposites.push(other);
        this.opposites.set(this.placeOf(side), opposites);
      }
    }
  }

  /** A term that the closure does not know is alone in its class. */
  placeOf(term: Term): number {
    return this.places.get(refOf(term)) ?? -1 - term.id;
  }

  areEqual(left: Term, right: Term): boolean {
    return this.placeOf(left) === this.placeOf(right);
  }

  areApart(left: Term, right: Term): boolean {
    return this.oppositesOf(left).some((other) => this.areEqual(other, right));
  }

  oppositesOf(term: Term): readonly Term[] {
    return this.opposites.get(this.placeOf(term)) ?? [];
  }

  /** The plainest name for the term's value: a constant if there is one, or else the oldest term. */
  nameOf(term: Term): Term {
    const members = this.members.get(this.placeOf(term)) ?? [term];
    const oldest = members.reduce((a, b) => (a.id < b.id ? a : b));
    return members.find(({ args }) => args.length === 0) ?? oldest;
  }

  isFresh(term: Term): boolean {
    return isConstant(term) && !this.given.has(term);
  }

  partition(terms: readonly Term[]): TermClass[] {
    const inOrder = [...new Set(terms)].sort((a, b) => a.id - b.id);
    return [...groupBy(inOrder, (term) => this.placeOf(term)).values()];
  }
}
