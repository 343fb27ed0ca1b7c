import { fitsBelowAtom } from "../../input/literal.ts";
import { BOOL, INT, isNumeric, type Term } from "../../logic/term.ts";
import { absolute, subtract } from "../../theories/simplex/exact.ts";
import { branchesOf, type GuardedLeaf } from "./branches.ts";
import type { ComparisonSign, NormalTerms } from "./normal-terms.ts";
import { Rewriter } from "./rewriter.ts";
import { LinearSum, valueOfNumber } from "./sum.ts";

const isCompound = (term: Term): boolean => term.sort === BOOL && !fitsBelowAtom(term);

/** Whether the term, or an argument of it, cannot stand below an atom as it is. */
export const needsName = (term: Term): boolean =>
  fitsBelowAtom(term) ? term.args.some(isCompound) : term.sort !== BOOL;

/**
 * Gives a new constant to each term that no solver takes: a quotient, a floor, a formula as an argument, and a whole
 * tree of `ite` terms, which needs none for its inner nodes.
 */
export class TermNaming extends Rewriter {
  /** What gives the new constants their values. */
  readonly constraints: Term[] = [];
  private readonly names = new Map<Term, Term>();

  /** With `splitsEquations`, s = t between numbers becomes s ≤ t ∧ s ≥ t, so that the search meets no disequality. */
  constructor(
    normal: NormalTerms,
    conjuncts: readonly Term[],
    private readonly splitsEquations: boolean,
  ) {
    super(normal, conjuncts);
  }

  protected override finish(term: Term, image: Term): Term {
    const { normal } = this;
    if (term.op === "ite" && term.sort !== BOOL) {
      if (image.op !== "ite" || this.isInner(term)) return image;
      return this.name(image, (constant) => this.constrainTree(constant, term));
    }
    if (image.op === "=") return this.split(image);
    if (!needsName(image)) return image;
    if (!fitsBelowAtom(image)) return this.name(image, (constant) => this.constrainRounding(constant, image));
    const args = image.args.map((arg) =>
      isCompound(arg) ? this.name(arg, (constant) => [normal.iff(constant, arg)]) : arg,
    );
    return normal.table.withArgs(image, args);
  }

  private name(meaning: Term, constrain: (constant: Term) => Term[]): Term {
    const known = this.names.get(meaning);
    if (known) return known;
    const constant = this.normal.fresh(meaning.sort);
    this.names.set(meaning, constant);
    for (const constraint of constrain(constant)) this.constraints.push(constraint);
    return constant;
  }

  private constrainTree(constant: Term, root: Term): Term[] {
    const { normal } = this;
    const branches = branchesOf(normal, this, root);
    const cases = branches.map(({ leaf, guard }) =>
      normal.or([normal.not(guard), this.split(normal.equal(constant, this.imageOf(leaf)))]),
    );
    const { op } = root.args[0];
    const isOrdered = this.splitsEquations || (isNumeric(root.sort) && (op === "<=" || op === ">="));
    // Elsewhere, bounds could bring arithmetic to terms that are only equated.
    if (!isOrdered && !branches.every(({ leaf }) => leaf.op === "number")) return cases;
    return cases.concat(this.bounds(constant, branches, "<="), this.bounds(constant, branches, ">="));
  }

  /**
   * The leaves that bound the tree in every case, as t + 1 does ite(p, t + 1, t), and as both do a maximum or an
   * absolute value. They let arithmetic reason about such terms before their conditions are decided.
   */
  private bounds(constant: Term, branches: readonly GuardedLeaf[], relation: "<=" | ">="): Term[] {
    const { normal } = this;
    const compare = (left: Term, right: Term, sign: ComparisonSign = relation): Term =>
      normal.compare(new LinearSum().add(left).add(right, -1), sign);
    const strictly = relation === "<=" ? "<" : ">";
    const values = branches.map(({ leaf }) => this.imageOf(leaf));
    const isBound = (bound: Term): boolean =>
      branches.every(({ guard }, i) => {
        const holds = compare(values[i], bound);
        return holds === normal.true || holds === guard || compare(values[i], bound, strictly) === guard;
      });
    const candidates =
      values.length <= 2 ? values : [values.reduce((a, b) => (compare(a, b) === normal.true ? b : a))];
    return candidates.filter(isBound).map((bound) => compare(constant, bound));
  }

  /** What is cut off by `div` or `to_int` is at least 0, and less than the divisor or 1. */
  private constrainRounding(constant: Term, { op, args }: Term): Term[] {
    const { normal } = this;
    const divisor = op === "div" ? args[1] : normal.number(1, INT);
    const excess = normal.remainder(args[0], divisor, constant);
    excess.constant = subtract(excess.constant, absolute(valueOfNumber(divisor)));
    return [normal.compare(normal.remainder(args[0], divisor, constant), ">="), normal.compare(excess, "<")];
  }

  private split(formula: Term): Term {
    const { normal } = this;
    if (!this.splitsEquations || formula.op !== "=" || !isNumeric(formula.args[0].sort)) return formula;
    return normal.asBounds(formula);
  }
}
