import type { LoweredSignature, Reject } from "../../logic/lowered.ts";
import type { SortDefinition } from "../../logic/signature.ts";
import { BOOL, INT, type Sort, type Term, type TermTable } from "../../logic/term.ts";
import type { Value } from "../../logic/value.ts";

export const OP = "@bitvectors";

export const MAX_WIDTH = 16_384;

export const wordSort = (width: number): Sort => `(_ BitVec ${width})`;

/** 0 for any other sort. */
export const widthOf = (sort: Sort): number =>
  sort.startsWith("(_ BitVec ") ? Number(sort.slice(10, -1)) : 0;

export const wrap = (value: bigint, width: number): bigint => BigInt.asUintN(width, value);

const signed = (value: bigint, width: number): bigint => BigInt.asIntN(width, value);

export const binary = (value: bigint, width: number): string => value.toString(2).padStart(width, "0");

const literalText = (value: bigint, width: number): string =>
  width % 4 ? `#b${binary(value, width)}` : `#x${value.toString(16).padStart(width / 4, "0")}`;

export const literal = (table: TermTable, value: bigint, width: number): Term =>
  table.lowered(OP, literalText(wrap(value, width), width), [], wordSort(width));

export const literalValue = ({ op, name }: Term): bigint | undefined =>
  op === OP && name[0] === "#" ? BigInt(`0${name.slice(1)}`) : undefined;

/** `(_ extract 3 0)` is extract with the indices 3 and 0. */
export function headParts(head: string): [name: string, indices: number[]] {
  if (head[0] !== "(") return [head, []];
  const [name, ...indices] = head.slice(3, -1).split(" ");
  return [name, indices.map(Number)];
}

/** Words are unsigned, and the result is wrapped. `width` is that of the last argument. */
type Meaning = (a: bigint, b: bigint, width: number, indices: readonly number[]) => bigint | boolean;

interface WordOperator {
  /** A row has two arguments or more, and groups to the left. */
  readonly arity: 1 | 2 | "row";
  readonly indices?: number;
  /** A sort, or a width. Without it, the sort of the arguments. */
  readonly range?: Sort | ((widths: readonly number[], indices: readonly number[]) => number);
  readonly meaning: Meaning;
}

const row = (meaning: Meaning): WordOperator => ({ arity: "row", meaning });
const pair = (meaning: Meaning): WordOperator => ({ arity: 2, meaning });
const test = (meaning: Meaning): WordOperator => ({ arity: 2, range: BOOL, meaning });
const single = (meaning: Meaning, range?: WordOperator["range"], indices = 0): WordOperator => ({
  arity: 1,
  range,
  indices,
  meaning,
});

const onSigned =
  (meaning: Meaning): Meaning =>
  (a, b, width, indices) =>
    meaning(signed(a, width), signed(b, width), width, indices);

const signedOverflow = (exact: (a: bigint, b: bigint) => bigint): Meaning =>
  onSigned((a, b, width) => exact(a, b) !== signed(exact(a, b), width));

const atMost = (amount: bigint, width: number): bigint => (amount < width ? amount : BigInt(width));

function rotateLeft(word: bigint, amount: bigint, width: number): bigint {
  const size = BigInt(width);
  const by = ((amount % size) + size) % size;
  return (word << by) | (word >> (size - by));
}

