import type { Lowering, LoweringContext } from "../../logic/lowered.ts";
import { subscript } from "../../logic/print.ts";
import { BOOL, INT, subtermsOf, type Term } from "../../logic/term.ts";
import {
  type Bits,
  CIRCUITS,
  type CircuitName,
  choose,
  constantBits,
  constantOf,
  equal,
  modulusCorrection,
} from "./circuits.ts";
import { Gates, HIGH, LOW, type Wire } from "./gates.ts";
import { constant, constantIn, keyOf, type Polynomial, polynomialOf } from "./polynomial.ts";
import { headParts, literalValue, OP, widthOf } from "./signature.ts";

/** Terms that are one polynomial, such as x·(y + z) and x·z + y·x, share one word and so one circuit. */
interface Word {
  readonly bits: Bits;
  readonly polynomial: Polynomial;
}

/** x₀, x₁, …, and x1b₀, x1b₁, … where the index would run into the name. */
const bitName = (word: string, index: number): string =>
  word + (/[\d₀-₉]$/.test(word) ? "b" : "") + subscript(index);

export class Blaster {
  readonly gates: Gates;
  /** The constant for each bit of each unknown word. */
  readonly unknowns = new Map<string, readonly Term[]>();
  readonly sideConditions: Term[] = [];
  readonly words = new Map<Term, Word>();
  private readonly wires = new Map<Term, Wire>();
  private readonly others = new Map<Term, Term>();
  /** The words that polynomials are made of, by their number. */
  private readonly factors = new Map<string, Bits>();
  private readonly byBits = new Map<string, Word>();
  private readonly byPolynomial = new Map<string, Word>();

  /** Precondition: the only symbols with a bit-vector in their sort are constant words. */
  constructor(
    assertions: readonly Term[],
    private readonly context: LoweringContext,
  ) {
    this.gates = new Gates(context.table, context.reject);
    for (const term of subtermsOf(assertions)) {
      if (widthOf(term.sort)) this.words.set(term, this.wordFor(term));
      else if (term.sort === BOOL) this.wires.set(term, this.wireFor(term));
      else this.others.set(term, term.op === OP ? this.numberFor(term) : this.rebuilt(term));
    }
  }

  /** A term that is no word, without the words in it. */
  lowered(term: Term): Term {
    return this.others.get(term) ?? this.gates.termOf(this.wires.get(term) as Wire);
  }

  private rebuilt(term: Term): Term {
    return this.context.table.withArgs(
      term,
      term.args.map((arg) => this.lowered(arg)),
    );
  }

  private wordsIn({ args }: Term): Word[] {
    return args.flatMap((arg) => this.words.get(arg) ?? []);
  }

  private circuitFor(term: Term): Bits {
    const [name, indices] = headParts(term.name);
    const [a, b] = this.wordsIn(term);
    return CIRCUITS[name as CircuitName](this.gates, a.bits, b?.bits, indices);
  }

  private wireFor(term: Term): Wire {
    const { gates } = this;
    const inputs = term.args.map((arg) => this.wires.get(arg) as Wire);
    const [a, b, c] = inputs;
    switch (term.op) {
      case OP:
        return this.circuitFor(term)[0];
      case "true":
        return HIGH;
      case "false":
        return LOW;
      case "not":
        return -a;
      case "and":
        return gates.all(inputs);
      case "or":
        return gates.any(inputs);
      case "=>":
        return gates.or(-a, b);
      case "xor":
        return gates.xor(a, b);
      case "ite":
        return gates.ite(a, b, c);
      default:
        if (term.op === "=" && a) return -gates.xor(a, b);
        return this.words.has(term.args[0]) ? this.equation(term) : gates.input(this.rebuilt(term));
    }
  }

  private equation(term: Term): Wire {
    const [a, b] = this.wordsIn(term);
    const difference = polynomialOf("bvsub", [a.polynomial, b.polynomial], a.bits.length);
    const gap = difference && constantIn(difference);
    if (gap !== undefined) return gap === 0n ? HIGH : LOW;
    const [left, right] = (difference && this.sidesOf(difference, a.bits.length)) ?? [a.bits, b.bits];
    return equal(this.gates, left, right);
  }

  /** Where all else cancels, ±u + c = 0 and u − v = 0 need no adder. */
  private sidesOf(difference: Polynomial, width: number): [Bits, Bits] | undefined {
    const offset = difference.get("") ?? 0n;
    const [first, second, third] = [...difference]
      .filter(([monomial]) => monomial)
      .map(([monomial, factor]) => ({
        bits: this.factors.get(monomial),
        sign: BigInt.asIntN(width, factor),
      }));
    if (third || !first.bits || first.sign ** 2n !== 1n) return undefined;
    if (!second) return [first.bits, constantBits(BigInt.asUintN(width, -offset * first.sign), width)];
    return second.bits && offset === 0n && first.sign === -second.sign
      ? [first.bits, second.bits]
      : undefined;
  }

