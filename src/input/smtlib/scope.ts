import { count } from "../../logic/print.ts";
import { definitionOf, SORTS, sortFrom } from "../../logic/sort.ts";
import {
  BOOL,
  type FunctionSymbol,
  INT,
  isNumeric,
  type Sort,
  type Term,
  TermTable,
} from "../../logic/term.ts";
import { LOWERED_SIGNATURES } from "../../theories/lowered.ts";
import { Builder } from "../builder.ts";
import type { WrittenTerm } from "../input.ts";
import { MAX_DEPTH, MAX_NAME_LENGTH } from "../limits.ts";
import { fail, quote, refuse } from "../source.ts";
import { type Expression, headOf, nameOf } from "./expression.ts";
import { featureOf } from "./features.ts";
import { sortHint } from "./hints.ts";
import { printSmtSymbol } from "./print.ts";
import type { SharedList } from "./shared-list.ts";

/** A declared symbol, a defined constant with its `value`, or a defined function with its `macro`. */
export interface ScopeEntry extends FunctionSymbol {
  readonly value?: Term;
  readonly macro?: Macro;
  /** The value comes from a definition, and not from `:named`. */
  readonly isDefined?: boolean;
}

export interface Macro {
  readonly parameters: readonly string[];
  readonly body: Expression;
  /** By the ids of the arguments, so that definitions built on each other do not unfold exponentially. */
  readonly expansions: Map<string, Term>;
  /** The size of the scope at the definition. */
  readonly horizon: number;
}

/** A declared sort, or a defined one with its `body`. */
interface SortEntry {
  readonly arity: number;
  /** What the name stands for, if a lowered signature gives it a meaning. */
  readonly sort?: Sort;
  readonly parameters?: readonly string[];
  readonly body?: Expression;
  /** The size of the scope at the definition. */
  readonly horizon?: number;
}

/** Entries by name, each with its place among all declarations. A name that was taken back keeps its key. */
type Table<Value> = Map<string, { readonly value: Value; readonly index: number } | undefined>;

export const TAKEN_BACK = " Its declaration ended with a pop or a reset.";

const isBuiltIn = (sort: Sort): boolean => sort === BOOL || isNumeric(sort);

/** The sorts and symbols that are declared at one point of a script. */
export class Scope {
  builder = new Builder(new TermTable());
  /** In a logic of the reals alone, 1 is a Real. */
  numeralSort: Sort = INT;
  /** Hides the declarations from this index on, so that a later one cannot change what a definition means. */
  horizon = Infinity;
  private readonly symbols: Table<ScopeEntry> = new Map();
  private readonly sorts: Table<SortEntry> = new Map();
  private readonly additions: [table: Map<string, unknown>, name: string, isFirstUse: boolean][] = [];
  /** The formulas that have a name from `:named`, each with the index of its declaration. */
  namedFormulas: SharedList<WrittenTerm & { readonly index: number }>;

  get size(): number {
    return this.additions.length;
  }

  /** Forgets all but the first `size` declarations. */
  truncate(size: number): void {
    // Deleting and adding one key again and again takes quadratic time in a large Map of V8.
    for (const [table, name] of this.additions.splice(size)) table.set(name, undefined);
    while (this.namedFormulas && this.namedFormulas.item.index >= size)
      this.namedFormulas = this.namedFormulas.earlier;
  }

  /** Undoes a command that failed, which started at this size. Unlike a pop, it leaves no trace of the names. */
  takeBack(size: number): void {
    const added = this.additions.slice(size);
    this.truncate(size);
    for (const [table, name, isFirstUse] of added) if (isFirstUse) table.delete(name);
    this.horizon = Infinity;
  }

  renewBuilder(): void {
    this.builder = new Builder(this.builder.table);
  }

  symbol(name: string): ScopeEntry | undefined {
    return this.find(this.symbols, name);
  }

  /** Whether a symbol that is not declared now has been before. */
  hadSymbol(name: string): boolean {
    return this.symbols.has(name);
  }

  private find<Value>(table: Table<Value>, name: string): Value | undefined {
    const found = table.get(name);
    return found && found.index < this.horizon ? found.value : undefined;
  }

  addSymbol(at: Expression, entry: ScopeEntry): void {
    this.add(this.symbols, at, entry);
    if (entry.value?.sort !== BOOL || entry.isDefined) return;
    const item = { term: entry.value, text: entry.name, index: this.size - 1 };
    this.namedFormulas = { item, earlier: this.namedFormulas };
  }

  addSort(at: Expression, entry: SortEntry): void {
    if (isBuiltIn(at.text)) fail(at, `The sort ${at.text} is built in.`);
    this.add(this.sorts, at, entry);
  }

  private add<Value>(table: Table<Value>, at: Expression, value: Value): void {
    const name = nameOf(at);
    if (table.get(name)) fail(at, `${quote(name)} is already declared.`);
    const index = this.size;
    this.additions.push([table, name, !table.has(name)]);
    table.set(name, { value, index });
  }

  readSort(expression: Expression, parameters?: ReadonlyMap<string, Sort>, depth = 0): Sort {
    if (depth > MAX_DEPTH) fail(expression, `Sorts may be nested ${MAX_DEPTH} deep at most.`);
    if (parameters) this.builder.expand(expression, 1);
    const isIndexed = headOf(expression) === "_";
    const [head = expression, ...rest] = expression.items.slice(isIndexed ? 1 : 0);
    const name = nameOf(head);
    const known = parameters?.get(name) ?? (isBuiltIn(name) ? name : undefined);
    if (known !== undefined && head === expression) return known;

    for (const signature of isIndexed ? LOWERED_SIGNATURES : []) {
      const indices = rest.map(({ text }) => text);
      const sort = signature.readSort?.(name, indices, (message) => fail(expression, message));
      if (sort) return sort;
    }
    const own = this.find(this.sorts, name);
    const entry: SortEntry | undefined = own ?? SORTS.get(name);
    if (!entry) {
      const hint = this.sorts.has(name) ? TAKEN_BACK : sortHint(name);
      refuse(expression, featureOf(name) ?? fail(head, `The sort ${quote(name)} is not declared.${hint}`));
    }
    const args = rest.map((arg) => this.readSort(arg, parameters, depth + 1));
    if (args.length !== entry.arity) {
      fail(expression, `The sort ${quote(name)} takes ${count(entry.arity, "argument")}.`);
    }
    if (entry.sort) return entry.sort;
    if (entry.body) {
      const { horizon } = this;
      this.horizon = entry.horizon ?? horizon;
      const sort = this.readSort(
        entry.body,
        new Map(entry.parameters?.map((key, i) => [key, args[i]])),
        depth + 1,
      );
      this.horizon = horizon;
      return sort;
    }
    // The bars keep a script's own (Set U) apart from the theory's.
    const symbol = own && definitionOf(sortFrom(name, args)) ? `|${name}|` : printSmtSymbol(name);
    const sort = sortFrom(symbol, args);
    return sort.length <= MAX_NAME_LENGTH
      ? sort
      : fail(expression, "This sort is too long when written out.");
  }
}
