import { type Random, times } from "../../support/random.ts";

export interface Shape {
  /** Words have up to this many bits. */
  readonly width: number;
  /** How many unknowns there are of each width. */
  readonly unknowns: number;
  /** The width of indexes and elements, if there are arrays and functions. */
  readonly tables?: number;
  readonly hasConstantArrays?: boolean;
  /** Of a declared sort. */
  readonly hasElements?: boolean;
}

const sortOf = (width: number) => `(_ BitVec ${width})`;

/** Random terms that often repeat a part or meet a special literal, so that rules apply. */
export class WordScript {
  private readonly declarations = new Set<string>();
  private readonly made = new Map<number, string[]>();

  constructor(
    private readonly random: Random,
    private readonly shape: Shape,
  ) {}

  text(assertions: readonly string[]) {
    return [...this.declarations, ...assertions.map((formula) => `(assert ${formula})`)].join("\n");
  }

  word(width: number, depth: number): string {
    const { random } = this;
    if (depth <= 0)
      return random.chance(0.3) ? this.literal(width) : this.unknown(`x${width}`, sortOf(width));
    return this.remembered(width, () => this.compound(width, depth));
  }

  formula(depth: number): string {
    const { random, shape } = this;
    if (depth <= 0) return this.unknown("p", "Bool");
    return this.remembered(0, () => {
      const kind = random.below(12);
      const parts = (amount: number) => times(amount, () => this.formula(depth - 1)).join(" ");
      if (kind < 2) return `(${this.pick("and and or => xor =")} ${parts(2)})`;
      if (kind === 2) return random.chance(0.7) ? `(not ${parts(1)})` : `(ite ${parts(3)})`;
      if (kind === 3 && shape.hasElements) return `(= ${this.element()} ${this.element()})`;
      if (kind < 6 && shape.tables) return `(${this.pick("= = distinct")} ${this.array(2)} ${this.array(2)})`;
      const width = (random.chance(0.8) && shape.tables) || random.between(1, shape.width);
      const sign = this.pick(
        kind < 9 ? "= = distinct" : "bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge bvuaddo",
      );
      return `(${sign} ${this.word(width, random.below(depth + 1))} ${this.word(width, depth - 1)})`;
    });
  }

  /** A bound on an unknown, or an equation for it, for a slice of it or for a sum with it. */
  fact(): string {
    const { random } = this;
    const width = Math.max(1, this.shape.width - random.below(2));
    const x = this.unknown(`x${width}`, sortOf(width));
    const near = (sign: number) => `(_ bv${(4 * 2 ** width + sign * random.below(5)) % 2 ** width} ${width})`;
    const high = random.below(width);
    const low = random.between(0, high);
    return random.pick([
      () =>
        `(and (${this.pick("bvsle bvslt")} ${near(random.pick([-1, -1, 1]))} ${x}) (${this.pick("bvsle bvslt")} ${x} ${near(1)}))`,
      () => `(${this.pick("bvule bvult bvsge")} ${x} ${this.word(width, random.below(3))})`,
      () => `(= ((_ extract ${high} ${low}) ${x}) ${this.word(high - low + 1, random.below(3))})`,
      () => `(= (${this.pick("bvadd bvsub bvxor")} ${x} ${this.word(width, 1)}) ${this.word(width, 2)})`,
      () => `(= ${x} ${this.word(width, 2)})`,
    ])();
  }

  private remembered(width: number, make: () => string) {
    const earlier = this.made.get(width) ?? [];
    if (earlier.length > 0 && this.random.chance(0.25)) return this.random.pick(earlier.slice(-4));
    const text = make();
    if (text.length < 400) this.made.set(width, [...(this.made.get(width) ?? []), text]);
    return text;
  }

  private compound(width: number, depth: number): string {
    const { random, shape } = this;
    const next = (bits = width) => this.word(bits, depth - 1 - random.below(2));
    if (width === shape.tables && random.chance(0.4)) {
      this.declarations.add(`(declare-fun f (${sortOf(width)} Bool) ${sortOf(width)})`);
      return random.chance(0.3)
        ? `(f ${next()} ${this.formula(0)})`
        : `(select ${this.array(depth)} ${next()})`;
    }
    const cut = random.between(1, width - 1);
    const wider = random.between(width, shape.width);
    const low = random.between(0, wider - width) * random.below(2);
    const widened = () => `((_ ${this.pick("zero_extend sign_extend")} ${cut}) ${next(width - cut)})`;
    const kinds = [
      () => `(${this.pick("bvadd bvadd bvsub bvmul")} ${next()} ${next()})`,
      () => `(${this.pick("bvadd bvsub bvmul bvand bvor bvxor")} ${next()} ${next()})`,
      () => `(${this.pick("bvand bvor bvxor bvnand bvnor bvxnor")} ${next()} ${next()})`,
      () => `(${this.pick("bvudiv bvurem bvsdiv bvsrem bvsmod bvshl bvlshr bvashr")} ${next()} ${next()})`,
      () => `(${this.pick("bvshl bvlshr bvashr bvand bvurem bvudiv")} ${next()} ${this.literal(width)})`,
      () => `(${this.pick("bvnot bvnot bvneg")} ${next()})`,
      () => `(ite ${this.formula(depth - 1)} ${next()} ${next()})`,
      () => `((_ extract ${low + width - 1} ${low}) ${next(wider)})`,
      () => `((_ ${this.pick("rotate_left rotate_right")} ${random.below(9)}) ${next()})`,
    ];
    if (width === 1)
      kinds.push(
        () => `(bvcomp ${next(wider)} ${next(wider)})`,
        () => `(${this.pick("bvredor bvredand")} ${next(wider)})`,
      );
    else
      kinds.push(
        () => `(${this.pick("bvsdiv bvsrem bvadd bvmul bvor")} ${widened()} ${widened()})`,
        () => `(concat ${next(cut)} ${next(width - cut)})`,
        widened,
      );
    return random.pick(kinds)();
  }

  private array(depth: number): string {
    const { random, shape } = this;
    const width = shape.tables as number;
    const sort = `(Array ${sortOf(width)} ${sortOf(width)})`;
    const word = () => this.word(width, random.below(depth));
    if (depth <= 0 || random.chance(0.3))
      return shape.hasConstantArrays && random.chance(0.4)
        ? `((as const ${sort}) ${word()})`
        : this.unknown("a", sort);
    if (random.chance(0.2))
      return `(ite ${this.formula(0)} ${this.array(depth - 1)} ${this.array(depth - 1)})`;
    return `(store ${this.array(depth - 1)} ${word()} ${word()})`;
  }

  private element(): string {
    this.declarations.add("(declare-sort U 0)").add(`(declare-fun g (U ${sortOf(1)}) U)`);
    return this.random.chance(0.5) ? this.unknown("u", "U") : `(g ${this.element()} ${this.word(1, 1)})`;
  }

  private literal(width: number) {
    const { random } = this;
    const size = 2 ** width;
    return `(_ bv${random.pick([0, 1, size - 1, 2 ** random.below(width), random.below(size), random.below(size)])} ${width})`;
  }

  private unknown(stem: string, sort: string) {
    const name = `${stem}_${this.random.below(this.shape.unknowns)}`;
    this.declarations.add(`(declare-const ${name} ${sort})`);
    return name;
  }

  private pick(words: string) {
    return this.random.pick(words.split(" "));
  }
}
