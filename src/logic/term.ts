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

/** The integers in a slot of a TermTable. */
const SLOT = 2;
const NO_SLOTS = new Int32Array(0);

/** Makes each term once, so that equal terms are the same object. Callers check the sorts. */
export class TermTable {
  readonly terms: Term[];
  /** Open addressing. A slot has one more than a term's id, or 0 if it is free, and then that term's hash. */
  private slots = NO_SLOTS;
  /** How many of the terms have a slot. A table that makes no term needs none. */
  private indexed = 0;

  /** Goes on from the terms of another table, which stays as it is. */
  constructor(terms: readonly Term[] = []) {
    this.terms = terms.slice();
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
    const { terms } = this;
    if (this.indexed < terms.length || SLOT * 2 * terms.length >= this.slots.length) this.makeRoom();
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = hashOf(op, name, args);
    let slot = (SLOT * hash) & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot + 1] !== hash) continue;
      const known = terms[slots[slot] - 1];
      if (known.op === op && known.name === name && known.sort === sort && hasArgs(known, args)) return known;
    }
    const term: Term = { id: terms.length, op, name, args, sort };
    this.indexed = terms.push(term);
    slots[slot] = this.indexed;
    slots[slot + 1] = hash;
    return term;
  }

  /** Gives every term a slot, and leaves more than half of the slots free. */
  private makeRoom(): void {
    const { terms, slots: old } = this;
    const slots = new Int32Array((SLOT * 2) << (32 - Math.clz32(terms.length | 7)));
    for (let slot = 0; slot < old.length; slot += SLOT)
      if (old[slot] !== 0) place(slots, old[slot], old[slot + 1]);
    for (let id = this.indexed; id < terms.length; id++)
      place(slots, id + 1, hashOf(terms[id].op, terms[id].name, terms[id].args));
    this.slots = slots;
    this.indexed = terms.length;
  }
}

function sortOf(op: Operator, args: readonly Term[]): Sort {
  switch (op) {
    case "not":
    case "and":
    case "or":
    case "=":
      return BOOL;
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

function place(slots: Int32Array, entry: number, hash: number): void {
  const mask = slots.length - 1;
  let slot = (SLOT * hash) & mask;
  while (slots[slot] !== 0) slot = (slot + SLOT) & mask;
  slots[slot] = entry;
  slots[slot + 1] = hash;
}

const GOLDEN = 0x9e3779b1 | 0;

function hashOf(op: Term["op"], name: string, args: readonly Term[]): number {
  let hash = 0;
  if (op === "=") {
    const left = args[0].id;
    const right = args[1].id;
    hash = Math.imul(Math.min(left, right), GOLDEN) ^ Math.max(left, right);
  } else {
    for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), GOLDEN);
    for (let i = 0; i < args.length; i++) hash = Math.imul((hash ^ (hash >>> 15)) + args[i].id, GOLDEN);
  }
  // Browsers keep 31 bits without boxing them.
  return scramble(hash) >>> 3;
}

function hasArgs({ op, args: own }: Term, args: readonly Term[]): boolean {
  if (op === "=" && own[0].id === args[1].id) return own[1].id === args[0].id;
  if (own.length !== args.length) return false;
  for (let i = 0; i < own.length; i++) if (own[i].id !== args[i].id) return false;
  return true;
}

/** The roots, which are of one table, and everything below them, each once, arguments first. */
export function subtermsOf(roots: Iterable<Term>): Term[] {
  const seen = new Set<Term>(roots);
  let highest = 0;
  for (const root of seen) highest = Math.max(highest, root.id);
  for (const term of seen) {
    if (seen.size > 64 + highest / 64) return subtermsByIds(seen, highest);
    for (const arg of term.args) seen.add(arg);
  }
  return [...seen].sort((a, b) => a.id - b.id);
}

/** The same in one sweep over the ids, which is faster unless few of them are reached. */
function subtermsByIds(roots: Set<Term>, highest: number): Term[] {
  const byId = new Array<Term | undefined>(highest + 1);
  for (const root of roots) byId[root.id] = root;
  const found: Term[] = [];
  for (let id = highest; id >= 0; id--) {
    const term = byId[id];
    if (term === undefined) continue;
    found.push(term);
    for (let i = 0; i < term.args.length; i++) byId[term.args[i].id] = term.args[i];
  }
  return found.reverse();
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
