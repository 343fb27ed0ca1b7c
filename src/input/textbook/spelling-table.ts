/** What a token or a node is, apart from its place. */
export interface Spelled<Kind extends string> {
  readonly kind: Kind;
  readonly text: string;
}

/** Numbers the spellings of an input, so that a typed array can hold them. */
export class SpellingTable<Kind extends string> {
  readonly all: Spelled<Kind>[] = [];
  /** By text, which seldom has two kinds. */
  private readonly numbers = new Map<string, number>();
  /** For each spelling, the one before it that has the same text, or −1. */
  private readonly earlier: number[] = [];

  /** The latest number for each single character, modulo 256. Signs are nearly always found here. */
  private readonly guesses = new Int32Array(256);

  numberOf(kind: Kind, text: string): number {
    if (text.length !== 1) return this.find(kind, text);
    const slot = text.charCodeAt(0) & 255;
    const guess = this.all[this.guesses[slot]];
    if (guess?.text !== text || guess.kind !== kind) this.guesses[slot] = this.find(kind, text);
    return this.guesses[slot];
  }

  private find(kind: Kind, text: string): number {
    const latest = this.numbers.get(text) ?? -1;
    for (let number = latest; number >= 0; number = this.earlier[number])
      if (this.all[number].kind === kind) return number;
    this.numbers.set(text, this.all.length);
    this.earlier.push(latest);
    return this.all.push({ kind, text }) - 1;
  }
}

/** The array, or a copy with room for `size` integers. */
export function withRoom(array: Int32Array, size: number): Int32Array {
  if (size <= array.length) return array;
  const larger = new Int32Array(Math.max(size, 2 * array.length));
  larger.set(array);
  return larger;
}
