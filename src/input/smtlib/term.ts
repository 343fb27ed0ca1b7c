import { count } from "../../logic/print.ts";
import { BOOL, type Sort, type Term } from "../../logic/term.ts";
import type { Connective } from "../builder.ts";
import { excerpt, fail, quote, refuse } from "../source.ts";
import { bindingsOf, type Expression, headOf, isSymbol, nameOf, partsOf } from "./expression.ts";
import { featureOf, isLinear } from "./features.ts";
import { ANY_SORT, type Entry, type Macro, type Scope } from "./scope.ts";

type Usage = readonly [op: Connective, leastArguments: number, mostArguments: number];

/** `implies` and `iff` are z3's. */
const CONNECTIVES = new Map<string, Usage>([
  ["true", ["true", 0, 0]],
  ["false", ["false", 0, 0]],
  ["not", ["not", 1, 1]],
  ["and", ["and", 0, Infinity]],
  ["or", ["or", 0, Infinity]],
  ["=>", ["=>", 2, Infinity]],
  ["implies", ["=>", 2, Infinity]],
  ["xor", ["xor", 1, Infinity]],
  ["=", ["=", 2, Infinity]],
  ["iff", ["=", 2, 2]],
  ["distinct", ["distinct", 1, Infinity]],
  ["ite", ["ite", 3, 3]],
]);

/** Unquoted, these always have their own meaning. */
export const isCoreWord = (name: string): boolean => CONNECTIVES.get(name)?.[0] === name;

/** A term of which only the sort is known. It never enters the table. */
const standIn = (sort: Sort): Term => ({ id: -1, op: "apply", name: "", args: [], sort });

const FIXED_NUMBER = standIn(ANY_SORT);

export function expectSort(at: Expression, { sort }: Term, expected: Sort): void {
  if (sort !== expected && sort !== ANY_SORT && expected !== ANY_SORT) {
    fail(at, `Expected a term of sort ${excerpt(expected)}, but this one has sort ${excerpt(sort)}.`);
  }
}

/** Reads terms with a stack of its own, because generated files nest `let` many thousands deep. */
export class TermReader {
  /** Expressions to read, and what to do when those above them have left their terms in `results`. */
  private readonly todo: (Expression | (() => void))[] = [];
  private readonly results: Term[] = [];
  private locals = new Map<string, Term | undefined>();
  /** Set while a function's body is only checked for its sorts. */
  private isChecking = false;
  /** The call whose definition is being unfolded, outermost first. */
  private readonly calls: Expression[] = [];

  constructor(private readonly scope: Scope) {}

  read(expression: Expression, sort = ANY_SORT): Term {
    this.todo.push(expression);
    for (let task = this.todo.pop(); task; task = this.todo.pop()) {
      if (typeof task === "function") task();
      else this.visit(task);
    }
    const [term] = this.results.splice(-1);
    expectSort(expression, term, sort);
    return term;
  }

  checkBody(body: Expression, parameters: readonly string[], { domain, range }: Entry): void {
    this.locals = new Map(parameters.map((name, i) => [name, standIn(domain[i])]));
    this.isChecking = true;
    this.read(body, range);
    this.isChecking = false;
    this.locals = new Map();
  }

  private readAll(expressions: readonly Expression[], then: (terms: Term[]) => void): void {
    this.todo.push(() => then(this.results.splice(this.results.length - expressions.length)));
    for (let i = expressions.length - 1; i >= 0; i--) this.todo.push(expressions[i]);
  }

  private visit(expression: Expression): void {
    if (this.calls.length > 0) this.scope.builder.expand(this.calls[0], 1);
    if (expression.kind !== "list") {
      this.visitToken(expression);
      return;
    }
    const word = headOf(expression);
    if (word === "let") this.visitLet(expression);
    else if (word === "!") this.visitAnnotation(expression);
    else if (word === "as" || word === "_") this.visitCall(expression, expression, []);
    else if (expression.items.length > 1 || word === "and" || word === "or") {
      this.visitCall(expression, expression.items[0], expression.items.slice(1));
    } else
      fail(expression, "Brackets hold a function and its arguments. A constant is written without them.");
  }

  private visitToken(token: Expression): void {
    if (token.kind === "string") refuse(token, "strings");
    if (token.kind === "bits") refuse(token, "bit-vectors");
    if (token.kind === "keyword") fail(token, `Expected a term, but found ${quote(token.text)}.`);
    if (token.kind === "number") {
      this.scope.meet(token, "arithmetic");
      this.results.push(FIXED_NUMBER);
    } else this.visitCall(token, token, []);
  }

  /** All bound terms are read before any name is bound: `let` is parallel. */
  private visitLet(expression: Expression): void {
    const [list, body] = partsOf(expression, 2, "((NAME TERM) …) TERM");
    const bindings = bindingsOf(list, "TERM");
    const names = [...bindings.keys()];
    const bind = (terms: readonly (Term | undefined)[]): void => {
      for (const [i, name] of names.entries()) this.locals.set(name, terms[i]);
    };
    this.readAll([...bindings.values()], (terms) => {
      const shadowed = names.map((name) => this.locals.get(name));
      bind(terms);
      this.todo.push(() => bind(shadowed), body);
    });
  }

