import { count } from "../../logic/print.ts";
import { BOOL, type Sort, type Term, TermTable } from "../../logic/term.ts";
import { Builder } from "../builder.ts";
import { MAX_DEPTH, MAX_NAME_LENGTH, MAX_TOKENS, printLimit } from "../limits.ts";
import { fail, matchAt, quote, refuse, type Source, type SourceSpan } from "../source.ts";
import { UNIVERSE } from "../textbook/slot.ts";

export interface Word extends SourceSpan {
  /** Empty at the end of the input. */
  readonly text: string;
}

/** A name with its arguments, before it is known to be an atom or a term. */
export interface Application {
  readonly word: Word;
  readonly args: readonly Term[];
}

const LAYOUT = /\s+|[%#][^\n\r]*/y;
const WORD = /\$*[\p{L}\p{N}_]+|'(?:[^'\\\n\r]|\\.){1,10000}'|<=>|<~>|=>|<=|~[|&]|!=|[:?]-|\\\+|\\?==?|\S/uy;

/** Reads the variable-free terms that TPTP and Prolog write in the same way. */
export class GroundReader {
  readonly builder = new Builder(new TermTable());
  next: Word = { text: "", start: 0, end: 0 };
  private readonly ranks = new Map<string, string>();
  private words = 0;
  private depth = 0;

  constructor(
    readonly source: Source,
    private readonly language: "TPTP" | "Prolog",
  ) {
    this.take();
  }

  take(): Word {
    const { text } = this.source;
    const taken = this.next;
    let start = taken.end;
    for (let skipped = 1; skipped > 0; start += skipped) {
      const close = text.startsWith("/*", start) ? text.indexOf("*/", start + 2) : undefined;
      if (close === -1) fail({ start }, "This comment is never closed.");
      skipped = close ? close + 2 - start : matchAt(LAYOUT, text, start).length;
    }
    if (++this.words > MAX_TOKENS)
      fail({ start }, `${this.language} is limited to ${printLimit(MAX_TOKENS)} names and signs.`);
    const word = matchAt(WORD, text, start);
    this.next = { text: word, start, end: start + word.length };
    return taken;
  }

  skip(text: string): boolean {
    const isThere = this.next.text === text;
    if (isThere) this.take();
    return isThere;
  }

  expect(text: string): void {
    if (!this.skip(text)) this.unexpected(quote(text));
  }

  unexpected(expected: string): never {
    const found = this.next.text ? `found ${quote(this.next.text)}` : "the input ends";
    fail(this.next, `Expected ${expected} in this ${this.language} input, but ${found}.`);
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH)
      fail(this.next, `Brackets and operators may be nested ${MAX_DEPTH} deep at most.`);
    const result = read();
    this.depth--;
    return result;
  }

  /** One or more of what `read` reads, with a separator between them. */
  row<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.skip(separator)) items.push(read());
    return items;
  }

  application(): Application {
    const word = this.next;
    const { text } = word;
    if (/^[\p{Lu}_]/u.test(text))
      refuse(word, "quantifiers", text, `is a variable in ${this.language}, which stands for every term`);
    if (text === '"') refuse(word, "strings");
    // TPTP's numbers differ from each other, which uninterpreted constants need not.
    if (text[0] === "$" || (this.language === "TPTP" && /^\d/.test(text)))
      fail(
        word,
        `${quote(text)} is not supported in ${this.language} input. Write arithmetic in textbook notation.`,
      );
    if (!/^(?:[\p{L}\d]|'.)/u.test(text)) this.unexpected("a name");
    if (text.length > MAX_NAME_LENGTH)
      fail(word, `A name has ${printLimit(MAX_NAME_LENGTH)} characters at most.`);
    this.take();
    if (!this.skip("(")) return { word, args: [] };
    const args = this.nested(() => this.row(",", () => this.term(this.application())));
    this.expect(")");
    return { word, args };
  }

  atom(application: Application): Term {
    return this.apply(application, BOOL);
  }

  term(application: Application): Term {
    return this.apply(application, UNIVERSE);
  }

  not(formula: Term): Term {
    return this.builder.table.build("not", [formula]);
  }

  any(formulas: readonly Term[]): Term {
    return formulas.length === 1 ? formulas[0] : this.builder.table.build("or", formulas);
  }

  private apply({ word, args }: Application, sort: Sort): Term {
    const name = unquoted(word);
    const rank = `a ${sort === BOOL ? "predicate" : "function"} with ${count(args.length, "argument")}`;
    const earlier = this.ranks.get(name) ?? rank;
    if (earlier !== rank)
      fail(word, `${quote(name)} is ${rank} here, but ${earlier} before. Rename one of them.`);
    this.ranks.set(name, rank);
    return this.builder.table.apply(name, args, sort);
  }
}

export const unquoted = ({ text }: Word): string =>
  text[0] === "'" ? text.slice(1, -1).replace(/\\(.)/g, "$1") : text;
