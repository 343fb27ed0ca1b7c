// Puts asserted facts to use: an asserted formula is true wherever else it occurs, and where x = t is asserted, t
// takes the place of x. For linear equations that is Gaussian elimination.
import { isConstructor } from "../../logic/enumeration.ts";
import { BOOL, isConstant, isNumeric, type Term } from "../../logic/term.ts";
import { absolute, divide, negate } from "../../theories/simplex/exact.ts";
import type { NormalTerms } from "./normal-terms.ts";
import type { RemovedConstant } from "./restorer.ts";
import { Rewriter } from "./rewriter.ts";
import { isLinear, LinearSum } from "./sum.ts";

/** A constant gives way to a sum of several variables only if the rows grow by no more than this in all. */
const MAX_FILL_IN = 8;

/** A constant with more uses may be a value of a finite domain, and symmetry breaking needs those to stay constants. */
const MAX_USES_FOR_APPLICATION = 20;

const LONG_SUM = 50;

/** A longer equation is left to the simplex, for which solving it is one pivot. */
const MAX_SUMMANDS = 4;

/** A formula that is no negation, asserted or denied. */
interface Fact {
  readonly formula: Term;
  readonly holds: boolean;
}

interface Definition {
  readonly term: Term;
  readonly isNegated: boolean;
  isEntered: boolean;
}

/** What the assertions are the conjunction of, in order and each once. */
function factsOf(assertions: readonly Term[], termCount: number): Fact[] {
  const facts: Fact[] = [];
  const seen = new Uint8Array(2 * termCount);
  const todo: Fact[] = assertions.map((formula) => ({ formula, holds: true })).reverse();
  for (let fact = todo.pop(); fact; fact = todo.pop()) {
    const { formula, holds } = fact;
    const { id, op, args } = formula;
    if (seen[2 * id + Number(holds)]) continue;
    seen[2 * id + Number(holds)] = 1;
    if (op === "not" || (holds ? op === "and" : op === "or" || op === "=>")) {
      for (let i = args.length - 1; i >= 0; i--)
        todo.push({ formula: args[i], holds: holds !== (op === "not" || (op === "=>" && i === 0)) });
    } else facts.push(fact);
  }
  return facts;
}

/** The same for formulas in normal form. */
export function conjunctsOf(normal: NormalTerms, formulas: readonly Term[]): Term[] {
  const facts = factsOf(formulas, normal.table.terms.length);
  const conjuncts = facts.map(({ formula, holds }) => (holds ? formula : normal.not(formula)));
  return conjuncts.includes(normal.false) ? [normal.false] : conjuncts.filter((it) => it !== normal.true);
}

const isVariable = (term: Term): boolean => isConstant(term) && !isConstructor(term);

/** The facts of some assertions, and what those say about constants. */
export class Facts {
  readonly all: readonly Fact[];
  readonly definitions = new Map<Term, Definition>();
  /** How many constants a substitution may remove. */
  readonly eliminable: number;

  /** With `normal`, the assertions are its own, and linear equations are solved for a variable. */
  constructor(assertions: readonly Term[], termCount: number, normal?: NormalTerms) {
    this.all = factsOf(assertions, termCount);
    const asserted = new Set<Term>();
    for (const { formula } of this.all) if (isConstant(formula)) asserted.add(formula);
    const isFree = (term: Term): boolean =>
      isVariable(term) && !this.definitions.has(term) && !asserted.has(term);
    for (const { formula, holds } of this.all) {
      const { op, args } = formula;
      if (op !== "=" && op !== "xor") continue;
      const isNegated = holds === (op === "xor");
      if (isNegated && args[0].sort !== BOOL) continue;
      const isDefined = args.some((side, i) => {
        const constant = side.op === "not" ? side.args[0] : side;
        if (!isFree(constant)) return false;
        return this.define(constant, args[1 - i], isNegated !== (side !== constant));
      });
      if (!isDefined && normal && isNumeric(args[0].sort)) this.solve(normal, formula, isFree);
    }
    this.eliminable = this.definitions.size + asserted.size;
  }

  private define(constant: Term, term: Term, isNegated = false): true {
    this.definitions.set(constant, { term, isNegated, isEntered: false });
    return true;
  }

