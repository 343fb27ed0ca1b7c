import { BOOL, INT, REAL, type Sort } from "../../../logic/term.ts";
import { arraySort } from "../../../theories/arrays/signature.ts";
import { nameKey } from "../../names.ts";
import { fail, quote, refuse, type Source, type SourceSpan } from "../../source.ts";
import type { Declaration, Declared } from "../declarations.ts";
import { UNIVERSE } from "../slot.ts";
import type { Token } from "../token-list.ts";
import { bracketAt, type Statement, statementsOf } from "./statements.ts";

const SIGNS = [
  /^(?:>>> )?[ \t]*(?:from (?:z3|sympy)[\w.]* import |import (?:z3|sympy)\b)/m,
  /= ?(?:\w+\.)?(?:(?:Solver|Optimize)\(\)|(?:(?:Int|Real|Bool|BitVec|Const)s?|symbols|Symbol)\(["'])/,
  /\w\.(?:push|pop|reset|check)\(\)|^[ \t]*(?:s\d+|S|opt|slv|sol)\.add\(.*\)[ \t]*$/m,
  /^[ \t]*(?:s|solver)\.(?:check|append|assert_and_track)\(/m,
];

export function isProgram(text: string): boolean {
  const hasSign = (code: string): boolean => SIGNS.some((sign) => sign.test(code));
  return hasSign(text) && hasSign(text.replace(/\/\*[\s\S]*?(?:\*\/|$)|(?:#|%|\/\/).*/g, ""));
}

const SORTS: ReadonlyMap<string, Sort> = new Map(Object.entries({ Int: INT, Real: REAL, Bool: BOOL }));

const ASSIGNMENT = /^[([]?([\p{L}_][\p{L}\d_, ]*)[)\]]? *=(?!=) */u;

const ONE_CHECK = "One check is read. For several, use SMT-LIB.";

/** Runs a z3py or SymPy program without loops, to find what is asserted at its check. */
export class Program {
  readonly declarations: Declaration[] = [];
  /** What each Python name stands for, if that is an expression. */
  readonly definitions = new Map<string, SourceSpan>();
  /** The argument lists, with their brackets, that the check is about. */
  readonly assertions: SourceSpan[];
  private readonly names = new Set<string>();
  private readonly symbols = new Set<string>();
  private readonly sorts = new Set<string>();
  private added: SourceSpan[] = [];
  private scopes: number[] = [];
  private checked?: SourceSpan[];
  private solver?: string;

  constructor(private readonly source: Source) {
    for (const statement of statementsOf(source.text)) this.run(statement);
    this.assertions = this.checked ?? this.added;
  }

  private run(statement: Statement): void {
    const { text, start, end, isConditional } = statement;
    if (/^(?:from [\w.]+ )?import |^else$|^pass$|^" *"$/.test(text)) {
      if (/^from .* as /.test(text)) fail(statement, "An import that renames an operator is not supported.");
      return;
    }
    const [head = "", targets = ""] = ASSIGNMENT.exec(text) ?? [];
    const value = { ...statement, text: text.slice(head.length), start: start + head.length };
    const callee = /^([\w.]+) *\(/.exec(value.text);
    const args = callee && bracketAt(value, callee[0].length - 1);
    const path = callee && args?.end === end ? callee[1] : "";
    const name = path.slice(path.lastIndexOf(".") + 1);
    if (
      /^(?:print\b|(?:el)?if )/.test(text) ||
      /^(?:check|model|solve|satisfiable)$/.test(name) ||
      /^\w+\.check\(\) *[=!]= *[\w.]+$/.test(text)
    )
      this.report(statement);
    else if (isConditional) fail(statement, `${quote(text)} depends on a condition, which is not supported.`);
    else if (head) this.assign(targets, statement, name, value);
    else if (args && path.includes(".")) this.call(statement, path.slice(0, -name.length - 1), name, args);
    else fail(statement, `The statement ${quote(text)} is not supported in a program.`);
  }

  /** A statement that only asks or prints. */
  private report(statement: Statement): void {
    for (const call of statement.text.matchAll(/\b(?:(\w+)\.(\w+)|(solve|satisfiable|prove)) *\(/g)) {
      const [written, receiver, method, plain] = call;
      const args = bracketAt(statement, call.index + written.length - 1);
      const at = { start: statement.start + call.index };
      const name = method ?? plain;
      if (/^(?:model|eval|evaluate|format|statistics|sexpr|assertions|unsat_core|as_\w+)$/.test(name))
        continue;
      if (!/^(?:check|solve|satisfiable)$/.test(name)) fail(at, `${quote(name)} is not supported here.`);
      if (name === "check") this.noteSolver(at, receiver);
      const own = /^\(\s*\)$/.test(this.source.slice(args)) ? [] : [args];
      const asked = name === "check" ? [...this.added, ...own] : own;
      const { checked = asked } = this;
      if (checked.length !== asked.length || checked.some((span, i) => span !== asked[i]))
        fail(at, `This is a second check, of other formulas. ${ONE_CHECK}`);
      if (statement.isConditional && !this.checked)
        fail(at, "A check that depends on a condition is not supported.");
      this.checked = asked;
    }
  }

  private noteSolver(at: Pick<SourceSpan, "start">, name: string): void {
    this.solver ??= name;
    if (name !== this.solver)
      fail(at, `${quote(name)} is not the solver ${quote(this.solver)}. Only one solver is read.`);
  }

  private call(at: SourceSpan, receiver: string, method: string, args: SourceSpan): void {
    if (/^m(?:in|ax)imize$|^add_soft$/.test(method)) refuse(at, "optimisation", method);
    if (!/^(?:add|append|insert|assert_exprs|push|pop|reset)$/.test(method))
      fail(at, `The method ${quote(method)} is not supported. A solver may add, push, pop, reset and check.`);
    this.noteSolver(at, receiver);
    if (method === "push") this.scopes.push(this.added.length);
    else if (method === "reset") [this.added, this.scopes] = [[], []];
    else if (method === "pop") {
      const count = Number(this.source.slice(args).slice(1, -1).trim() || 1);
      if (!Number.isInteger(count) || count < 0 || count > this.scopes.length)
        fail(at, "This pop has no push to go back to.");
      if (count > 0) this.added.length = this.scopes.splice(-count)[0];
    } else {
      if (this.checked) this.source.warn(at, "This comes after the check, so the verdict is not about it.");
      this.added.push(args);
    }
  }

  private assign(targets: string, at: Statement, callee: string, value: Statement): void {
    const names = Array.from(targets.matchAll(/[^, ]+/g), ({ 0: text, index }): Token => {
      const start = at.start + at.text.indexOf(targets) + index;
      if (this.names.has(nameKey(text)))
        fail({ start }, `${quote(text)} already has a value. Use another name.`);
      this.names.add(nameKey(text));
      return { kind: "name", text, start, end: start + text.length };
    });
    if (/^BitVecs?$/.test(callee)) refuse(value, "bit-vectors", callee);
    if (/^(?:(?:Int|Real|Bool|Const)s?|Function|Array|symbols|Symbol)$/.test(callee)) {
      this.declare(names, callee, value);
    } else if (names.length !== 1) fail(at, "Assign one name at a time.");
    else if (/^(?:Solver|SolverFor|SimpleSolver|Optimize)$/.test(callee)) {
      if (this.solver) fail(at, "This is a second solver. Only one solver is read.");
      this.solver = names[0].text;
    } else if (callee === "DeclareSort") this.sorts.add(names[0].text);
    else if (/^\w+\.model\(\)/.test(value.text)) this.report(value);
    else if (value.text.startsWith(`${this.solver}.`))
      fail(value, `${quote(value.text)} is not supported here.`);
    else this.definitions.set(names[0].text, value);
  }

  private declare(names: Token[], callee: string, value: SourceSpan): void {
    const [, , written, rest] =
      /^[^(]*\(\s*(["'])([^"':]*)\1([\s\S]*)\)$/.exec(this.source.slice(value)) ?? [];
    const symbols = written?.match(/[^\s,]+/g) ?? [];
    if (symbols.length !== names.length)
      fail(value, `${quote(callee)} needs one name in quotes for each name before “=”.`);
    for (const symbol of symbols) {
      if (this.symbols.has(symbol)) fail(value, `The symbol ${quote(symbol)} already has a name.`);
      this.symbols.add(symbol);
    }
    const sorts = (rest.match(/[^\s,]+/g) ?? []).map(
      (word) =>
        SORTS.get(/^(?:\w+\.)?(\w+)Sort\(\)$/.exec(word)?.[1] ?? "") ??
        (this.sorts.has(word) ? UNIVERSE : fail(value, `The argument ${quote(word)} is not supported.`)),
    );
    if (/^symbol/i.test(callee)) return;
    const sort = SORTS.get(callee.replace(/s$/, "")) ?? sorts.pop();
    if (!sort || (callee === "Array" && sorts.length !== 1))
      fail(value, `${quote(callee)} has the wrong number of sorts.`);
    const declared: Declared =
      callee === "Array"
        ? { sort: arraySort(sorts[0], sort) }
        : sorts.length > 0
          ? { domain: sorts, sort }
          : { sort };
    this.declarations.push({ ...declared, names, start: names[0].start, end: value.end });
  }
}
