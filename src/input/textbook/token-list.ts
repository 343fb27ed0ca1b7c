import type { SourceSpan } from "../source.ts";
import { type Spelled, SpellingTable, withRoom } from "./spelling-table.ts";
import type { TokenKind } from "./spellings.ts";

/** Its text is a name in its plain spelling, a bracket in ASCII, or else the text as it was written. */
export type Lexeme = Spelled<TokenKind>;

export interface Token extends Lexeme, SourceSpan {}

export const touches = (left: Token, right: Token): boolean => left.end === right.start;

/** A token's spelling, start and end. */
const WIDTH = 3;

/** A power of two. */
const RECENT = 8;

type Test = (token: Token, index: number) => unknown;

/**
 * Tokens in a typed array, which takes a fifth of the memory of their objects. An object is made when it is asked for,
 * so tokens are told apart by their index and never by identity. Methods that an array has too work as there.
 */
export class TokenList {
  length = 0;
  private data: Int32Array;
  /** Whether `data` belongs to the list of which this is a draft. */
  private isShared = false;
  /** Most passes look at a few neighbours again and again. */
  private readonly recent = new Array<Token>(RECENT);
  private readonly recentIndexes = new Array<number>(RECENT).fill(-1);

  constructor(
    capacity = 0,
    readonly spellings = new SpellingTable<TokenKind>(),
  ) {
    this.data = new Int32Array(WIDTH * capacity);
  }

  /** An empty list for a new version of this one. It takes no memory while it gets the same tokens. */
  draft(): TokenList {
    const draft = new TokenList(0, this.spellings);
    draft.data = this.data.subarray(0, WIDTH * this.length);
    draft.isShared = true;
    return draft;
  }

  /** As `array[index]`, so undefined outside the list. */
  get(index: number): Token {
    if (index < 0 || index >= this.length) return undefined as never;
    const slot = index & (RECENT - 1);
    if (this.recentIndexes[slot] !== index) {
      const { data, spellings } = this;
      const spelling = data[WIDTH * index];
      const start = data[WIDTH * index + 1];
      const end = data[WIDTH * index + 2];
      spellings.hint(start, spelling);
      this.recent[slot] = { kind: spellings.kinds[spelling], text: spellings.texts[spelling], start, end };
      this.recentIndexes[slot] = index;
    }
    return this.recent[slot];
  }

  at(index: number): Token | undefined {
    return this.get(index < 0 ? this.length + index : index);
  }

  /** Faster than `get`, as it makes no object. */
  kindAt(index: number): TokenKind | undefined {
    return index < 0 || index >= this.length ? undefined : this.spellings.kinds[this.data[WIDTH * index]];
  }

  /** A faster `push` of a token of the list of which this is a draft. */
  keep(original: TokenList, index: number): void {
    if (this.isShared && this.length === index) this.length++;
    else this.push(original.get(index));
  }

  set(index: number, { kind, text, start, end }: Token): void {
    const at = WIDTH * index;
    if (this.isShared) {
      const { data } = this;
      const isInPlace = at < data.length && data[at + 1] === start && data[at + 2] === end;
      if (isInPlace && this.spellings.kinds[data[at]] === kind && this.spellings.texts[data[at]] === text)
        return;
      this.data = new Int32Array(data.length + (data.length >> 3));
      this.data.set(data.subarray(0, WIDTH * this.length));
      this.isShared = false;
    }
    this.write(index, this.spellings.numberOf(kind, text, start), start, end);
  }

  /** The number of a spelling, for `append`. */
  numberOf(kind: TokenKind, text: string): number {
    return this.spellings.numberOf(kind, text);
  }

  /** A faster `push`, for a list that is no draft. */
  append(spelling: number, start: number, end: number): void {
    this.write(this.length++, spelling, start, end);
  }

  private write(index: number, spelling: number, start: number, end: number): void {
    const at = WIDTH * index;
    if (at + WIDTH > this.data.length) this.data = withRoom(this.data, at + WIDTH);
    this.data[at] = spelling;
    this.data[at + 1] = start;
    this.data[at + 2] = end;
    this.recentIndexes[index & (RECENT - 1)] = -1;
  }

  push(token: Token): void {
    this.set(this.length, token);
    this.length++;
  }

  /** Takes off the tokens from an index on. */
  splice(start: number): Token[] {
    const tokens = this.slice(start, this.length);
    this.length = start;
    return tokens;
  }

  /** Neither index counts from the end. */
  slice(start: number, end: number): Token[] {
    const tokens: Token[] = [];
    for (let i = start; i < Math.min(end, this.length); i++) tokens.push(this.get(i));
    return tokens;
  }

  /** The indexes of the first `most` tokens that pass. Each spelling is tested once, however often it occurs. */
  where(test: (sign: Lexeme) => unknown, most = Infinity): number[] {
    const { data } = this;
    const { kinds, texts } = this.spellings;
    const passes = kinds.map((kind, i) => Boolean(test({ kind, text: texts[i] })));
    const indexes: number[] = [];
    if (!passes.includes(true)) return indexes;
    for (let i = 0; i < this.length && indexes.length < most; i++)
      if (passes[data[WIDTH * i]]) indexes.push(i);
    return indexes;
  }

  /** Faster than `some`, in the way of `where`. */
  has(test: (sign: Lexeme) => unknown): boolean {
    return this.where(test, 1).length > 0;
  }

  find(test: Test): Token | undefined {
    for (let i = 0; i < this.length; i++) if (test(this.get(i), i)) return this.get(i);
    return undefined;
  }

  some(test: Test): boolean {
    return this.find(test) !== undefined;
  }

  filter(test: Test): Token[] {
    const tokens: Token[] = [];
    for (let i = 0; i < this.length; i++) if (test(this.get(i), i)) tokens.push(this.get(i));
    return tokens;
  }

  /** Leaves out a token for which `change` gives undefined. */
  map(change: (token: Token, index: number) => Token | undefined): TokenList {
    const tokens = this.draft();
    for (let i = 0; i < this.length; i++) {
      const token = change(this.get(i), i);
      if (token) tokens.push(token);
    }
    return tokens;
  }
}
