import { OPERATORS, type OperatorEntry, spellingsIn } from "../../logic/operators.ts";
import { count } from "../../logic/print.ts";
import { hasSort, sortFrom } from "../../logic/sort.ts";
import { BOOL, INT, type Sort, type Term, TermTable } from "../../logic/term.ts";
import { LOWERED_SIGNATURES } from "../../theories/lowered.ts";
import type { InputConnective } from "../builder.ts";
import { buildRow, rankOf } from "../operators.ts";
import { excerpt, fail, quote, refuse } from "../source.ts";
import { OPERATIONS, type Operation } from "./arithmetic.ts";
import { constructionOf } from "./constructors.ts";
import { bindingsOf, type Expression, headOf, isSymbol, nameOf, partsOf } from "./expression.ts";
import { featureOf } from "./features.ts";
import { symbolHint } from "./hints.ts";
import { type Macro, type Scope, type ScopeEntry, TAKEN_BACK } from "./scope.ts";
import { coerce, expectSort, numericSortOf, standIn } from "./sorts.ts";

/** With the least and the most arguments that it takes. */
interface Usage {
  readonly op: InputConnective;
  readonly least: number;
  readonly most: number;
}

/** A name other than its operator's is z3's, and gives way to a function that the script declares. */
const CONNECTIVES = new Map<string, Usage>([
  ["true", { op: "true", least: 0, most: 0 }],
  ["false", { op: "false", least: 0, most: 0 }],
  ["not", { op: "not", least: 1, most: 1 }],
  ["and", { op: "and", least: 0, most: Infinity }],
  ["or", { op: "or", least: 0, most: Infinity }],
  ["=>", { op: "=>", least: 2, most: Infinity }],
  ["implies", { op: "=>", least: 2, most: Infinity }],
  ["xor", { op: "xor", least: 1, most: Infinity }],
  ["=", { op: "=", least: 2, most: Infinity }],
  ["iff", { op: "=", least: 2, most: 2 }],
  ["equiv", { op: "=", least: 2, most: 2 }],
  ["equals", { op: "=", least: 2, most: Infinity }],
  ["distinct", { op: "distinct", least: 1, most: Infinity }],
  ["ite", { op: "ite", least: 3, most: 3 }],
  ["if", { op: "ite", least: 3, most: 3 }],
  ["if_then_else", { op: "ite", least: 3, most: 3 }],
]);

/** The operators of the signatures, by each of their names. */
const THEORY_NAMES: ReadonlyMap<string, OperatorEntry> = new Map(
  [...OPERATORS.values()].flatMap((it) => [it.op, ...spellingsIn(it.aliases)].map((name) => [name, it])),
);

/** Unquoted, these always have their own meaning. */
export const isCoreWord = (name: string): boolean => CONNECTIVES.get(name)?.op === name;

const NONE: never[] = [];

function checkArity(call: Expression, name: string, least: number, most: number, given: number): void {
  if (most > 0 && call.kind !== "list") fail(call, `${quote(name)} needs brackets and arguments.`);
  if (given < least || given > most) {
    const amount = `${most > least ? "at least " : ""}${count(least, "argument")}`;
    fail(call, `${quote(name)} takes ${amount}, but has ${given} here.`);
  }
}

/** For a slip such as `(x < 1)`. */
function infixHint({ items }: Expression): string {
  const sign = items.length > 2 && items[1].kind === "symbol" ? items[1].text : "";
  if (!isCoreWord(sign) && !OPERATIONS.has(sign) && sign !== "==" && sign !== "!=") return "";
  return " SMT-LIB puts the operator first, as in (< x 1).";
}

/** Expressions to read, and what to do with their terms. */
interface Task {
  readonly expressions: readonly Expression[];
  readonly finish: (terms: Term[]) => void;
  next: number;
}

/** Reads terms with a stack of its own, because generated files nest `let` many thousands deep. */
export class TermReader {
  /** The innermost is last. */
  private readonly tasks: Task[] = [];
  /** A stack of `size` terms. The array is not shrunk, which would be slow. */
  private readonly results: Term[] = [];
  private size = 0;
  private locals = new Map<string, Term | undefined>();
  /** Set while a function's body is only checked for its sorts. */
  private isChecking = false;
  /** The call whose definition is being unfolded, outermost first. */
  private readonly calls: Expression[] = [];

  constructor(private readonly scope: Scope) {}

  read(expression: Expression, sort?: Sort): Term {
    const { tasks, results } = this;
    this.visit(expression);
    while (tasks.length > 0) {
      const task = tasks[tasks.length - 1];
      const { expressions } = task;
      if (task.next < expressions.length) this.visit(expressions[task.next++]);
      else {
        tasks.pop();
        this.size -= expressions.length;
        task.finish(results.slice(this.size, this.size + expressions.length));
      }
    }
    const term = results[--this.size];
    return coerce(this.scope.builder, expression, term, sort ?? term.sort);
  }

