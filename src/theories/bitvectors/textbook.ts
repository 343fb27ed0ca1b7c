import type { Statements, TextbookReader } from "../../logic/lowered.ts";
import { BOOL, type Operator, type Sort, type Term, type TermTable } from "../../logic/term.ts";
import { literal, WORD_OPERATORS, WORDS, widthOf } from "./signature.ts";
import { type Fail, parseLine, statementsOf, tokensOf, type WordSyntax, type WordToken } from "./syntax.ts";

const DECLARES_WORDS = /(?:^|^[^\n/]*;)[^\n:/#;]+:[ \t]*BitVec[ \t]*\(?\d/m;

const OBJECTIVE = /^(?:max|min)(?:imi[sz]e)?$/i;

const CONNECTIVES = new Set(["not", "and", "or", "xor", "=>", "iff"]);

/** The operators whose result is as wide as their arguments. */
const keepsWidth = (op: string): boolean =>
  Object.entries(WORD_OPERATORS).some(([name, it]) => name === op && !("range" in it && it.range));

const indexCountOf = (op: string): number =>
  (WORD_OPERATORS as Record<string, { indices?: number } | undefined>)[op]?.indices ?? 0;

class WordReader {
  private readonly sorts = new Map<string, Sort>();

  constructor(
    private readonly table: TermTable,
    private readonly fail: Fail,
  ) {}

  /** `x, y : BitVec(8)` or `p : Bool`. False for any other line. */
  declare(tokens: readonly WordToken[]): boolean {
    const colon = tokens.findIndex(({ text }) => text === ":");
    if (colon < 1 || tokens.some(({ text }) => text === "[")) return false;
    // In `max: x` the colon ends the heading of an objective.
    if (colon === 1 && OBJECTIVE.test(tokens[0].text) && !/^(?:BitVec|Bool$)/.test(tokens[2]?.text))
      return false;
    const reject = (message: string): never => this.fail(tokens[colon].start, message);
    const written = tokens
      .slice(colon + 1)
      .map(({ text }) => text)
      .join("");
    const width = /^BitVec(?:\((\d+)\)|(\d+))$/.exec(written)?.slice(1).join("");
    if (!width && written !== BOOL) reject("Expected BitVec(8), with any width, or Bool after the colon.");
    const sort = (width && WORDS.readSort("BitVec", [width], reject)) || BOOL;
    for (const { text, start } of tokens.slice(0, colon).filter((token) => token.text !== ",")) {
      if (!/^[\p{L}_]/u.test(text)) this.fail(start, "Expected a name here.");
      if (this.sorts.has(text)) this.fail(start, `“${text}” is already declared.`);
      this.sorts.set(text, sort);
    }
    return true;
  }

  /** `maximize t`, where t counts as unsigned. Undefined for any other line. */
  objective(
    [first, ...rest]: readonly WordToken[],
    text: string,
  ): Statements["objectives"][number] | undefined {
    if (!OBJECTIVE.test(first.text) || this.sorts.has(first.text)) return undefined;
    const tokens = rest[0]?.text === ":" ? rest.slice(1) : rest;
    const reject = (): never =>
      this.fail(first.start, `An objective is one word on a line of its own, such as: ${first.text} x + y`);
    const last = tokens.at(-1) ?? reject();
    const word = this.term(parseLine(tokens, this.fail));
    if (!widthOf(word.sort)) reject();
    return {
      direction: /^max/i.test(first.text) ? "maximize" : "minimize",
      term: WORDS.build(this.table, "bv2nat", [], [word], reject),
      text: text.slice(tokens[0].start, last.start + last.text.length),
    };
  }

  expect(node: WordSyntax, sort: Sort): Term {
    const term = this.term(node, sort);
    if (term.sort === sort) return term;
    const noun = (it: Sort): string =>
      widthOf(it) ? `a word of width ${widthOf(it)}` : it === BOOL ? "a formula" : "a number";
    return this.fail(node.start, `Expected ${noun(sort)}, but this is ${noun(term.sort)}.`);
  }

  /** Whether only its surroundings can tell its width. */
  private isOpen({ op, args }: WordSyntax): boolean {
    if (op === "ite") return args.slice(1).every((arg) => this.isOpen(arg));
    return /^\d/.test(op) || (keepsWidth(op) && args.every((arg) => this.isOpen(arg)));
  }

  /** A numeral takes the width of the terms beside it. */
  private alike(nodes: readonly WordSyntax[], around?: Sort): Term[] {
    const leader = nodes.find((node) => !this.isOpen(node)) ?? nodes[0];
    const first = this.term(leader, around);
    return nodes.map((node) => (node === leader ? first : this.expect(node, first.sort)));
  }

  private term(node: WordSyntax, around?: Sort): Term {
    const { table } = this;
    const { op, args, start } = node;
    const reject = (message: string): never => this.fail(start, message);
    if (args.length === 0) return this.leaf(node, around);
    if (CONNECTIVES.has(op))
      return table.build(
        op === "iff" ? "=" : (op as Operator),
        args.map((arg) => this.expect(arg, BOOL)),
      );
    if (op === "=") return table.build(op, this.alike(args));
    if (op === "≠") return table.build("not", [table.build("=", this.alike(args))]);
    if (op === "ite" && args.length === 3)
      return table.build(op, [this.expect(args[0], BOOL), ...this.alike(args.slice(1), around)]);
    if (!Object.hasOwn(WORD_OPERATORS, op))
      reject(`“${op}” is not an operator on bit-vectors with these arguments.`);
    const operands = indexCountOf(op) ? args.slice(0, 1) : args;
    const indices = args.slice(operands.length).map((index) => index.op);
    const terms =
      op === "concat"
        ? args.map((arg) => this.term(arg))
        : this.alike(operands, keepsWidth(op) ? around : undefined);
    return WORDS.build(table, op, indices, terms, reject);
  }

  private leaf({ op: text, start }: WordSyntax, around: Sort = BOOL): Term {
    const { table } = this;
    const reject = (message: string): never => this.fail(start, message);
    if (text === "true" || text === "false") return table.build(text);
    if (text[0] === "#") return WORDS.build(table, text, [], [], reject);
    if (!/^\d/.test(text))
      return table.apply(
        text,
        [],
        this.sorts.get(text) ?? reject(`“${text}” is not declared. Write ${text} : BitVec(8) above.`),
      );
    const width =
      widthOf(around) || reject("Nothing tells the width of this number. Write its bits, as in #b0101.");
    if (BigInt(text) >> BigInt(width)) reject(`${text} does not fit in a word of width ${width}.`);
    return literal(table, BigInt(text), width);
  }
}

/** A text that declares a word has declarations, formulas and objectives, each ended by the line or by `;`. */
export const TEXTBOOK: TextbookReader = {
  takes: (text) => text.includes("BitVec") && DECLARES_WORDS.test(text),
  read(text, table, fail) {
    const reader = new WordReader(table, fail);
    const read: Statements = { assertions: [], objectives: [] };
    for (const line of text.matchAll(/.+/g))
      for (const tokens of statementsOf(tokensOf(line[0], line.index))) {
        if (reader.declare(tokens)) continue;
        const objective = reader.objective(tokens, text);
        if (objective) read.objectives.push(objective);
        else read.assertions.push(reader.expect(parseLine(tokens, fail), BOOL));
      }
    return read;
  },
};