/** Those of SMT-LIB, with its meaning for division by zero, and z3's extras. */
export const WORD_OPERATORS = {
  bvnot: single((a) => ~a),
  bvneg: single((a) => -a),
  bvand: row((a, b) => a & b),
  bvor: row((a, b) => a | b),
  bvxor: row((a, b) => a ^ b),
  bvnand: pair((a, b) => ~(a & b)),
  bvnor: pair((a, b) => ~(a | b)),
  bvxnor: row((a, b) => ~(a ^ b)),
  bvadd: row((a, b) => a + b),
  bvsub: row((a, b) => a - b),
  bvmul: row((a, b) => a * b),
  bvudiv: pair((a, b) => (b ? a / b : -1n)),
  bvurem: pair((a, b) => (b ? a % b : a)),
  bvsdiv: pair(onSigned((a, b) => (b ? a / b : a < 0 ? 1n : -1n))),
  bvsrem: pair(onSigned((a, b) => (b ? a % b : a))),
  bvsmod: pair(onSigned((a, b) => (b ? ((a % b) + b) % b : a))),
  bvshl: pair((a, b, width) => a << atMost(b, width)),
  bvlshr: pair((a, b, width) => a >> atMost(b, width)),
  bvashr: pair((a, b, width) => signed(a, width) >> atMost(b, width)),
  ext_rotate_left: pair(rotateLeft),
  ext_rotate_right: pair((a, b, width) => rotateLeft(a, -b, width)),
  bvcomp: { arity: 2, range: () => 1, meaning: (a, b) => BigInt(a === b) },
  bvredor: single(
    (a) => BigInt(a !== 0n),
    () => 1,
  ),
  bvredand: single(
    (a, _, width) => BigInt(signed(a, width) === -1n),
    () => 1,
  ),
  concat: {
    arity: "row",
    range: ([high, low]) => high + low,
    meaning: (a, b, width) => (a << BigInt(width)) | b,
  },
  extract: single(
    (a, _, __, [, low]) => a >> BigInt(low),
    (_, [high, low]) => high - low + 1,
    2,
  ),
  zero_extend: single(
    (a) => a,
    ([width], [more]) => width + more,
    1,
  ),
  sign_extend: single(
    (a, _, width) => signed(a, width),
    ([width], [more]) => width + more,
    1,
  ),
  repeat: single(
    (a, _, width, [times]) => BigInt(`0b${binary(a, width).repeat(times)}`),
    ([width], [times]) => width * times,
    1,
  ),
  rotate_left: single((a, _, width, [by]) => rotateLeft(a, BigInt(by), width), undefined, 1),
  rotate_right: single((a, _, width, [by]) => rotateLeft(a, BigInt(-by), width), undefined, 1),
  bvult: test((a, b) => a < b),
  bvule: test((a, b) => a <= b),
  bvugt: test((a, b) => a > b),
  bvuge: test((a, b) => a >= b),
  bvslt: test(onSigned((a, b) => a < b)),
  bvsle: test(onSigned((a, b) => a <= b)),
  bvsgt: test(onSigned((a, b) => a > b)),
  bvsge: test(onSigned((a, b) => a >= b)),
  bvnego: single(
    signedOverflow((a) => -a),
    BOOL,
  ),
  bvuaddo: test((a, b, width) => a + b !== wrap(a + b, width)),
  bvsaddo: test(signedOverflow((a, b) => a + b)),
  bvusubo: test((a, b) => a < b),
  bvssubo: test(signedOverflow((a, b) => a - b)),
  bvumulo: test((a, b, width) => a * b !== wrap(a * b, width)),
  bvsmulo: test(signedOverflow((a, b) => a * b)),
  bvsdivo: test(signedOverflow((a, b) => (b ? a / b : 0n))),
  bvumul_noovfl: test((a, b, width) => a * b === wrap(a * b, width)),
  bv2nat: single((a) => a, INT),
  sbv_to_int: single((a, _, width) => signed(a, width), INT),
  int2bv: single(
    (a) => a,
    (_, [width]) => width,
    1,
  ),
} satisfies Record<string, WordOperator>;

export type WordOperatorName = keyof typeof WORD_OPERATORS;

const BY_NAME: ReadonlyMap<string, WordOperator> = new Map(Object.entries(WORD_OPERATORS));

const ALIASES = new Map([
  ["bv2int", "bv2nat"],
  ["ubv_to_int", "bv2nat"],
  ["int_to_bv", "int2bv"],
]);

function checkedWidth(width: number, reject: Reject): number {
  if (width < 1) reject("A bit-vector has at least 1 bit.");
  return width <= MAX_WIDTH ? width : reject(`A bit-vector may have ${MAX_WIDTH} bits at most.`);
}

function readIndices(name: string, texts: readonly string[], amount: number, reject: Reject): number[] {
  if (texts.length === amount && texts.every((text) => /^\d{1,15}$/.test(text))) return texts.map(Number);
  if (amount === 0) return reject(`“${name}” takes no indices.`);
  return reject(`Expected (_ ${name}${" NUMBER".repeat(amount)}), with at most 15 digits in a number.`);
}