  checkBody(body: Expression, parameters: readonly string[], { domain, range }: ScopeEntry): void {
    this.locals = new Map(parameters.map((name, i) => [name, standIn(domain[i])]));
    this.isChecking = true;
    this.read(body, range);
    this.isChecking = false;
    this.locals = new Map();
  }

  private readAll(expressions: readonly Expression[], finish: Task["finish"]): void {
    this.tasks.push({ expressions, finish, next: 0 });
  }

  private give(term: Term): void {
    this.results[this.size++] = term;
  }

  private visit(expression: Expression): void {
    if (this.calls.length > 0) this.scope.builder.expand(this.calls[0], 1);
    if (expression.kind !== "list") {
      if (!this.visitConstant(expression)) this.visitToken(expression);
      return;
    }
    const word = headOf(expression);
    if (this.visitUsualCall(expression, word)) return;
    if (word === "let") this.visitLet(expression);
    else if (word === "!") this.visitAnnotation(expression);
    else if (word === "as" || word === "_") this.visitCall(expression, expression, []);
    else if (expression.items.length > 1 || word === "and" || word === "or") {
      this.visitCall(expression, expression.items[0], expression.items.slice(1));
    } else
      fail(expression, "Brackets hold a function and its arguments. A constant is written without them.");
  }

  /** A short cut past `visitCall` for a name that is bound or declared. False for any other token. */
  private visitConstant(token: Expression): boolean {
    if (!isSymbol(token)) return false;
    const local = this.locals.size > 0 ? this.locals.get(token.text) : undefined;
    const entry = local ? undefined : this.scope.symbol(token.text);
    if (local) this.give(local);
    else if (entry?.domain.length === 0 && !isCoreWord(token.text)) this.apply(token, entry, NONE, NONE);
    else return false;
    return true;
  }

  /** Likewise for a connective or an operation whose name has no other meaning here. */
  private visitUsualCall(call: Expression, name: string): boolean {
    if (call.items.length < 2) return false;
    const connective = CONNECTIVES.get(name);
    const operation = connective ? undefined : OPERATIONS.get(name);
    if (connective ? connective.op !== name || this.locals.get(name) : !operation || this.scope.symbol(name))
      return false;
    const operands = call.items.slice(1);
    if (connective)
      this.readAll(operands, (args) => this.give(this.connect(call, connective, operands, args)));
    else if (operation)
      this.readAll(operands, (args) => this.give(this.calculate(call, name, operation, operands, args)));
    return true;
  }

  private visitToken(token: Expression): void {
    if (token.kind === "string") refuse(token, "strings");
    if (token.kind === "bits") {
      if (!this.visitLowered(token, token, [])) refuse(token, "bit-vectors");
      return;
    }
    if (token.kind === "keyword") fail(token, `Expected a term, but found ${quote(token.text)}.`);
    // z3 reads -3 as a number, although the standard makes it a name.
    const isNegative = token.kind === "symbol" && /^-\d+(?:\.\d*)?$/.test(token.text);
    if (
      token.kind === "number" ||
      (isNegative && !this.locals.get(token.text) && !this.scope.symbol(token.text))
    ) {
      this.give(this.scope.builder.calculator.numeral(token, token.text, this.scope.numeralSort));
    } else this.visitCall(token, token, []);
  }

  /** All bound terms are read before any name is bound: `let` is parallel. */
  private visitLet(expression: Expression): void {
    const parts = partsOf(expression, 2, "((NAME TERM) …) TERM");
    const bindings = bindingsOf(parts[0], "TERM");
    const names = [...bindings.keys()];
    // Leaves in `terms` what the names meant before, so a second call undoes the first.
    const exchange = (terms: (Term | undefined)[]): void => {
      for (let i = 0; i < names.length; i++) {
        const shadowed = this.locals.get(names[i]);
        this.locals.set(names[i], terms[i]);
        terms[i] = shadowed;
      }
    };
    this.readAll([...bindings.values()], (terms) => {
      exchange(terms);
      this.readAll(parts.slice(1), (body) => {
        exchange(terms);
        this.give(body[0]);
      });
    });
  }