  /** Only for a coefficient of ±1, so that an integer gives way to an integer term, and no fractions arise. */
  private solve(normal: NormalTerms, { args }: Term, isFree: (term: Term) => boolean): void {
    const sum = new LinearSum().add(args[0]).add(args[1], -1);
    const summands = sum.summands();
    if (summands.length > MAX_SUMMANDS) return;
    const pivot = summands.findLast(
      ({ variable, coefficient }) =>
        isFree(variable) && variable.sort === args[0].sort && absolute(coefficient) === 1,
    );
    if (!pivot) return;
    const factor = divide(-1, pivot.coefficient);
    const rest = new LinearSum().add(args[0], factor).add(args[1], negate(factor)).add(pivot.variable);
    this.define(pivot.variable, normal.sum(rest, pivot.variable.sort));
  }
}

/**
 * Each fact is rewritten too, and stays asserted unless it has become true. So a definition may be given up at any
 * time before its constant has an image, which is how circles are broken.
 */
export class Substitution extends Rewriter {
  readonly eliminations: RemovedConstant[] = [];
  private readonly namedSums: Term[] = [];
  /** By id: 1 for an asserted formula, and −1 for a denied one. */
  private readonly truths: Int8Array;

  constructor(
    normal: NormalTerms,
    private readonly facts: Facts,
    termCount: number,
  ) {
    super(
      normal,
      facts.all.map(({ formula }) => formula),
      termCount,
    );
    this.truths = new Int8Array(termCount);
    for (const { formula, holds } of facts.all) {
      if (this.truths[formula.id] !== 0 || formula.op === "true" || formula.op === "false") continue;
      this.truths[formula.id] = holds ? 1 : -1;
      if (!isConstant(formula)) continue;
      this.images[formula.id] = normal.truth(holds);
      this.eliminations.push({ name: formula.name, value: normal.truth(holds) });
    }
  }

  /** What becomes of the facts. */
  run(): Term[] {
    const { normal } = this;
    const images = this.facts.all.map(({ formula, holds }) =>
      holds ? this.rewrite(formula) : normal.not(this.rewrite(formula)),
    );
    return images.concat(this.namedSums);
  }

  protected override known(term: Term): Term | undefined {
    const truth = this.truths[term.id];
    return truth === 0 ? this.images[term.id] : this.normal.truth(truth > 0);
  }

  protected override definitionOf(constant: Term): Term | undefined {
    const definition = this.facts.definitions.get(constant);
    if (!definition) return undefined;
    // Circles make the pass enter terms again, so definitions are given up where that takes too long.
    if (definition.isEntered || this.isOverBudget()) {
      this.facts.definitions.delete(constant);
      return undefined;
    }
    definition.isEntered = true;
    return definition.term;
  }

  protected override finish(term: Term, image: Term): Term {
    if (isLinear(term) && image.args.length > LONG_SUM) return this.shortened(image);
    const definition = term.args.length === 0 ? this.facts.definitions.get(term) : undefined;
    if (!definition) return image;
    if (!this.pays(term, image)) return this.normal.withArgs(term, []);
    const value = definition.isNegated ? this.normal.not(image) : image;
    this.eliminations.push({ name: term.name, value });
    return value;
  }

  private isOverBudget(): boolean {
    return this.work > 200_000 + 20 * this.size;
  }

  /** Shared sums that build on each other are quadratic when flat. Past the budget, a long one gets a constant. */
  private shortened(sum: Term): Term {
    this.work += sum.args.length;
    if (!this.isOverBudget()) return sum;
    const constant = this.normal.fresh(sum.sort);
    this.namedSums.push(this.normal.equal(constant, sum));
    return constant;
  }

  private pays(constant: Term, value: Term): boolean {
    const otherUses = this.usesOf(constant) / 2 - 1;
    if (value.op === "apply" && value.args.length > 0) return otherUses <= MAX_USES_FOR_APPLICATION;
    // Markowitz's estimate of the fill-in.
    return !isLinear(value) || (new LinearSum().add(value).summands().length - 1) * otherUses <= MAX_FILL_IN;
  }
}
