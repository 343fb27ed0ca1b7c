import type { ProblemSource } from "../../derivation/derivation.ts";
import type { CountingEncoding } from "../../encoding/counting/count.ts";
import { namesOf, type TranslatedCheck, translate } from "../../encoding/encode.ts";
import { isLeaf, subformulasOf, withSign } from "../../encoding/lectures/formula.ts";
import type { DefiningClause, EncodingStep, LectureEncoding } from "../../encoding/lectures/step.ts";
import { encodingSteps } from "../../encoding/lectures/steps.ts";
import { lowerInput } from "../../encoding/lower.ts";
import { InputError } from "../../input/error.ts";
import { freshNames } from "../../input/names.ts";
import { type Input, readInput } from "../../input/read.ts";
import { cached } from "../../logic/cached.ts";
import { hasOpposite, printTerm } from "../../logic/print.ts";
import { BOOL, type Term, TermTable } from "../../logic/term.ts";
import type { Settings } from "../../search/settings.ts";

export type EncodingName = Settings["encoding"];

export interface EncodingSize {
  readonly newAtoms: number;
  readonly clauses: number;
  readonly literals: number;
}

function orError<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A formula under each encoding, worked out when it is first asked for. */
export class WorkedEncodings {
  readonly assertions: readonly Term[];
  private readonly table: TermTable;
  private readonly atoms: ReadonlyMap<number, Term>;
  private readonly steps = new Map<LectureEncoding, readonly EncodingStep[] | InputError>();
  private readonly sizes = new Map<string, EncodingSize | InputError>();

  constructor(
    private readonly input: Input,
    private readonly check: number,
    private readonly inUse: TranslatedCheck = {},
  ) {
    this.assertions = input.checks[check].assertions;
    this.table = new TermTable(input.terms);
    const leaves = inUse.bySpelling ? subformulasOf(this.assertions).filter(isLeaf) : [];
    this.atoms = new Map(leaves.map((leaf, i) => [i + 1, withSign(leaf, true).term]));
  }

  stepsOf(encoding: LectureEncoding): readonly EncodingStep[] | InputError {
    const { table, assertions, input, check } = this;
    const steps =
      this.steps.get(encoding) ??
      orError(() => encodingSteps(table, assertions, encoding, freshNames(namesOf(input, check))));
    this.steps.set(encoding, steps);
    return steps;
  }

  sizeOf(encoding: EncodingName): EncodingSize | InputError {
    return this.sizeWith({ ...this.inUse, cnf: encoding === "compact" ? undefined : encoding });
  }

  sizeOfCounting(encoding: CountingEncoding): EncodingSize | InputError {
    return this.sizeWith({ ...this.inUse, counting: encoding === "sequential" ? undefined : encoding });
  }

  /** Counted in the clauses that a derivation would get, before any reduction or purification. */
  private sizeWith(choices: TranslatedCheck): EncodingSize | InputError {
    const key = `${choices.cnf} ${choices.counting}`;
    const measure = (): EncodingSize => {
      const { problem } = translate(this.input, this.check, [], choices);
      return {
        newAtoms: problem.definitions.filter(({ constant }) => constant.sort === BOOL).length,
        clauses: problem.clauses.length,
        literals: problem.clauses.reduce((sum, { length }) => sum + length, 0),
      };
    };
    const size = this.sizes.get(key) ?? orError(measure);
    this.sizes.set(key, size);
    return size;
  }

  /** Where y < 1 is an atom of its own, it cannot stand for ¬(y ≥ 1). */
  print(formula: Term, maxLength = 60): string {
    const { term, positive } = withSign(formula, true);
    return !positive && hasOpposite(this.atoms, term)
      ? `¬(${printTerm(term, maxLength)})`
      : printTerm(formula, maxLength);
  }

  printClause(clause: DefiningClause): string {
    const literals = clause.map(({ term, positive }) => (positive ? term : this.table.build("not", [term])));
    return literals.map((literal) => this.print(literal)).join(" ∨ ") || "⊥";
  }
}

/** Characters. Five encodings of a longer text would stall the page. */
const MAX_LENGTH = 100_000;

function work({ text, check = 0, encoding }: ProblemSource): WorkedEncodings | string {
  if (text.length > MAX_LENGTH)
    return `A formula of more than ${MAX_LENGTH.toLocaleString("en")} characters is not shown step by step. The System dialog still offers each encoding.`;
  const input = orError(() => readInput(text));
  if (input instanceof InputError) return `The formula's text cannot be read. ${input.message}`;
  if (!input.checks[check]?.assertions.length) return "There is no formula to encode.";
  const lowered = orError(() => lowerInput(input, check, namesOf(input, check)));
  return lowered instanceof InputError ? lowered.message : new WorkedEncodings(lowered, check, encoding);
}

/** Or else why there are none. */
export const workedEncodingsOf = cached(work);
