import type { Model } from "./model.ts";
import type { Piece } from "./print-arithmetic.ts";
import type { SortDefinition } from "./signature.ts";
import type { Sort, Term, TermTable } from "./term.ts";
import type { Value } from "./value.ts";

/** The `op` of all terms of one lowered signature. Their `name` is the SMT-LIB head, such as `(_ extract 3 0)`. */
export type LoweredOperator = `@${string}`;

/** Ends the reading or the encoding with this message. */
export type Reject = (message: string) => never;

/**
 * Symbols that no solver sees, because their terms are rewritten before the encoding. Unlike a `Signature`, it may
 * have indexed sorts and operators, and literals. theories/lowered.ts lists them, and comes with the readers.
 */
export interface LoweredSignature {
  readonly op: LoweredOperator;
  /** The sort `(_ NAME INDEX …)`, if the name is its own. */
  readSort?(name: string, indices: readonly string[], reject: Reject): Sort | undefined;
  /** For its own sorts, which start with `(_ `. One that a script declares spells out its declaration. */
  definitionOf?(sort: Sort): SortDefinition | undefined;
  /** Whether it reads this operator, or this literal such as `#b01`. A script's own declaration comes first. */
  reads?(name: string, isIndexed: boolean): boolean;
  /** Checks the indices and the sorts, and makes the term with `table.lowered`. */
  build?(
    table: TermTable,
    name: string,
    indices: readonly string[],
    args: readonly Term[],
    reject: Reject,
  ): Term;
  meaning(term: Term, args: readonly Value[]): Value;
  /** In textbook notation. Without it, a term is printed as a call. */
  pieces?(term: Term): Piece[] | undefined;
  readonly textbook?: TextbookReader;
  /** Called if a term has its `op` or one of its sorts. The result has neither. */
  lower(assertions: readonly Term[], context: LoweringContext): Lowering;
}

/** Reads whole texts in a notation of the signature's own. */
export interface TextbookReader {
  takes(text: string): boolean;
  read(text: string, table: TermTable, fail: (offset: number, message: string) => never): Statements;
}

export interface Statements {
  readonly assertions: Term[];
  /** Each term is a number, and `text` is how it was written. */
  readonly objectives: { direction: "minimize" | "maximize"; term: Term; text: string }[];
}

export interface LoweringContext {
  readonly table: TermTable;
  /** Takes a name for a new symbol: this one, or this with primes if it is in use. */
  claimName(wanted: string): string;
  readonly reject: Reject;
}

export interface Lowering {
  /** One for each of the given assertions, in order, and then any that the new symbols need. */
  readonly assertions: readonly Term[];
  /** From a model of these assertions to one of the given ones. */
  restore(model: Model): Model;
  /** For a picture: the first terms that became rows of formulas, each with its row. */
  parts?(atMost: number): Map<Term, readonly Term[]>;
}

/** By `op`, in the order of lowering. Empty until theories/lowered.ts is loaded. */
export const LOWERED = new Map<string, LoweredSignature>();

/** The `op` of the signature that has this sort, if one has. */
export const operatorOf = (sort: Sort): LoweredOperator | undefined =>
  [...LOWERED].find(([, signature]) => signature.definitionOf?.(sort))?.[0] as LoweredOperator | undefined;