  private visitAnnotation(expression: Expression): void {
    if (expression.items.length === 2)
      fail(expression, "“!” gives a term a name. For negation, SMT-LIB writes “not”.");
    const [body, keyword] = partsOf(expression, 2, "TERM :named NAME", Infinity);
    if (keyword.kind !== "keyword") fail(keyword, "Expected an attribute such as :named here.");
    this.readAll([body], ([value]) => {
      for (const name of namesGivenBy(expression)) {
        if (this.isChecking) fail(name, "A term inside a function with parameters cannot be named.");
        this.scope.addSymbol(name, { name: name.text, domain: [], range: value.sort, value });
      }
      this.give(value);
    });
  }

  private visitCall(call: Expression, identifier: Expression, operands: readonly Expression[]): void {
    if (headOf(identifier) === "_" && identifier.items[1]?.text === "divisible") {
      const [, divisor] = partsOf(identifier, 2, "divisible NUMBER");
      checkArity(call, "divisible", 1, 1, operands.length);
      this.visitCall(call, identifier.items[1], [...operands, divisor]);
      return;
    }
    if (this.visitLowered(call, identifier, operands)) return;
    const construct = constructionOf(this.scope, call, identifier, operands);
    if (construct) {
      this.readAll(operands, (args) => this.give(construct(args)));
      return;
    }
    const [head, sort] = this.symbolOf(identifier);
    const name = head.text;
    const local = this.locals.get(name);
    const operation = operands.length > 0 ? OPERATIONS.get(name) : undefined;
    const named = THEORY_NAMES.get(name);
    const operator = operands.length > 0 && named?.domain.length ? named : undefined;
    const connective = CONNECTIVES.get(name);
    const isAlias = operands.length > 0 && connective !== undefined && !isCoreWord(name);
    if (local && !operation && !operator && !isAlias) {
      if (operands.length > 0) fail(head, `${quote(name)} takes no arguments.${infixHint(call)}`);
      this.give(local);
      return;
    }
    const declared = this.scope.symbol(name);
    // A constant named abs or store does not hide the operator, nor does a function of another arity.
    const isBuiltIn =
      operation || isAlias
        ? declared?.domain.length === 0
        : operator
          ? declared?.domain.length !== operands.length && operands.length === operator.domain.length
          : head.kind !== "quoted" && isCoreWord(name);
    const entry = isBuiltIn ? undefined : declared;
    const hint = entry?.domain.length === 0 && operands.length > 0 ? infixHint(call) : "";
    if (hint) fail(head, `${quote(name)} takes no arguments.${hint}`);
    const then = (build: (args: Term[]) => Term): void =>
      this.readAll(operands, (args) => this.give(build(args)));
    if (entry) this.readAll(operands, (args) => this.apply(call, entry, operands, args));
    else if (connective) then((args) => this.connect(call, connective, operands, args));
    else if (operation) then((args) => this.calculate(call, name, operation, operands, args));
    else if (operator) {
      const least = operator.domain.length;
      checkArity(call, name, least, operator.isAssociative ? Infinity : least, operands.length);
      then((args) => this.operate(operator, operands, args));
    } else if (named?.domain.length === 0) {
      checkArity(call, name, 0, 0, operands.length);
      this.give(this.constant(call, named, sort));
    } else if (OPERATIONS.has(name) || named) {
      fail(head, `${quote(name)} needs brackets and arguments.`);
    } else refuse(head, featureOf(name) ?? this.failAsUndeclared(head));
  }

  /** False if no lowered signature reads the identifier. */
  private visitLowered(call: Expression, identifier: Expression, operands: readonly Expression[]): boolean {
    const isIndexed = headOf(identifier) === "_";
    const name = (isIndexed ? identifier.items[1] : identifier)?.text ?? "";
    const signature = LOWERED_SIGNATURES.find((each) => each.reads?.(name, isIndexed));
    if (!signature?.build) return false;
    const arity = this.locals.get(name) ? 0 : this.scope.symbol(name)?.domain.length;
    if (isSymbol(identifier) && arity !== undefined && arity > 0 === operands.length > 0) return false;
    const { build } = signature;
    const texts = isIndexed ? identifier.items.slice(2).map(({ text }) => text) : [];
    this.readAll(operands, (args) => {
      // Stand-ins must stay out of the script's table.
      const table = this.isChecking ? new TermTable() : this.scope.builder.table;
      const term = build(table, name, texts, args, (message) => fail(call, message));
      this.give(this.isChecking ? standIn(term.sort) : term);
    });
    return true;
  }

  private failAsUndeclared(symbol: Expression): never {
    // Two bars are a quoted symbol without a letter.
    const name = symbol.text || "||";
    const hint = this.scope.hadSymbol(symbol.text) ? TAKEN_BACK : symbolHint(name);
    fail(symbol, `${quote(name)} is not declared.${hint}`);
  }

