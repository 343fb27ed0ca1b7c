/** A sort, spelled as in SMT-LIB. */
export type Sort = string;

export const BOOL: Sort = "Bool";

/** `=` has two arguments, and on Bool it is ↔. `=>` and `xor` have two, `and` and `or` any number. */
export type Operator = "true" | "false" | "not" | "and" | "or" | "=>" | "xor" | "=" | "ite";

/**
 * A node of a shared term graph. Terms are plain data, so they can be sent to a worker.
 * Arguments have lower ids than their parents, so a loop over ids needs no recursion.
 */
export interface Term {
  readonly id: number;
  /** `apply` is an uninterpreted function, predicate or constant. */
  readonly op: Operator | "apply";
  /** The symbol's name, or the operator. */
  readonly name: string;
  readonly args: readonly Term[];
  readonly sort: Sort;
}

export interface FunctionSymbol {
  readonly name: string;
  readonly domain: readonly Sort[];
  readonly range: Sort;
}

export const isConstant = (term: Term): boolean => term.op === "apply" && term.args.length === 0;

/** Makes each term once, so that equal terms are the same object. Callers check the sorts. */
export class TermTable {
  readonly terms: Term[] = [];
  private readonly byKey = new Map<string, Term>();

  /** Goes on from the terms of another table, which stays as it is. */
  constructor(terms: readonly Term[] = []) {
    for (const term of terms) {
      this.terms.push(term);
      this.byKey.set(keyOf(term.op, term.name, term.args, term.sort), term);
    }
  }

  apply(name: string, args: readonly Term[], sort: Sort): Term {
    return this.intern("apply", name, args, sort);
  }

  /** `a = b` and `b = a` are one term, written as it was first seen. */
  build(op: Operator, args: readonly Term[] = []): Term {
    return this.intern(op, op, args, op === "ite" ? args[1].sort : BOOL);
  }

  private intern(op: Term["op"], name: string, args: readonly Term[], sort: Sort): Term {
    const key = keyOf(op, name, args, sort);
    const known = this.byKey.get(key);
    if (known) return known;
    const term: Term = { id: this.terms.length, op, name, args, sort };
    this.terms.push(term);
    this.byKey.set(key, term);
    return term;
  }
}

function keyOf(op: Term["op"], name: string, args: readonly Term[], sort: Sort): string {
  if (op === "=") return `=${Math.min(args[0].id, args[1].id)},${Math.max(args[0].id, args[1].id)}`;
  let key = op === "apply" ? `${name.length}:${name}${sort.length}:${sort}` : op;
  for (const arg of args) key += `,${arg.id}`;
  return key;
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
