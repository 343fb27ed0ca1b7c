import { isInteger, numeralOf, quotient, type Rational, ratio, rationalOf } from "../logic/number.ts";
import { INT, REAL, type Sort, type Term, type TermTable } from "../logic/term.ts";
import { MAX_DIGITS, printLimit } from "./limits.ts";
import { fail, refuse, type SourceSpan } from "./source.ts";

const isNumber = ({ op }: Term): boolean => op === "number";

const isZero = (term: Term): boolean => isNumber(term) && term.name === "0";

const numberIn = ({ name }: Term): Rational => rationalOf(name);

const failAtSize = (at: SourceSpan): never =>
  fail(at, `A number has ${printLimit(MAX_DIGITS)} digits at most.`);

/**
 * Builds linear terms from numeric ones. An operation on numbers alone becomes its result, so a constant
 * subterm is always a number. Where Int meets Real, it is converted.
 */
export class Calculator {
  constructor(
    private readonly table: TermTable,
    private readonly expand: (at: SourceSpan, amount: number) => void,
  ) {}

  /** Digits with an optional sign and point. A point makes the number Real. */
  numeral(at: SourceSpan, text: string, sort: Sort): Term {
    if (text.length > MAX_DIGITS) failAtSize(at);
    if (/^(?:0|[1-9]\d*)$/.test(text)) return this.table.number(text, sort);
    const [whole, decimals = ""] = text.split(".");
    const value = ratio(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
    return this.table.number(numeralOf(value), text.includes(".") ? REAL : sort);
  }

  /** The term in the other numeric sort where that keeps its value, and otherwise as it is. */
  convert(term: Term, sort: Sort): Term {
    if (term.sort === INT && sort === REAL)
      return isNumber(term) ? this.table.number(term.name, REAL) : this.table.build("to_real", [term]);
    const isWhole = term.sort === REAL && sort === INT && isNumber(term) && isInteger(numberIn(term));
    return isWhole ? this.table.number(term.name, INT) : term;
  }

  inOneSort(terms: readonly Term[]): readonly Term[] {
    if (terms.length === 2 && terms[0].sort === terms[1].sort) return terms;
    const isMixed = terms.some(({ sort }) => sort === REAL) && terms.some(({ sort }) => sort === INT);
    return isMixed ? terms.map((term) => this.convert(term, REAL)) : terms;
  }

  sum(at: SourceSpan, op: "+" | "-", terms: readonly Term[]): Term {
    const args = this.inOneSort(terms);
    if (op === "+" && args.length === 1) return args[0];
    if (!args.every(isNumber)) return this.table.build(op, args);
    if (args.length === 1) return this.result(at, numberIn(args[0]).neg(), args[0].sort);
    return this.fold(at, args, (left, right) => (op === "+" ? left.add(right) : left.sub(right)));
  }

  product(at: SourceSpan, terms: readonly Term[]): Term {
    const args = this.inOneSort(terms);
    if (args.length === 1) return args[0];
    const [variable, another] = args.filter((arg) => !isNumber(arg));
    if (another) refuse(at, "nonlinear");
    const coefficient = this.fold(at, args.filter(isNumber), (left, right) => left.mul(right));
    return variable ? this.table.build("*", [coefficient, variable]) : coefficient;
  }

  /** Division of reals: x/2 is (1/2)x. */
  fraction(at: SourceSpan, [dividend, ...divisors]: readonly Term[]): Term {
    const zero = divisors.findLastIndex(isZero);
    if (zero >= 0) {
      const before = this.convert(this.fraction(at, [dividend, ...divisors.slice(0, zero)]), REAL);
      return this.fraction(at, [this.byZero("/", before), ...divisors.slice(zero + 1)]);
    }
    const inverses = divisors.map((divisor) => this.result(at, this.divisor(at, divisor).inverse(), REAL));
    return this.product(at, [dividend, ...inverses]);
  }

  /** Precondition: both terms are Int. */
  divideWhole(at: SourceSpan, op: "div" | "mod", dividend: Term, divisor: Term): Term {
    if (isZero(divisor)) return this.byZero(op, dividend);
    const size = this.divisor(at, divisor);
    if (!isNumber(dividend)) return this.table.build(op, [dividend, divisor]);
    const times = quotient(numberIn(dividend), size);
    return this.result(at, op === "div" ? times : numberIn(dividend).sub(size.mul(times)), INT);
  }

  power(at: SourceSpan, base: Term, exponent: Term): Term {
    if (isNumber(exponent) && exponent.name === "1") return base;
    if (!isNumber(base) || !isNumber(exponent) || !/^[1-9]\d*$/.test(exponent.name)) refuse(at, "nonlinear");
    if (Number(exponent.name) * base.name.length > MAX_DIGITS) failAtSize(at);
    const { s, n, d } = numberIn(base);
    const times = BigInt(exponent.name);
    return this.result(at, ratio((s * n) ** times, d ** times), base.sort);
  }

  abs(at: SourceSpan, term: Term): Term {
    return isNumber(term)
      ? this.result(at, numberIn(term).abs(), term.sort)
      : this.table.build("abs", [term]);
  }

  floor(at: SourceSpan, term: Term): Term {
    if (term.sort === INT) return term;
    return isNumber(term) ? this.result(at, numberIn(term).floor(), INT) : this.table.build("to_int", [term]);
  }

  private divisor(at: SourceSpan, term: Term): Rational {
    if (!isNumber(term)) refuse(at, "nonlinear");
    return numberIn(term);
  }

  /** As in SMT-LIB, an unknown function of the dividend. The standard keeps names with @ for the solver. */
  private byZero(op: "/" | "div" | "mod", dividend: Term): Term {
    return this.table.apply(`@${op}0`, [dividend], dividend.sort);
  }

  private fold(
    at: SourceSpan,
    numbers: readonly Term[],
    step: (left: Rational, right: Rational) => Rational,
  ): Term {
    return numbers.reduce((left, right) => this.result(at, step(numberIn(left), numberIn(right)), left.sort));
  }

  /** Repeated squaring doubles the digits at each step, so long results count towards the limits. */
  private result(at: SourceSpan, value: Rational, sort: Sort): Term {
    const numeral = numeralOf(value);
    if (numeral.length > MAX_DIGITS) failAtSize(at);
    this.expand(at, numeral.length >> 5);
    return this.table.number(numeral, sort);
  }
}
