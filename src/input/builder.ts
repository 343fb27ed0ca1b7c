import { BOOL, type Operator, type Term, type TermTable } from "../logic/term.ts";
import { Calculator } from "./arithmetic.ts";
import { MAX_EXPANSION, printLimit } from "./limits.ts";
import { fail, type SourceSpan } from "./source.ts";

/** An operator of the input. Unlike those of a Term, most take any number of arguments. */
export type InputConnective = Operator | "distinct";

/** Builds terms from the operators of the input, and keeps count of how far they expand. */
export class Builder {
  private expansion = 0;

  readonly calculator: Calculator;

  constructor(readonly table: TermTable) {
    this.calculator = new Calculator(table, (at, amount) => this.expand(at, amount));
  }

  expand(at: SourceSpan, amount: number): void {
    this.expansion += amount;
    if (this.expansion > MAX_EXPANSION) {
      fail(
        at,
        `Definitions, “distinct” and long numbers expand to more than the limit of ${printLimit(MAX_EXPANSION)} terms.`,
      );
    }
  }

  /** As in SMT-LIB: `=>` groups to the right, `xor` to the left, and relations are chains. */
  connect(at: SourceSpan, op: InputConnective, operands: readonly Term[]): Term {
    const { table } = this;
    const isOfFormulas = operands.length === 0 || operands[operands.length - 1].sort === BOOL;
    const args = isOfFormulas ? operands : this.calculator.inOneSort(operands);
    if (args.length === 2 && op !== "distinct") return table.build(op, args);
    switch (op) {
      case "=>":
        return args.reduceRight((conclusion, premise) => table.build(op, [premise, conclusion]));
      case "xor":
        return args.reduce((left, right) => table.build(op, [left, right]));
      case "=":
      case "<=":
      case "<":
      case ">=":
      case ">":
        return this.all(args.slice(1).map((right, i) => table.build(op, [args[i], right])));
      case "distinct":
        this.expand(at, args.length * (args.length - 1) - 2);
        return this.all(this.pairsDiffer(args));
      default:
        return table.build(op, args);
    }
  }

  private pairsDiffer(terms: readonly Term[]): Term[] {
    const pairs: Term[] = [];
    for (let i = 0; i < terms.length; i++)
      for (let j = i + 1; j < terms.length; j++) pairs.push(this.differ(terms[i], terms[j]));
    return pairs;
  }

  differ(left: Term, right: Term): Term {
    return this.table.build("not", [this.table.build("=", [left, right])]);
  }

  all(terms: readonly Term[]): Term {
    return terms.length === 1 ? terms[0] : this.table.build("and", terms);
  }
}