  /** Sees through `(as NAME SORT)` and `(_ NAME INDEX …)`. */
  private symbolOf(identifier: Expression): [symbol: Expression, sort?: Sort] {
    if (isSymbol(identifier)) return [identifier];
    const word = headOf(identifier);
    if (word !== "as" && word !== "_") fail(identifier, "Expected the name of a function here.");
    const [symbol, detail] = partsOf(identifier, 2, word === "as" ? "NAME SORT" : "NAME INDEX …", Infinity);
    const name = nameOf(symbol);
    if (word === "_") refuse(identifier, featureOf(name) ?? fail(symbol, `${quote(name)} takes no indices.`));
    const sort = this.scope.readSort(detail);
    const declared = this.locals.get(name)?.sort ?? this.scope.symbol(name)?.range;
    expectSort(symbol, standIn(declared ?? sort), sort);
    return [symbol, sort];
  }

  private apply(call: Expression, entry: ScopeEntry, operands: readonly Expression[], args: Term[]): void {
    const { name, domain, range, value, macro } = entry;
    if (args.length !== domain.length) {
      fail(call, `${quote(name)} takes ${count(domain.length, "argument")}, but has ${args.length} here.`);
    }
    const { builder } = this.scope;
    for (let i = 0; i < args.length; i++) args[i] = coerce(builder, operands[i], args[i], domain[i]);
    if (value || this.isChecking) this.give(value ?? standIn(range));
    else if (!macro) this.give(builder.table.apply(name, args, range));
    else this.unfold(call, macro, args, range);
  }

  private unfold(call: Expression, macro: Macro, args: readonly Term[], range: Sort): void {
    const key = args.map((arg) => arg.id).join();
    const known = macro.expansions.get(key);
    if (known) {
      this.give(known);
      return;
    }
    const outer = this.locals;
    const { horizon } = this.scope;
    this.scope.horizon = macro.horizon;
    this.locals = new Map(macro.parameters.map((name, i) => [name, args[i]]));
    this.calls.push(call);
    this.readAll([macro.body], ([body]) => {
      const term = coerce(this.scope.builder, call, body, range);
      this.calls.pop();
      this.locals = outer;
      this.scope.horizon = horizon;
      macro.expansions.set(key, term);
      this.give(term);
    });
  }

  private connect(
    call: Expression,
    { op, least, most }: Usage,
    operands: readonly Expression[],
    args: Term[],
  ): Term {
    const { builder } = this.scope;
    checkArity(call, op, least, most, args.length);
    const firstValue = op === "=" || op === "distinct" ? 0 : op === "ite" ? 1 : args.length;
    const sort = firstValue < args.length ? (numericSortOf(args, firstValue) ?? args[firstValue].sort) : BOOL;
    for (let i = 0; i < args.length; i++)
      args[i] = coerce(builder, operands[i], args[i], i < firstValue ? BOOL : sort);
    if (this.isChecking) return standIn(op === "ite" ? sort : BOOL);
    return builder.connect(call, op, args);
  }

  private operate(operator: OperatorEntry, operands: readonly Expression[], terms: readonly Term[]): Term {
    const { builder } = this.scope;
    const { principal, signature } = operator;
    const { domain, range } =
      rankOf(operator, terms) ??
      fail(
        operands[principal],
        `Expected ${signature.sort?.noun}, but this term has sort ${excerpt(terms[principal].sort)}.`,
      );
    const args = terms.map((term, i) => coerce(builder, operands[i], term, domain[i]));
    return this.isChecking ? standIn(range) : buildRow(builder.table, operator, args);
  }

  /** `sort` is that of `(as NAME SORT)`, which a constant of a sort with parameters needs. */
  private constant(call: Expression, { op, range, signature, textbook }: OperatorEntry, sort?: Sort): Term {
    const { table } = this.scope.builder;
    const own = signature.sort;
    if (!own?.arity || range !== own.name) return table.build(op);
    if (sort !== undefined && hasSort(signature, sort)) return table.constant(op, sort);
    const noun = textbook.form === "empty" ? textbook.noun : quote(op);
    const example = sortFrom(own.name, Array(own.arity).fill(INT));
    fail(call, `${noun} needs the sort of ${own.noun}, as in (as ${op} ${example}).`);
  }

  private calculate(
    call: Expression,
    name: string,
    { least, most, domain, range, build }: Operation,
    operands: readonly Expression[],
    args: Term[],
  ): Term {
    const { builder } = this.scope;
    checkArity(call, name, least, most, args.length);
    const sort = domain ?? numericSortOf(args) ?? INT;
    for (let i = 0; i < args.length; i++) args[i] = coerce(builder, operands[i], args[i], sort);
    // A parameter may turn out to be a number, so a body is judged to be linear only where it is used.
    return this.isChecking ? standIn(range ?? sort) : build(builder, call, args);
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