  /** A remainder is a − b·q, also for b = 0. That of `bvsmod` may be greater by b. */
  private remainderPolynomial(name: string, [a, b]: readonly Word[]): Polynomial | undefined {
    if (name !== "bvurem" && name !== "bvsrem" && name !== "bvsmod") return undefined;
    const ring = (op: string, left: Polynomial, right?: Polynomial): Polynomial | undefined =>
      right && polynomialOf(op, [left, right], a.bits.length);
    const quotient = this.word(
      CIRCUITS[name === "bvurem" ? "bvudiv" : "bvsdiv"](this.gates, a.bits, b.bits, []),
    );
    const rest = ring("bvsub", a.polynomial, ring("bvmul", b.polynomial, quotient.polynomial));
    if (name !== "bvsmod") return rest;
    return ring("bvadd", this.word(modulusCorrection(this.gates, a.bits, b.bits)).polynomial, rest);
  }

  private wordFor(term: Term): Word {
    const width = widthOf(term.sort);
    const args = this.wordsIn(term);
    const value = literalValue(term);
    if (value !== undefined) return this.word(constantBits(value, width));
    if (term.op === "apply") return this.word(this.unknown(term.name, width));
    if (term.op === "ite")
      return this.word(choose(this.gates, this.wires.get(term.args[0]) as Wire, args[0].bits, args[1].bits));
    if (args.length === 0) return this.word(this.bitsOfNumber(this.lowered(term.args[0]), width));
    const polynomial =
      this.remainderPolynomial(term.name, args) ??
      polynomialOf(
        term.name,
        args.map((arg) => arg.polynomial),
        width,
      );
    const fixed = polynomial && constantIn(polynomial);
    if (fixed !== undefined) return this.word(constantBits(fixed, width));
    const known = polynomial && this.byPolynomial.get(`${width} ${keyOf(polynomial)}`);
    return known ?? this.word(this.circuitFor(term), polynomial);
  }

  private word(bits: Bits, given?: Polynomial): Word {
    const key = bits.join();
    let word = this.byBits.get(key);
    if (!word) {
      const value = constantOf(bits);
      const polynomial =
        value === undefined ? (given ?? new Map([[String(this.byBits.size), 1n]])) : constant(value);
      if (!given) this.factors.set(String(this.byBits.size), bits);
      word = { bits, polynomial };
      this.byBits.set(key, word);
    }
    this.byPolynomial.set(`${bits.length} ${keyOf(given ?? word.polynomial)}`, word);
    return word;
  }

  private unknown(name: string, width: number): Bits {
    const { table, claimName } = this.context;
    const bits = Array.from({ length: width }, (_, i) => table.apply(claimName(bitName(name, i)), [], BOOL));
    this.unknowns.set(name, bits);
    return bits.map((bit) => this.gates.input(bit));
  }

  private numberFor(term: Term): Term {
    return this.weighted(this.wordsIn(term)[0].bits, term.name === "sbv_to_int");
  }

  private weighted(bits: Bits, isSigned = false): Term {
    const { table } = this.context;
    const zero = table.number("0", INT);
    const parts = bits.map((bit, i) => {
      const weight = (isSigned && i === bits.length - 1 ? -1n : 1n) << BigInt(i);
      return table.build("ite", [this.gates.termOf(bit), table.number(String(weight), INT), zero]);
    });
    return parts.length > 1 ? table.build("+", parts) : parts[0];
  }

  private bitsOfNumber(number: Term, width: number): Bits {
    const { table, claimName } = this.context;
    if (number.op === "number") return constantBits(BigInt.asUintN(width, BigInt(number.name)), width);
    const bits = this.unknown(claimName(`word${subscript(this.sideConditions.length + 1)}`), width);
    const rest = table.build("mod", [number, table.number(String(1n << BigInt(width)), INT)]);
    this.sideConditions.push(table.build("=", [this.weighted(bits), rest]));
    return bits;
  }
}

/** Replaces each word by its bits, and each operator by its circuit. */
export function blast(assertions: readonly Term[], context: LoweringContext): Lowering {
  const blaster = new Blaster(assertions, context);
  const { unknowns } = blaster;
  return {
    assertions: assertions.map((term) => blaster.lowered(term)).concat(blaster.sideConditions),
    parts: (atMost) =>
      new Map(
        [...blaster.words]
          .filter(([term]) => literalValue(term) === undefined)
          .slice(0, atMost)
          .map(([term, { bits }]) => [term, bits.map((bit) => blaster.gates.termOf(bit))]),
      ),
    restore(model) {
      const restored = new Map(model);
      for (const [name, bits] of unknowns) {
        const wires = bits.map((bit) => (model.get(bit.name)?.rows[0]?.value === true ? HIGH : LOW));
        restored.set(name, { rows: [{ args: [], value: String(constantOf(wires)) }] });
      }
      return restored;
    },
  };
}
