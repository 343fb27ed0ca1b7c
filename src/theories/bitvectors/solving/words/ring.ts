// Sums and products as polynomials modulo 2ⁿ. Words with one polynomial are one word, in the form that came first,
// so the sharing of the input stays. Only where an unknown cancels is a word built anew.
import { constant, constantIn, keyOf, type Polynomial, polynomialOf } from "../../polynomial.ts";
import { wrap } from "../../signature.ts";
import type { WordBuilder } from "./builder.ts";
import { isLiteral, isZero, type WordNode, type WordOp } from "./node.ts";

const RING_OPERATORS: ReadonlySet<WordOp> = new Set(["bvadd", "bvsub", "bvneg", "bvmul"]);

/** Those that `hiddenPolynomial` looks into. */
const HIDING_OPERATORS: ReadonlySet<WordOp> = new Set(["bvnot", "concat", "bvurem", "bvsrem"]);

const isOpaque = ({ op }: WordNode): boolean => !RING_OPERATORS.has(op) && !HIDING_OPERATORS.has(op);

const idsIn = (monomial: string): string[] => (monomial ? monomial.split("*") : []);

function factorCount(polynomials: readonly Polynomial[]): number {
  const factors = new Set<string>();
  for (const polynomial of polynomials)
    for (const monomial of polynomial.keys()) for (const id of idsIn(monomial)) factors.add(id);
  return factors.size;
}

export class Ring {
  private readonly polynomials = new Map<WordNode, Polynomial>();
  private readonly byPolynomial = new Map<string, WordNode>();
  private isBuilding = false;

  constructor(private readonly builder: WordBuilder) {}

  /** Undefined for an operator outside the ring. `asWritten` makes the word without any rule. */
  normalised(op: WordOp, args: readonly WordNode[], asWritten: () => WordNode): WordNode | undefined {
    if (!RING_OPERATORS.has(op)) return undefined;
    const { width } = args[0];
    const parts = args.map((arg) => this.polynomialFor(arg));
    const polynomial = polynomialOf(op, parts, width);
    if (!polynomial) return undefined;
    const key = `${width} ${keyOf(polynomial)}`;
    let word = this.byPolynomial.get(key);
    if (word) return word;
    const terms = [...polynomial.keys()].filter((monomial) => monomial !== "");
    const cancels = terms.length === 0 || factorCount([polynomial]) < factorCount(parts);
    // A word must not stand for one with fewer unknowns, or a definition could come to depend on itself.
    if (cancels && this.isBuilding) return undefined;
    const isMultiple = terms.length === 1 && !terms[0].includes("*");
    word = (cancels || isMultiple) && !this.isBuilding ? this.wordFor(polynomial, width) : asWritten();
    if (!isLiteral(word)) this.polynomials.set(word, polynomial);
    this.byPolynomial.set(key, word);
    return word;
  }

  private difference(a: WordNode, b: WordNode): Polynomial | undefined {
    return polynomialOf("bvsub", [this.polynomialFor(a), this.polynomialFor(b)], a.width);
  }

  /** a − b, if that is a constant. */
  gap(a: WordNode, b: WordNode): bigint | undefined {
    if (isLiteral(a) && isLiteral(b)) return wrap(a.least - b.least, a.width);
    const difference = isOpaque(a) && isOpaque(b) ? undefined : this.difference(a, b);
    return difference && constantIn(difference);
  }

  /** The sides of a = b without what cancels, if anything does or one word is left beside a literal. */
  reducedSides(a: WordNode, b: WordNode): [WordNode, WordNode] | undefined {
    const difference = isOpaque(a) && isOpaque(b) ? undefined : this.difference(a, b);
    if (!difference) return undefined;
    const [solution] = this.solutions(a, b);
    const [first, second] = difference.values();
    const isOneWord = difference.size - Number(difference.has("")) === 1;
    if (solution && (isOneWord || (difference.size === 2 && wrap(first + second, a.width) === 0n)))
      return [solution.word, solution.value()];
    if (factorCount([difference]) === factorCount([this.polynomialFor(a), this.polynomialFor(b)]))
      return undefined;
    const side = (sign: bigint): WordNode => {
      const signed = [...difference].map(([key, it]) => [key, sign * BigInt.asIntN(a.width, it)] as const);
      return this.wordFor(new Map(signed.filter(([, it]) => it > 0n)), a.width);
    };
    return [side(1n), side(-1n)];
  }

  /** The words with a coefficient of ±1 in a − b, each with what it is if a = b. */
  solutions(a: WordNode, b: WordNode): { readonly word: WordNode; value(): WordNode }[] {
    const difference = [...(this.difference(a, b) ?? [])];
    return difference.flatMap(([monomial, coefficient]) => {
      const sign = BigInt.asIntN(a.width, coefficient);
      if (idsIn(monomial).length !== 1 || sign * sign !== 1n) return [];
      const value = (): WordNode => {
        const rest = difference.filter(([other]) => other !== monomial);
        return this.wordFor(new Map(rest.map(([key, it]) => [key, wrap(-sign * it, a.width)])), a.width);
      };
      return { word: this.builder.words[Number(monomial)], value };
    });
  }

  private polynomialFor(word: WordNode): Polynomial {
    let polynomial = this.polynomials.get(word);
    if (!polynomial) {
      polynomial = this.hiddenPolynomial(word) ?? this.knownPolynomial(word);
      this.polynomials.set(word, polynomial);
    }
    return polynomial;
  }

  private knownPolynomial(word: WordNode): Polynomial {
    if (isLiteral(word)) return constant(word.least);
    return this.polynomials.get(word) ?? new Map([[String(word.id), 1n]]);
  }

  /** ~a is −a − 1, a shift to the left is a product, and a remainder is a − b·q, also for b = 0. */
  private hiddenPolynomial({ op, args, width }: WordNode): Polynomial | undefined {
    const [a, b] = args;
    if (op === "bvnot") return polynomialOf(op, [this.knownPolynomial(a)], width);
    if (op === "concat" && isZero(b) && a.op === "extract" && a.indices[1] === 0 && a.args[0].width === width)
      return polynomialOf("bvshl", [this.knownPolynomial(a.args[0]), constant(BigInt(b.width))], width);
    if (op !== "bvurem" && op !== "bvsrem") return undefined;
    const quotient = this.builder.op(op === "bvurem" ? "bvudiv" : "bvsdiv", a, b);
    const product = polynomialOf("bvmul", [this.knownPolynomial(b), this.knownPolynomial(quotient)], width);
    return product && polynomialOf("bvsub", [this.knownPolynomial(a), product], width);
  }

  private wordFor(polynomial: Polynomial, width: number): WordNode {
    const { builder, isBuilding } = this;
    this.isBuilding = true;
    const added: WordNode[] = [];
    const subtracted: WordNode[] = [];
    for (const [monomial, coefficient] of polynomial) {
      const isNegative = monomial !== "" && BigInt.asIntN(width, coefficient) < 0n;
      const size = builder.literal(isNegative ? -coefficient : coefficient, width);
      const factors = idsIn(monomial).map((id) => builder.words[Number(id)]);
      if (size.least !== 1n || factors.length === 0) factors.push(size);
      (isNegative ? subtracted : added).push(factors.reduce((a, b) => builder.op("bvmul", a, b)));
    }
    const sum = added.reduce((a, b) => builder.op("bvadd", a, b), builder.literal(0n, width));
    const word = subtracted.reduce((a, b) => builder.op("bvsub", a, b), sum);
    this.isBuilding = isBuilding;
    return word;
  }
}
