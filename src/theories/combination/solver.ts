import { type Clause, clauseOf, type Literal, negateAll } from "../../logic/clause.ts";
import { growthOf } from "../../logic/growth.ts";
import type { Model } from "../../logic/model.ts";
import { isRelation } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, type Term } from "../../logic/term.ts";
import { growingSolver } from "../euf/euf.ts";
import { Rebuilding } from "../euf/rebuilding.ts";
import type { EufSolver } from "../euf/solver.ts";
import { literalFor } from "../inequalities.ts";
import type { TheorySolver } from "../theory.ts";
import { ArithmeticPart, type ArithmeticSolution } from "./arithmetic-part.ts";
import { partitionOf } from "./atom-partition.ts";
import { CandidateModel } from "./candidate.ts";
import { CongruenceClasses } from "./classes.ts";
import { type EntailedEquality, fromArithmetic, fromClosure, unknownToArithmetic } from "./entailment.ts";
import { arithmeticOf } from "./pure-arithmetic.ts";
import { completeValues, modelOf, requireTruthValues, valueSharedNumbers } from "./valuation.ts";

/** How far the attempt at a model of the stack came. */
interface Attempt {
  readonly candidate: CandidateModel;
  /** Undefined if arithmetic wants splits of its own first. */
  readonly solution?: ArithmeticSolution;
  /** Makes the lemmas that the attempt calls for. */
  readonly splits: () => Clause[];
}

const placeOf = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/**
 * DPLL(T₁, …, Tₙ), as in section 4 of Splitting on Demand. Each solver works on its own literals. Once both
 * are content, their models are laid over each other, and wherever they disagree the search gets a lemma.
 */
export class CombinedSolver implements TheorySolver {
  protected readonly closure: Rebuilding<EufSolver>;
  protected readonly arithmetic: Rebuilding<ArithmeticPart>;
  private failed: Pick<TheorySolver, "conflict">;
  /** By `placeOf` a literal. */
  private readonly givenBy: (Pick<TheorySolver, "explain"> | undefined)[] = [];
  /** Since the last final check. */
  private attempt: Attempt | undefined;

  constructor(
    protected readonly problem: Problem,
    fastClosure?: Rebuilding<EufSolver>,
  ) {
    this.closure = fastClosure ?? growingSolver(problem, () => partitionOf(problem).closureAtoms);
    this.arithmetic = new Rebuilding<ArithmeticPart>(problem, (old) => {
      const arithmetic = arithmeticOf(problem);
      return old?.arithmetic === arithmetic ? old : new ArithmeticPart(arithmetic, fastClosure !== undefined);
    });
    this.failed = this.closure;
  }

  setTrue(literal: Literal): boolean {
    this.failed = this.closure;
    if (!this.closure.setTrue(literal)) return false;
    this.failed = this.arithmetic;
    return this.arithmetic.setTrue(literal);
  }

  checkPartial(): boolean {
    this.failed = this.closure;
    if (!this.closure.checkPartial()) return false;
    this.failed = this.arithmetic;
    return this.arithmetic.checkPartial();
  }

  backtrack(size: number): void {
    this.closure.backtrack(size);
    this.arithmetic.backtrack(size);
  }

  /** The rest waits for `splits`, since an attempt at a model makes terms, and the problem must not grow here. */
  finalCheck(): boolean {
    this.attempt = undefined;
    return [this.closure, this.arithmetic].every((part) => {
      this.failed = part;
      return part.finalCheck();
    });
  }

  conflict(): Literal[] {
    return this.failed.conflict();
  }

  nextConsequence(): Literal {
    return this.consequenceOf(this.closure) || this.consequenceOf(this.arithmetic);
  }

  explain(literal: Literal): Literal[] {
    return this.givenBy[placeOf(literal)]?.explain(literal) as Literal[];
  }

  sharedEquality(): Literal {
    const entailment = this.findEntailment();
    if (!entailment) return 0;
    const literal = this.equalityOf(entailment);
    this.noteGiver(literal, { explain: () => entailment.premises.slice() });
    return literal;
  }

  splits(): Clause[] {
    return this.attempted().splits();
  }

  model(): Model {
    const { candidate, solution = new Map() } = this.attempted();
    return modelOf(candidate, solution);
  }

  private consequenceOf(part: TheorySolver): Literal {
    const literal = part.nextConsequence();
    if (literal !== 0) this.noteGiver(literal, part);
    return literal;
  }

  private noteGiver(literal: Literal, giver: Pick<TheorySolver, "explain">): void {
    while (this.givenBy.length <= placeOf(literal)) this.givenBy.push(undefined);
    this.givenBy[placeOf(literal)] = giver;
  }

  private attempted(): Attempt {
    this.attempt ??= this.attemptModel();
    return this.attempt;
  }

  private attemptModel(): Attempt {
    const { current: closure, stack } = this.closure;
    const classes = new CongruenceClasses(partitionOf(this.problem), closure.closure, stack);
    const candidate = new CandidateModel(classes);
    const splits = (): Clause[] => candidate.lemmas().map((lemma) => this.clauseFor(lemma));
    requireTruthValues(candidate);
    if (candidate.hasFailed) return { candidate, splits };

    const ownSplits = this.arithmetic.current.splits();
    if (ownSplits.length > 0) return { candidate, splits: () => ownSplits };
    const solution = this.arithmetic.current.solution();

    const disputed = valueSharedNumbers(candidate, solution);
    if (disputed.length > 0) {
      const lemmaFor = (entailment: EntailedEquality): Clause => [
        this.equalityOf(entailment),
        ...negateAll(entailment.premises),
      ];
      return {
        candidate,
        solution,
        splits: () => disputed.map((sides) => lemmaFor(fromClosure(closure, classes, sides))),
      };
    }
    completeValues(candidate);
    return { candidate, solution, splits };
  }

  private findEntailment(): EntailedEquality | undefined {
    const { candidate, solution } = this.attempted();
    if (!solution) return undefined;
    const { classes } = candidate;
    const { current, stack } = this.closure;
    const sides = unknownToArithmetic(classes, stack);
    if (sides) return fromClosure(current, classes, sides);
    return fromArithmetic(this.arithmetic.current.arithmetic, classes, stack, solution);
  }

  private equalityOf({ sides }: EntailedEquality): Literal {
    const { table, atomFor } = growthOf(this.problem);
    return atomFor(table.build("=", sides));
  }

  /** A lemma brings new terms two levels deep at most, and those of sort Bool must be atoms too. */
  protected clauseFor(lemma: readonly Term[]): Clause {
    const { atomFor } = growthOf(this.problem);
    const numberOf = (atom: Term): Literal => {
      for (const term of [...atom.args.flatMap(({ args }) => args), ...atom.args])
        if (term.sort === BOOL && term.op !== "true" && term.op !== "false") atomFor(term);
      return isRelation(atom.op) ? literalFor(this.problem, atom.op, atom.args) : atomFor(atom);
    };
    return clauseOf(lemma.map((term) => (term.op === "not" ? -numberOf(term.args[0]) : numberOf(term))));
  }
}