function readLiteral(table: TermTable, name: string, indices: readonly string[], reject: Reject): Term {
  if (name[0] !== "#") {
    const width = checkedWidth(readIndices(name, indices, 1, reject)[0], reject);
    return literal(table, BigInt(name.slice(2)), width);
  }
  if (!/^#(?:b[01]+|x[\da-fA-F]+)$/.test(name))
    reject("Expected binary digits after #b, or hexadecimal ones after #x.");
  const width = checkedWidth((name.length - 2) * (name[1] === "x" ? 4 : 1), reject);
  return literal(table, BigInt(`0${name.slice(1)}`), width);
}

function build(
  table: TermTable,
  written: string,
  texts: readonly string[],
  args: readonly Term[],
  reject: Reject,
): Term {
  const name = ALIASES.get(written) ?? written;
  const operator = BY_NAME.get(name);
  if (!operator)
    return args.length > 0
      ? reject("A bit-vector literal takes no arguments.")
      : readLiteral(table, name, texts, reject);
  const { arity, range } = operator;
  const indices = readIndices(written, texts, operator.indices ?? 0, reject);
  if (arity === "row" ? args.length < 1 : args.length !== arity)
    reject(`“${written}” takes ${arity === 1 ? "1 argument" : "2 arguments"}, but has ${args.length} here.`);
  for (const { sort } of args) {
    if (name === "int2bv" ? sort !== INT : !widthOf(sort))
      reject(
        `“${written}” takes ${name === "int2bv" ? "an Int" : "bit-vectors"}, but has a term of sort ${sort} here.`,
      );
    if (name !== "concat" && sort !== args[0].sort)
      reject(
        `“${written}” takes bit-vectors of one width, but has ${widthOf(args[0].sort)} and ${widthOf(sort)} bits here.`,
      );
  }
  if (name === "extract" && (indices[0] < indices[1] || indices[0] >= widthOf(args[0].sort)))
    reject(
      `“extract” takes the high bit and then the low one, from ${widthOf(args[0].sort) - 1} down to 0 here.`,
    );
  const head = indices.length > 0 ? `(_ ${name} ${indices.join(" ")})` : name;
  const apply = (operands: readonly Term[]): Term => {
    const widths = operands.map(({ sort }) => widthOf(sort));
    const sort = typeof range === "function" ? wordSort(checkedWidth(range(widths, indices), reject)) : range;
    return table.lowered(OP, head, operands, sort ?? operands[0].sort);
  };
  return arity === "row" ? args.reduce((left, right) => apply([left, right])) : apply(args);
}

/** A word's value is its unsigned numeral. */
const definitionFor = (width: number): SortDefinition => ({
  name: "BitVec",
  arity: 0,
  noun: "a bit-vector",
  defaultValue: "0",
  size: 2 ** width,
  fits: (value) => typeof value === "string" && /^\d+$/.test(value) && BigInt(value) >> BigInt(width) === 0n,
  smtlibValue: (value) => literalText(BigInt(value as string), width),
  textValue: (value) =>
    width > 16
      ? literalText(BigInt(value as string), width)
      : `#b${binary(BigInt(value as string), width)} (${value})`,
});

function meaning(term: Term, args: readonly Value[]): Value {
  const [name, indices] = headParts(term.name);
  const operator = BY_NAME.get(name);
  if (!operator) return String(literalValue(term));
  const [a, b = 0n] = args.map((arg) => BigInt(arg as string));
  const result = operator.meaning(a, b, widthOf(term.args[args.length - 1].sort), indices);
  if (typeof result === "boolean") return result;
  return String(term.sort === INT ? result : wrap(result, widthOf(term.sort)));
}

export const WORDS: Required<Omit<LoweredSignature, "lower" | "pieces" | "textbook">> = {
  op: OP,
  readSort: (name, indices, reject) =>
    name === "BitVec" ? wordSort(checkedWidth(readIndices(name, indices, 1, reject)[0], reject)) : undefined,
  definitionOf: (sort) => (widthOf(sort) ? definitionFor(widthOf(sort)) : undefined),
  reads: (name, isIndexed) =>
    BY_NAME.has(name) || ALIASES.has(name) || (isIndexed ? /^bv\d+$/ : /^#[bx]/).test(name),
  build,
  meaning,
};
