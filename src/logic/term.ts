import type { Arithmetic, Relation } from "../theories/signatures.ts";
import { scramble } from "./clause.ts";
import type { LoweredOperator } from "./lowered.ts";
import type { Numeral } from "./number.ts";
import { OPERATORS, sortFor, type TheoryOperator } from "./operators.ts";

/** A sort, spelled as in SMT-LIB. sort.ts takes apart those of the signatures. */
export type Sort = string;

export const BOOL: Sort = "Bool";
export const INT: Sort = "Int";
export const REAL: Sort = "Real";

export const isNumeric = (sort: Sort): boolean => sort === INT || sort === REAL;

/** `=` has two arguments, and on Bool it is ↔. `=>` and `xor` have two, `and` and `or` any number. */
export type Connective = "true" | "false" | "not" | "and" | "or" | "=>" | "xor" | "=" | "ite";

export type { Arithmetic, Relation };

export type Operator = Connective | Relation | Arithmetic | TheoryOperator;

/**
 * A node of a shared term graph. Terms are plain data, so they can be sent to a worker.
 * Arguments have lower ids than their parents, so a loop over ids needs no recursion.
 */
export interface Term {
  readonly id: number;
  /** `apply` is an uninterpreted function, predicate or constant. */
  readonly op: Operator | LoweredOperator | "apply" | "number";
  /** The symbol's name, the numeral, or the operator. */
  readonly name: string;
  readonly args: readonly Term[];
  readonly sort: Sort;
}

export interface FunctionSymbol {
  readonly name: string;
  readonly domain: readonly Sort[];
  readonly range: Sort;
}

/** As against ↔, which is `=` between formulas. */
export const isEquation = ({ op, args }: Term): boolean => op === "=" && args[0].sort !== BOOL;

export const isConstant = (term: Term): boolean => term.op === "apply" && term.args.length === 0;

/** Makes each term once, so that equal terms are the same object. Callers check the sorts. */
export class TermTable {
  readonly terms: Term[];
  /** Open addressing: one more than a term's id, or 0 for a free slot. Never more than half full. */
  private slots: Int32Array;

  /** Goes on from the terms of another table, which stays as it is. */
  constructor(terms: readonly Term[] = []) {
    this.terms = terms.slice();
    this.slots = slotsFor(this.terms);
  }

  apply(name: string, args: readonly Term[], sort: Sort): Term {
    return this.intern("apply", name, args, sort);
  }

  /** `a = b` and `b = a` are one term, written as it was first seen. */
  build(op: Operator, args: readonly Term[] = []): Term {
    return this.intern(op, op, args, sortOf(op, args));
  }

  number(numeral: Numeral, sort: Sort): Term {
    return this.intern("number", numeral, [], sort);
  }

  /** An operator without arguments, such as ∅. `build` cannot make it, since no argument tells its sort. */
  constant(op: Operator, sort: Sort): Term {
    return this.intern(op, op, [], sort);
  }

  /** An operator or a literal of a lowered signature. */
  lowered(op: LoweredOperator, name: string, args: readonly Term[], sort: Sort): Term {
    return this.intern(op, name, args, sort);
  }

  /** The same symbol or operator over other arguments of the same sorts. */
  withArgs({ op, name, sort }: Term, args: readonly Term[]): Term {
    return this.intern(op, name, args, sort);
  }

  private intern(op: Term["op"], name: string, args: readonly Term[], sort: Sort): Term {
    const { terms, slots } = this;
    const mask = slots.length - 1;
    let slot = hashOf(op, name, args) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const known = terms[slots[slot] - 1];
      if (known.op === op && known.name === name && known.sort === sort && hasArgs(known, args)) return known;
    }
    const term: Term = { id: terms.length, op, name, args, sort };
    slots[slot] = terms.push(term);
    if (2 * terms.length > slots.length) this.slots = slotsFor(terms);
    return term;
  }
}

function sortOf(op: Operator, args: readonly Term[]): Sort {
  switch (op) {
    case "ite":
      return args[1].sort;
    case "to_real":
      return REAL;
    case "to_int":
    case "div":
    case "mod":
      return INT;
    case "+":
    case "-":
    case "*":
    case "abs":
      return args[0].sort;
    default: {
      const operator = OPERATORS.get(op);
      return operator ? sortFor(operator, operator.range, args[operator.principal]?.sort) : BOOL;
    }
  }
}

function slotsFor(terms: readonly Term[]): Int32Array {
  const slots = new Int32Array(4 << (32 - Math.clz32(terms.length)));
  const mask = slots.length - 1;
  for (let id = 0; id < terms.length; id++) {
    let slot = hashOf(terms[id].op, terms[id].name, terms[id].args) & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = id + 1;
  }
  return slots;
}

function hashOf(op: Term["op"], name: string, args: readonly Term[]): number {
  if (op === "=") return scramble((scramble(args[0].id) + scramble(args[1].id)) | 0);
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  for (let i = 0; i < args.length; i++) hash = scramble(hash ^ args[i].id);
  return scramble(hash);
}

function hasArgs({ op, args: own }: Term, args: readonly Term[]): boolean {
  if (op === "=" && own[0].id === args[1].id) return own[1].id === args[0].id;
  if (own.length !== args.length) return false;
  for (let i = 0; i < own.length; i++) if (own[i].id !== args[i].id) return false;
  return true;
}

/** The roots and everything below them, each once, arguments first. */
export function subtermsOf(roots: Iterable<Term>): Term[] {
  const seen = new Set<Term>(roots);
  for (const term of seen) for (const arg of term.args) seen.add(arg);
  return [...seen].sort((a, b) => a.id - b.id);
}

/** The uninterpreted symbols that the terms apply, in order of first use. */
export function symbolsOf(terms: Iterable<Term>): FunctionSymbol[] {
  const symbols = new Map<string, FunctionSymbol>();
  for (const { op, name, args, sort } of terms) {
    if (op === "apply" && !symbols.has(name)) {
      symbols.set(name, { name, domain: args.map((arg) => arg.sort), range: sort });
    }
  }
  return [...symbols.values()];
}
