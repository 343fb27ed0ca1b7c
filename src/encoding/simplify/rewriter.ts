import { isComparison } from "../../logic/linear.ts";
import { stopIfAsked } from "../../logic/stop.ts";
import { BOOL, type Term } from "../../logic/term.ts";
import type { Exact } from "../../theories/simplex/exact.ts";
import type { ComparisonSign, NormalTerms } from "./normal-terms.ts";
import { isLinear, LinearSum, weightOfArgument } from "./sum.ts";

const isJunction = ({ op }: Term): boolean => op === "or" || op === "and" || op === "=>";

const isChoice = ({ op, sort }: Term): boolean => op === "ite" && sort !== BOOL;

/** Whether the argument continues its parent's junction, sum or tree of `ite` terms. */
const continues = (parent: Term, arg: Term): boolean =>
  isJunction(arg)
    ? isJunction(parent)
    : isLinear(arg)
      ? isLinear(parent) || isComparison(parent)
      : isChoice(arg) && isChoice(parent);

function belowNots(formula: Term): Term {
  let term = formula;
  while (term.op === "not") term = term.args[0];
  return term;
}

/** A term that waits for the images of its parts. A weight is a factor in a sum, or a sign in a junction. */
interface Frame {
  readonly term: Term;
  readonly parts: readonly Term[];
  readonly weights: readonly Exact[];
  next: number;
}

const NO_WEIGHTS: readonly Exact[] = [];

/**
 * One pass over a graph of terms, which builds the image of each in normal form. Junctions and sums are flattened
 * through the parts that nothing else uses. A subclass is a simplification: it overrides `finish`.
 */
export class Rewriter {
  /** How many terms the roots have. */
  size = 0;
  protected readonly images: (Term | undefined)[];
  /** By id: 1 for each parent that the term continues, and 2 for each other use. */
  private readonly uses: Int32Array;
  /** How many terms have been entered, with their parts. */
  protected work = 0;
  private steps = 0;

  /** The ids of the roots are below `termCount`. They may belong to another table than that of `normal`. */
  constructor(
    protected readonly normal: NormalTerms,
    roots: readonly Term[],
    termCount = normal.table.terms.length,
  ) {
    this.images = new Array(termCount).fill(undefined);
    const uses = new Int32Array(termCount);
    const todo: Term[] = [];
    for (const root of roots) {
      const term = belowNots(root);
      if (uses[term.id] === 0) todo.push(term);
      uses[term.id] += 2;
    }
    for (let term = todo.pop(); term; term = todo.pop()) {
      this.size++;
      for (let i = 0; i < term.args.length; i++) {
        const arg = belowNots(term.args[i]);
        if (uses[arg.id] === 0) todo.push(arg);
        uses[arg.id] += continues(term, arg) ? 1 : 2;
      }
    }
    this.uses = uses;
  }

  /**
   * Saves the work on terms that have nothing of interest in them: they are their own images.
   * Precondition: the terms are in normal form, arguments first.
   */
  keepAllBut(terms: readonly Term[], isOfInterest: (term: Term) => boolean): this {
    const { images } = this;
    for (const term of terms) {
      let isKept = !isOfInterest(term);
      for (let i = 0; isKept && i < term.args.length; i++) isKept = this.known(term.args[i]) === term.args[i];
      if (isKept) images[term.id] ??= term;
    }
    return this;
  }

  /** Whether the term is only a piece of its one parent. */
  isInner(term: Term): boolean {
    return this.uses[term.id] === 1;
  }

  /** Precondition: the term has been rewritten. */
  imageOf(term: Term): Term {
    return this.known(term) as Term;
  }

