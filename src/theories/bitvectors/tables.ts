import type { Lowering, LoweringContext } from "../../logic/lowered.ts";
import { defaultValue, evaluate, type Model, rowKey } from "../../logic/model.ts";
import { subscript } from "../../logic/print.ts";
import { elementSortOf, indexSortOf, parametersOf } from "../../logic/sort.ts";
import { isConstant, type Sort, subtermsOf, type Term } from "../../logic/term.ts";
import { tableValue } from "../../logic/value.ts";
import { isArraySort } from "../arrays/signature.ts";
import { literal, literalValue, widthOf } from "./signature.ts";

const MAX_PAIRS = 200_000;

/** Arrays that are compared, and whose indexes have at most so many bits, get a constant for every index. */
const MAX_LISTED_WIDTH = 6;

const hasWords = (sort: Sort): boolean => widthOf(sort) > 0 || parametersOf(sort).some(hasWords);

export const isWordArray = (sort: Sort): boolean => isArraySort(sort) && hasWords(sort);

const areApart = (a: Term, b: Term): boolean =>
  a !== b && literalValue(a) !== undefined && literalValue(b) !== undefined;

/** A new constant stands for a function, or an array, at these arguments. */
interface Cell {
  readonly args: readonly Term[];
  readonly constant: Term;
}

class Tables {
  readonly sideConditions: Term[] = [];
  /** By the symbol's name, and then by its application. */
  private readonly cells = new Map<string, Map<Term, Cell>>();
  private readonly reads = new Map<Term, Term>();
  /** By the sort of the array. */
  private readonly indexes = new Map<Sort, Set<Term>>();
  private readonly equations = new Map<Term, Term>();
  /** By the sort of a constant array that is compared: an index that stands for all that are not in use. */
  private readonly untouched = new Map<Sort, Term>();
  private pairs = 0;

  /** All the indexes of some sorts of arrays. */
  private readonly listed = new Map<Sort, readonly Term[]>();

  constructor(
    terms: readonly Term[],
    private readonly context: LoweringContext,
  ) {
    for (const { op, args } of terms) {
      const width = op === "=" && isWordArray(args[0].sort) ? widthOf(indexSortOf(args[0].sort)) : 0;
      if (width === 0 || width > MAX_LISTED_WIDTH) continue;
      this.listed.set(
        args[0].sort,
        Array.from({ length: 2 ** width }, (_, i) => literal(context.table, BigInt(i), width)),
      );
    }
  }

  /** Precondition: the arguments are results of this. */
  visit(term: Term): Term {
    const { op, args, sort } = term;
    const { table, reject } = this.context;
    const parts = parametersOf(sort);
    if (parts.some(hasWords) && (!isArraySort(sort) || parts.some((part) => parametersOf(part).length > 0)))
      reject(`Bit-vectors in sets and in nested arrays are not supported, as in ${sort}.`);
    if (op === "apply" && args.length > 0 && [term, ...args].some((each) => hasWords(each.sort))) {
      if ([term, ...args].some((each) => isWordArray(each.sort)))
        reject(
          `A function that takes or gives an array of bit-vectors is not supported, as “${term.name}” does.`,
        );
      return this.cell(term.name, term, args);
    }
    if (args.length === 0 || !isWordArray(args[0].sort)) return term;
    if (op === "=") return args[0] === args[1] ? table.build("true") : this.equation(term);
    this.indexesOf(args[0].sort).add(args[1]);
    return op === "select" ? this.read(args[0], args[1]) : term;
  }

  private indexesOf(sort: Sort): Set<Term> {
    const indexes = this.indexes.get(sort) ?? new Set();
    this.indexes.set(sort, indexes);
    return indexes;
  }

  private fresh(stem: string, number: number, sort: Sort): Term {
    const { table, claimName } = this.context;
    return table.apply(claimName(stem + subscript(number)), [], sort);
  }

  private require(premises: readonly Term[], left: Term, right: Term): void {
    const { table, reject } = this.context;
    if (++this.pairs > MAX_PAIRS)
      reject("These functions and arrays of bit-vectors need more than the limit of 200,000 comparisons.");
    this.sideConditions.push(
      table.build("=>", [table.build("and", premises), table.build("=", [left, right])]),
    );
  }

  /** Ackermann's reduction: equal arguments give equal values. */
  private cell(name: string, application: Term, args: readonly Term[]): Term {
    const cells = this.cells.get(name) ?? new Map<Term, Cell>();
    const known = cells.get(application);
    if (known) return known.constant;
    const constant = this.fresh(name, cells.size + 1, application.sort);
    for (const other of cells.values()) {
      if (args.some((arg, i) => areApart(arg, other.args[i]))) continue;
      const premises = args.map((arg, i) => this.context.table.build("=", [arg, other.args[i]]));
      this.require(premises, constant, other.constant);
    }
    this.cells.set(name, cells.set(application, { args, constant }));
    return constant;
  }