  private visitAnnotation(expression: Expression): void {
    const [body, keyword] = partsOf(expression, 2, "TERM :named NAME", Infinity);
    if (keyword.kind !== "keyword") fail(keyword, "Expected an attribute such as :named here.");
    this.readAll([body], ([value]) => {
      for (const name of namesGivenBy(expression)) {
        if (this.isChecking) fail(name, "A term inside a function with parameters cannot be named.");
        this.scope.addSymbol(name, { name: name.text, domain: [], range: value.sort, value });
      }
      this.results.push(value);
    });
  }

  private visitCall(call: Expression, identifier: Expression, operands: readonly Expression[]): void {
    const head = this.symbolOf(identifier);
    const name = head.text;
    const local = this.locals.get(name);
    if (local) {
      if (operands.length > 0) fail(head, `${quote(name)} takes no arguments.`);
      this.results.push(local);
      return;
    }
    const declared = this.scope.symbols.get(name);
    const entry = declared && (head.kind === "quoted" || !isCoreWord(name)) ? declared : undefined;
    const connective = CONNECTIVES.get(name);
    if (!entry && !connective) {
      this.scope.meet(head, featureOf(name) ?? fail(head, `${quote(name)} is not declared.`));
    }
    this.readAll(operands, (args) => {
      if (entry) this.apply(call, entry, operands, args);
      else if (connective) this.results.push(this.connect(call, connective, operands, args));
      else this.results.push(this.otherTheory(call, name, args));
    });
  }

  /** Sees through `(as NAME SORT)` and `(_ NAME INDEX …)`. */
  private symbolOf(identifier: Expression): Expression {
    if (isSymbol(identifier)) return identifier;
    const word = headOf(identifier);
    if (word !== "as" && word !== "_") fail(identifier, "Expected the name of a function here.");
    const [symbol, detail] = partsOf(identifier, 2, word === "as" ? "NAME SORT" : "NAME INDEX …", Infinity);
    const name = nameOf(symbol);
    if (word === "_") {
      this.scope.meet(identifier, featureOf(name) ?? fail(symbol, `${quote(name)} takes no indices.`));
    } else {
      const sort = this.scope.readSort(detail);
      const declared = this.locals.get(name)?.sort ?? this.scope.symbols.get(name)?.range;
      expectSort(symbol, standIn(declared ?? sort), sort);
    }
    return symbol;
  }

  private apply(call: Expression, entry: Entry, operands: readonly Expression[], args: Term[]): void {
    const { name, domain, range, value, macro } = entry;
    if (args.length !== domain.length) {
      fail(call, `${quote(name)} takes ${count(domain.length, "argument")}, but has ${args.length} here.`);
    }
    for (let i = 0; i < args.length; i++) expectSort(operands[i], args[i], domain[i]);
    if (value || this.isChecking) this.results.push(value ?? standIn(range));
    else if (!macro) this.results.push(this.scope.builder.table.apply(name, args, range));
    else this.unfold(call, macro, args);
  }

  private unfold(call: Expression, macro: Macro, args: readonly Term[]): void {
    const key = args.map((arg) => (arg === FIXED_NUMBER ? "#" : arg.id)).join();
    const known = macro.expansions.get(key);
    if (known) {
      this.results.push(known);
      return;
    }
    const outer = this.locals;
    this.locals = new Map(macro.parameters.map((name, i) => [name, args[i]]));
    this.calls.push(call);
    this.readAll([macro.body], ([term]) => {
      this.calls.pop();
      this.locals = outer;
      macro.expansions.set(key, term);
      this.results.push(term);
    });
  }

  private connect(
    call: Expression,
    [op, least, most]: Usage,
    operands: readonly Expression[],
    args: Term[],
  ): Term {
    if (most > 0 && call.kind !== "list") fail(call, `${quote(op)} needs brackets and arguments.`);
    if (args.length < least || args.length > most) {
      const amount = `${most > least ? "at least " : ""}${count(least, "argument")}`;
      fail(call, `${quote(op)} takes ${amount}, but has ${args.length} here.`);
    }
    for (let i = 0; i < args.length; i++) {
      const isCompared = op === "=" || op === "distinct";
      expectSort(
        operands[i],
        args[i],
        isCompared ? args[0].sort : op === "ite" && i > 0 ? args[1].sort : BOOL,
      );
    }
    if (this.isChecking) return standIn(op === "ite" ? args[1].sort : BOOL);
    return this.scope.builder.connect(call, op, args);
  }

  private otherTheory(call: Expression, name: string, args: readonly Term[]): Term {
    const fixed = args.map((arg) => arg === FIXED_NUMBER);
    // A parameter may turn out to be a number, so a body is judged only where it is used.
    if (!this.isChecking && !isLinear(name, fixed)) refuse(call, "nonlinear");
    return fixed.every(Boolean) ? FIXED_NUMBER : standIn(ANY_SORT);
  }
}

/** The names in `(! TERM :named NAME)`. */
export function namesGivenBy(expression: Expression): Expression[] {
  if (headOf(expression) !== "!") return [];
  return expression.items.flatMap((item, i) => {
    if (item.kind !== "keyword" || item.text !== ":named") return [];
    return expression.items[i + 1] ?? fail(item, "Expected a name after :named.");
  });
}
