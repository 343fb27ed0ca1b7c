// Moves comparisons into the cases of numeric `ite` terms, so that the conditions decide what arithmetic would have
// to find out (Kim, Somenzi and Jin 2009). A program counter, whose cases are all numbers, leaves no arithmetic at all.
import { isComparison } from "../../logic/linear.ts";
import { isNumeric, type Term } from "../../logic/term.ts";
import { branchesOf } from "./branches.ts";
import type { ComparisonSign, NormalTerms } from "./normal-terms.ts";
import { Rewriter } from "./rewriter.ts";
import { isLinear, LinearSum } from "./sum.ts";

/** A term with more cases than this that are not numbers keeps its `ite`, as each would make an atom. */
const MAX_OPEN_CASES = 32;
/** For the combinations of the cases of several terms in one sum. */
const MAX_COMBINATIONS = 16;
/** The same for x = y. Its cases compare the same few terms again and again, so they make few atoms. */
const MAX_EQUATED_COMBINATIONS = 256;
/** For an `ite` term plus a number, as a branch. A running total can double its cases at each step. */
const MAX_SHIFTED_CASES = 128;

/** The guard of each value that a term can have. Just one guard holds. */
type Cases = ReadonlyMap<Term, Term>;

export class CaseLifting extends Rewriter {
  /** By the image of an `ite` term. */
  private readonly cases = new Map<Term, Cases>();
  private readonly allNumbers = new Set<Cases>();
  /** How many more cases may be handled. */
  private budget: number;

  constructor(normal: NormalTerms, conjuncts: readonly Term[]) {
    super(normal, conjuncts);
    this.budget = 100_000 + 20 * this.size;
  }

  protected override finish(term: Term, image: Term): Term {
    if (this.budget < 0) return image;
    if (isComparison(term)) {
      if (image.op === "not") return this.normal.not(this.lift(image.args[0]));
      return this.lift(image);
    }
    if (term.op !== "ite" || !isNumeric(term.sort) || this.isInner(term)) return image;
    const cases = this.casesOfTree(term);
    if (cases?.size === 1) return [...cases.keys()][0];
    if (cases && image.op === "ite") this.cases.set(image, cases);
    return image;
  }

  private casesOfTree(root: Term): Cases | undefined {
    const { normal } = this;
    const guards = new Map<Term, Term[]>();
    for (const { leaf, guard, rest } of branchesOf(normal, this, root)) {
      const cases = this.casesOf(this.imageOf(leaf));
      if (!cases) return undefined;
      this.budget -= cases.size;
      for (const [value, own] of cases) {
        if (rest?.excluded.has(value)) continue;
        const both = normal.both(rest && value.op === "number" ? rest.guard : guard, own);
        if (both !== normal.false && !guards.get(value)?.push(both)) guards.set(value, [both]);
      }
    }
    const open = [...guards.keys()].filter(({ op }) => op !== "number").length;
    if (open > MAX_OPEN_CASES) return undefined;
    const cases = this.joined(guards);
    if (open === 0) this.allNumbers.add(cases);
    return cases;
  }

  private joined(guards: ReadonlyMap<Term, Term[]>): Cases {
    return new Map([...guards].map(([value, each]) => [value, this.normal.or(each)]));
  }

  /** Of an image. Undefined if they are too many. */
  private casesOf(term: Term): Cases | undefined {
    if (term.op === "ite") return this.cases.get(term);
    if (!isLinear(term)) return new Map([[term, this.normal.true]]);
    const guards = new Map<Term, Term[]>();
    const whole = new LinearSum().add(term);
    const limit = whole.summands().length === 1 ? MAX_SHIFTED_CASES : MAX_COMBINATIONS;
    const isDone = this.forEachCase(whole, limit, (sum, guard) => {
      const value = this.normal.sum(sum, term.sort);
      if (!guards.get(value)?.push(this.normal.and(guard))) guards.set(value, [this.normal.and(guard)]);
    });
    return isDone ? this.joined(guards) : undefined;
  }

  private lift(atom: Term): Term {
    const { normal } = this;
    if (!isComparison(atom)) return atom;
    const [left, right] = atom.args;
    const [first, second] = [this.cases.get(left), this.cases.get(right)];
    if (atom.op === "=" && first && this.allNumbers.has(first)) {
      if (right.op === "number") return first.get(right) ?? normal.false;
      if (second && this.allNumbers.has(second)) {
        this.budget -= first.size;
        return normal.or(
          [...first].map(([value, own]) => normal.and([own, second.get(value) ?? normal.false])),
        );
      }
    }
    const sum = new LinearSum().add(left).add(right, -1);
    if (!sum.summands().some(({ variable }) => variable.op === "ite")) return atom;
    const members: Term[] = [];
    const isEquated = atom.op === "=" && right.op !== "number";
    const limit =
      !isLinear(left) && right.op === "number"
        ? Infinity
        : isEquated
          ? MAX_EQUATED_COMBINATIONS
          : MAX_COMBINATIONS;
    const isDone = this.forEachCase(sum, limit, (each, guard) => {
      const outcome = normal.compare(each, atom.op as ComparisonSign);
      if (outcome !== normal.false) members.push(normal.and([...guard, outcome]));
    });
    return isDone ? normal.or(members) : atom;
  }

  /** Visits the sum for each way to choose cases for its `ite` terms, with their guards. False if those are too many. */
  private forEachCase(
    sum: LinearSum,
    limit: number,
    visit: (sum: LinearSum, guard: Term[]) => void,
  ): boolean {
    const summands = sum.summands();
    const choices = summands.filter(({ variable }) => variable.op === "ite");
    if (choices.length > 2 || !choices.every(({ variable }) => this.cases.has(variable))) return false;
    const all = choices.map(({ variable }) => this.cases.get(variable) as Cases);
    const total = all.reduce((product, { size }) => product * size, 1);
    if (total > limit) return false;
    const lists = all.map((cases) => [...cases]);
    this.budget -= total * summands.length;
    for (let combination = 0; combination < total; combination++) {
      const each = new LinearSum();
      each.constant = sum.constant;
      for (const { variable, coefficient } of summands)
        if (variable.op !== "ite") each.add(variable, coefficient);
      let digits = combination;
      const guard = lists.map((list, i) => {
        const [value, own] = list[digits % list.length];
        digits = Math.floor(digits / list.length);
        each.add(value, choices[i].coefficient);
        return own;
      });
      visit(each, guard);
    }
    return true;
  }
}
