import { count } from "../../logic/print.ts";
import {
  BOOL,
  type FunctionSymbol,
  INT,
  isNumeric,
  type Sort,
  type Term,
  TermTable,
} from "../../logic/term.ts";
import { Builder } from "../builder.ts";
import { MAX_DEPTH, MAX_NAME_LENGTH } from "../limits.ts";
import { fail, quote, refuse } from "../source.ts";
import { type Expression, headOf, nameOf } from "./expression.ts";
import { featureOf } from "./features.ts";
import { printSmtSymbol } from "./print.ts";

/** A declared symbol, a defined constant with its `value`, or a defined function with its `macro`. */
export interface Entry extends FunctionSymbol {
  readonly value?: Term;
  readonly macro?: Macro;
}

export interface Macro {
  readonly parameters: readonly string[];
  readonly body: Expression;
  /** By the ids of the arguments, so that definitions built on each other do not unfold exponentially. */
  readonly expansions: Map<string, Term>;
}

/** A declared sort, or a defined one with its `body`. */
interface SortEntry {
  readonly arity: number;
  readonly parameters?: readonly string[];
  readonly body?: Expression;
}

/** A script may declare its own sorts of these names. */
const COLLECTIONS: ReadonlyMap<string, SortEntry> = new Map([
  ["Array", { arity: 2 }],
  ["Set", { arity: 1 }],
]);

const isBuiltIn = (sort: Sort): boolean => sort === BOOL || isNumeric(sort);

/** The sorts and symbols that are declared at one point of a script. */
export class Scope {
  readonly builder = new Builder(new TermTable());
  readonly symbols = new Map<string, Entry | undefined>();
  /** In a logic of the reals alone, 1 is a Real. */
  numeralSort: Sort = INT;
  private readonly sorts = new Map<string, SortEntry | undefined>();
  private readonly additions: [Map<string, unknown>, string][] = [];

  get size(): number {
    return this.additions.length;
  }

  /** Forgets all but the first `size` declarations. */
  truncate(size: number): void {
    // Deleting and adding one key again and again takes quadratic time in a large Map of V8.
    for (const [table, name] of this.additions.splice(size)) table.set(name, undefined);
  }

  addSymbol(at: Expression, entry: Entry): void {
    this.add(this.symbols, at, entry);
  }

  addSort(at: Expression, entry: SortEntry): void {
    if (isBuiltIn(at.text)) fail(at, `The sort ${at.text} is built in.`);
    this.add(this.sorts, at, entry);
  }

  private add<Value>(table: Map<string, Value>, at: Expression, value: Value): void {
    const name = nameOf(at);
    if (table.get(name)) fail(at, `${quote(name)} is already declared.`);
    table.set(name, value);
    this.additions.push([table, name]);
  }

  readSort(expression: Expression, parameters?: ReadonlyMap<string, Sort>, depth = 0): Sort {
    if (depth > MAX_DEPTH) fail(expression, `Sorts may be nested ${MAX_DEPTH} deep at most.`);
    if (parameters) this.builder.expand(expression, 1);
    const isIndexed = headOf(expression) === "_";
    const [head = expression, ...rest] = expression.items.slice(isIndexed ? 1 : 0);
    const name = nameOf(head);
    const known = parameters?.get(name) ?? (isBuiltIn(name) ? name : undefined);
    if (known !== undefined && head === expression) return known;

    const own = this.sorts.get(name);
    const entry = own ?? COLLECTIONS.get(name);
    if (!entry) refuse(expression, featureOf(name) ?? fail(head, `The sort ${quote(name)} is not declared.`));
    const args = rest.map((arg) => this.readSort(arg, parameters, depth + 1));
    if (args.length !== entry.arity) {
      fail(expression, `The sort ${quote(name)} takes ${count(entry.arity, "argument")}.`);
    }
    if (entry.body) {
      return this.readSort(entry.body, new Map(entry.parameters?.map((key, i) => [key, args[i]])), depth + 1);
    }
    // The bars keep a script's own (Set U) apart from the theory's.
    const symbol = own && args.length > 0 && COLLECTIONS.has(name) ? `|${name}|` : printSmtSymbol(name);
    const sort = args.length > 0 ? `(${symbol} ${args.join(" ")})` : symbol;
    return sort.length <= MAX_NAME_LENGTH
      ? sort
      : fail(expression, "This sort is too long when written out.");
  }
}