  rewrite(root: Term): Term {
    const { images } = this;
    const stack = images[root.id] ? [] : [this.enter(root)];
    while (stack.length > 0) {
      const frame = stack[stack.length - 1];
      const { term, parts } = frame;
      while (frame.next < parts.length && this.known(parts[frame.next])) frame.next++;
      if (frame.next < parts.length) {
        const entered = this.enter(parts[frame.next]);
        this.work += 1 + entered.parts.length;
        stack.push(entered);
      } else {
        images[term.id] ??= this.finish(term, this.build(frame));
        stack.pop();
      }
    }
    return images[root.id] as Term;
  }

  /** What takes the place of a term, given its normal form over the images of its parts. */
  protected finish(_term: Term, image: Term): Term {
    return image;
  }

  /** What stands for the term below another, if that is settled. */
  protected known(term: Term): Term | undefined {
    return this.images[term.id];
  }

  /** A term whose image is to be that of the constant. */
  protected definitionOf(_constant: Term): Term | undefined {
    return undefined;
  }

  protected usesOf(term: Term): number {
    return this.uses[term.id];
  }

  private enter(term: Term): Frame {
    if ((++this.steps & 0x3fff) === 0) stopIfAsked();
    if (isJunction(term)) return this.enterJunction(term);
    if (isLinear(term) || isComparison(term)) return this.enterSum(term);
    const definition = term.args.length === 0 ? this.definitionOf(term) : undefined;
    return { term, parts: definition ? [definition] : term.args, weights: NO_WEIGHTS, next: 0 };
  }

  /** Collects the members of the disjunction that the junction is, or denies. */
  private enterJunction(term: Term): Frame {
    const parts: Term[] = [];
    const weights: number[] = [];
    const todo = [term];
    const signs = [term.op === "and" ? -1 : 1];
    for (let member = todo.pop(); member; member = todo.pop()) {
      let sign = signs.pop() as number;
      for (; member.op === "not"; member = member.args[0]) sign = -sign;
      const { op, args } = member as Term;
      if (member === term || (this.isInner(member) && (op === "and") === sign < 0)) {
        for (let i = args.length - 1; i >= 0; i--) {
          todo.push(args[i]);
          signs.push(op === "=>" && i === 0 ? -sign : sign);
        }
      } else {
        parts.push(member);
        weights.push(sign);
      }
    }
    return { term, parts, weights, next: 0 };
  }

  /** Collects the summands of a sum, or of a comparison's left side minus its right. */
  private enterSum(term: Term): Frame {
    const parts: Term[] = [];
    const weights: Exact[] = [];
    const todo = term.sort === BOOL ? [term.args[1], term.args[0]] : [term];
    const factors: Exact[] = term.sort === BOOL ? [-1, 1] : [1];
    for (let part = todo.pop(); part; part = todo.pop()) {
      const weight = factors.pop() as Exact;
      if (weight === 0) continue;
      if (part === term || (this.isInner(part) && isLinear(part))) {
        for (let i = part.args.length - 1; i >= 0; i--) {
          todo.push(part.args[i]);
          factors.push(weightOfArgument(part, i, weight));
        }
      } else {
        parts.push(part);
        weights.push(weight);
      }
    }
    return { term, parts, weights, next: 0 };
  }

  private build({ term, parts, weights }: Frame): Term {
    const { normal } = this;
    const args: Term[] = [];
    for (let i = 0; i < parts.length; i++) args.push(this.imageOf(parts[i]));
    if (isJunction(term)) {
      for (let i = 0; i < args.length; i++) if (weights[i] !== 1) args[i] = normal.not(args[i]);
      return term.op === "and" ? normal.not(normal.or(args)) : normal.or(args);
    }
    if (weights !== NO_WEIGHTS) {
      const sum = new LinearSum();
      for (let i = 0; i < args.length; i++) sum.add(args[i], weights[i]);
      return term.sort === BOOL ? normal.compare(sum, term.op as ComparisonSign) : normal.sum(sum, term.sort);
    }
    if (term.op === "not") return normal.not(args[0]);
    return parts === term.args ? normal.withArgs(term, args.slice()) : args[0];
  }
}