  /** Reads through writes and choices, down to the arrays that have names. */
  private read(root: Term, index: Term): Term {
    const { table } = this.context;
    const keyFor = (array: Term): Term => table.build("select", [array, index]);
    const held = (array: Term): Term => this.reads.get(keyFor(array)) as Term;
    const readTop = (array: Term): Term => {
      const [first, second, third] = array.args;
      const listed = this.listed.get(array.sort);
      if (isConstant(array) && listed && literalValue(index) === undefined)
        return listed.reduce(
          (rest, at) => table.build("ite", [table.build("=", [at, index]), this.read(array, at), rest]),
          this.read(array, listed[0]),
        );
      if (isConstant(array)) return this.cell(array.name, keyFor(array), [index]);
      if (array.op === "ite") return table.build("ite", [first, held(second), held(third)]);
      // What is left, but for a write, is a constant array.
      if (array.op !== "store") return first;
      if (second === index) return third;
      if (areApart(second, index)) return held(first);
      return table.build("ite", [table.build("=", [second, index]), third, held(first)]);
    };
    const todo = [root];
    for (let array = todo.at(-1); array; array = todo.at(-1)) {
      const isHit = array.op === "store" && array.args[1] === index;
      const missing = isHit ? undefined : array.args.find((arg) => arg.sort === root.sort && !held(arg));
      if (missing) todo.push(missing);
      else this.reads.set(keyFor(array), readTop(todo.pop() as Term));
    }
    return held(root);
  }

  /** Two arrays are equal if they agree at a new index, which is where they differ if they do. */
  private equation(term: Term): Term {
    const known = this.equations.get(term);
    if (known) return known;
    const { table } = this.context;
    const { sort } = term.args[0];
    const agreesAt = (index: Term): Term =>
      table.build(
        "=",
        term.args.map((array) => this.read(array, index)),
      );
    const listed = this.listed.get(sort);
    if (listed) return table.build("and", listed.map(agreesAt));
    const isFilled = (array: Term): boolean => array.sort === sort && array.args.length === 1;
    if (!this.untouched.has(sort) && subtermsOf(term.args).some(isFilled))
      this.untouched.set(sort, this.fresh("elsewhere", this.untouched.size + 1, indexSortOf(sort)));
    const witness = this.fresh("index", this.equations.size + 1, indexSortOf(sort));
    this.indexesOf(sort).add(witness);
    const agrees = agreesAt(witness);
    this.equations.set(term, agrees);
    return agrees;
  }

  /** Equal arrays agree at every index in use. At all others, a model gives each array one element. */
  finish(): void {
    const { table, reject } = this.context;
    for (const [sort, elsewhere] of this.untouched) {
      const indexes = this.indexesOf(sort);
      if (widthOf(elsewhere.sort) > 0 && indexes.size >= 2 ** widthOf(elsewhere.sort))
        reject(`A constant array is compared, and there are as many indexes in use as ${sort} has.`);
      for (const index of indexes)
        this.sideConditions.push(table.build("not", [table.build("=", [elsewhere, index])]));
      indexes.add(elsewhere);
    }
    for (const [{ args }, agrees] of this.equations)
      for (const index of this.indexesOf(args[0].sort))
        this.require([agrees], this.read(args[0], index), this.read(args[1], index));
  }

  restore(model: Model): Model {
    const all = [...this.cells.values()].flatMap((cells) => [...cells.values()]);
    const values = evaluate(subtermsOf(all.flatMap(({ args, constant }) => [...args, constant])), model);
    const restored = new Map(model);
    for (const [name, cells] of this.cells) {
      const rows = [...cells.values()].map(({ args, constant }) => ({
        args: args.map(({ id }) => values[id]),
        value: values[constant.id],
      }));
      const [{ op, args }] = cells.keys();
      if (op === "select") {
        const entries = rows.map((row) => [row.args[0], row.value] as const);
        const { sort } = args[0];
        const elsewhere = [...cells.values()].findIndex((cell) => cell.args[0] === this.untouched.get(sort));
        const value = tableValue(entries, defaultValue(elementSortOf(sort)), rows[elsewhere]?.value);
        restored.set(name, { rows: [{ args: [], value }] });
      } else restored.set(name, { rows: [...new Map(rows.map((row) => [rowKey(row.args), row])).values()] });
    }
    return restored;
  }
}

/** Replaces the functions and arrays that take or give words by constants. */
export function withoutTables(assertions: readonly Term[], context: LoweringContext): Lowering {
  const tables = new Tables(subtermsOf(assertions), context);
  const results = new Map<Term, Term>();
  const resultOf = (term: Term): Term => results.get(term) as Term;
  for (const term of subtermsOf(assertions))
    results.set(term, tables.visit(context.table.withArgs(term, term.args.map(resultOf))));
  tables.finish();
  return {
    assertions: assertions.map(resultOf).concat(tables.sideConditions),
    restore: (model) => tables.restore(model),
  };
}
