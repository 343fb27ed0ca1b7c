/** What a token or a node is, apart from its place. */
export interface Spelled<Kind extends string> {
  readonly kind: Kind;
  readonly text: string;
}

/** A power of two. */
const HINTS = 1024;

/** Numbers the spellings of an input, so that a typed array can hold them. */
export class SpellingTable<Kind extends string> {
  readonly kinds: Kind[] = [];
  readonly texts: string[] = [];
  /** By text, which seldom has two kinds. */
  private readonly numbers = new Map<string, number>();
  /** For each spelling, the one before it that has the same text, or −1. */
  private readonly earlier: number[] = [];

  /** The latest number for each single character, modulo 256. Signs are nearly always found here. */
  private readonly guesses = new Int32Array(256);
  /** The latest number for each offset, modulo HINTS. What is made from a token is nearly always found here. */
  private readonly hints = new Int32Array(HINTS);

  hint(start: number, number: number): void {
    this.hints[start & (HINTS - 1)] = number;
  }

  /** `start` only makes it faster. */
  numberOf(kind: Kind, text: string, start = 0): number {
    const isSign = text.length === 1;
    const slot = text.charCodeAt(0) & 255;
    const guess = isSign ? this.guesses[slot] : this.hints[start & (HINTS - 1)];
    if (this.kinds[guess] === kind && this.texts[guess] === text) return guess;
    const number = this.find(kind, text);
    if (isSign) this.guesses[slot] = number;
    return number;
  }

  private find(kind: Kind, text: string): number {
    const latest = this.numbers.get(text) ?? -1;
    for (let number = latest; number >= 0; number = this.earlier[number])
      if (this.kinds[number] === kind) return number;
    this.numbers.set(text, this.texts.length);
    this.earlier.push(latest);
    this.kinds.push(kind);
    return this.texts.push(text) - 1;
  }
}

/** A faster Map for keys that count up from 0, as spellings do. It keeps nothing for a negative key. */
export class DenseMap<Value> {
  private readonly values: (Value | undefined)[] = [];

  get(key: number): Value | undefined {
    return key >= 0 && key < this.values.length ? this.values[key] : undefined;
  }

  set(key: number, value: Value): void {
    // An array with a long gap would become a slow dictionary.
    while (this.values.length < key) this.values.push(undefined);
    if (key >= 0) this.values[key] = value;
  }
}

/** The array, or a copy with room for `size` integers. */
export function withRoom(array: Int32Array, size: number): Int32Array {
  if (size <= array.length) return array;
  const larger = new Int32Array(Math.max(size, 2 * array.length));
  larger.set(array);
  return larger;
}
