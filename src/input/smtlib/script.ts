import { BOOL, INT, REAL } from "../../logic/term.ts";
import { InputError } from "../error.ts";
import type { Check, Command, Content, SolverAction, WrittenTerm } from "../input.ts";
import { fail, matchAt, quote, refuse, type Source } from "../source.ts";
import { AssertionStack } from "./assertion-stack.ts";
import { declare, isDeclaration, numeralOf } from "./declare.ts";
import { type Expression, headOf, itemsOf, partsOf, readExpressions } from "./expression.ts";
import { featureOf } from "./features.ts";
import { commandHint } from "./hints.ts";
import { isGoal, objectivesOf, readGoal } from "./objectives.ts";
import { type Host, Options } from "./options.ts";
import { Scope } from "./scope.ts";
import { lazyArray } from "./shared-list.ts";
import { namesGivenBy, TermReader } from "./term.ts";

/** A script has a command at the start of a line. Those that could be atoms need an argument to count. */
export const isScript = (text: string): boolean =>
  /^[ \t\ufeff]*\(\s*(?:(?:set|get|declare|define)-[a-z]{3}|check-sat|assert-soft\s|reset-assertions|echo\s+"|push\s+\d|benchmark\s+\S+\s+:|assert(?:\s*\(|\s+[^\s()]+\s*\))|(?:push|reset|exit)\s*\)\s*\([a-z]+[-\s][a-z(])/m.test(
    text,
  );

/** Commands that only ask for output, so that passing over them changes no answer. */
const UNANSWERED = /^(?:get-proof|simplify|display|help|apply)$/;

/** Commands that no later verdict depends on. */
const WITHOUT_EFFECT = /^(?:get-.*|check-sat.*|set-info|set-option|echo|eval)$/;

// biome-ignore lint/suspicious/noControlCharactersInRegex: the reader passes over the end-of-file mark of DOS.
const BLANKS = /(?:[\s\u200b\x1a]+|;[^\r\n]*)*/y;

/** An error after a check ends the script, but leaves the checks before it. */
export function readScript(source: Source): Content {
  const script = new Script(source);
  const lateError = script.read(source.text);
  if (lateError && script.content.checks.length === 0) throw lateError;
  script.finish();
  return { ...script.content, lateError };
}

/** Reads commands in one piece of text or in several. */
export class Script {
  private readonly scope = new Scope();
  private reader = new TermReader(this.scope);
  private readonly stack = new AssertionStack(this.scope, () => this.areDeclarationsGlobal);
  private readonly options: Options;
  private readonly checks: Check[] = [];
  private readonly commands: Command[] = [];
  /** The last check, as long as the assertions are still those that it checked. */
  private lastCheck: number | undefined;

  /** The command that is being read, with the size of the scope before it. */
  private current: { readonly command: Expression; readonly scopeSize: number } | undefined;
  private lastStart = 0;
  private lastEnd = 0;
  /** The line of the last command, if that was a word outside brackets. */
  private strayLine: number | undefined;
  private hasRefused = false;
  hasExited = false;
  /** What has been read so far. Its lists grow in place. */
  readonly content: Content = {
    terms: this.scope.builder.table.terms,
    checks: this.checks,
    commands: this.commands,
  };

  constructor(
    private readonly source: Source,
    private readonly host?: Host,
  ) {
    this.options = new Options(source, host);
  }

  /** Reads whole commands that start at this offset of the source. Returns the error that ends the script, if any. */
  read(text: string, offset = 0): InputError | undefined {
    for (this.lastEnd = offset; ; ) {
      const rest = readExpressions(text.slice(this.lastEnd - offset), this.lastEnd);
      try {
        this.source.read(() => this.runAll(rest));
        return undefined;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!this.host?.goesOn) return error;
        this.hasRefused = true;
        if (this.current) this.takeBack(this.current.command, this.current.scopeSize, error);
        else {
          // Either a bracket closes nothing, or something is still open where the input ends.
          this.add(error.line, { kind: "error", error });
          const at = this.lastEnd - offset + matchAt(BLANKS, text, this.lastEnd - offset).length;
          if (text[at] !== ")") return undefined;
          this.lastEnd = offset + at + 1;
        }
      }
    }
  }

  finish(): void {
    if (this.checks.length > 0 || this.hasRefused) return;
    // A client that pairs replies with commands, and has asserted nothing, expects no verdict.
    const { assertions, goals } = this.stack;
    if (this.host?.goesOn && this.options.isOn(":print-success") && !assertions && !goals) return;
    const { source, lastStart: start } = this;
    source.warn({ start }, "The script has no (check-sat). Its assertions are checked at its end.");
    this.add(source.lineOf(start), this.check(start, []));
  }

  private get areDeclarationsGlobal(): boolean {
    return this.options.isOn(":global-declarations") || this.options.isOn(":global-decls");
  }

  private add(line: number, action: SolverAction): void {
    // Spreading would call the getters, which are there to put off work.
    this.commands.push(Object.assign(action, { line }));
  }

  private runAll(expressions: Iterable<Expression>): void {
    for (const command of expressions) {
      this.current = { command, scopeSize: this.scope.size };
      this.lastStart = command.start;
      this.lastEnd = command.end;
      const word = headOf(command);
      const wasPrinting = this.options.isOn(":print-success");
      const actions = [this.run(word, command) ?? []].flat();
      const isPrinting = this.options.isOn(":print-success") || (wasPrinting && word === "reset");
      if (isPrinting && actions.every(({ kind }) => kind === "redirect"))
        actions.push({ kind: "reply", text: "success" });
      for (const action of actions) this.add(this.source.lineOf(command.start), action);
      this.current = this.strayLine = undefined;
      this.hasExited = word === "exit";
      if (this.hasExited) break;
    }
  }

  /** A command changes the stack and the options only once it cannot fail, so just its names have to go. */
  private takeBack(command: Expression, scopeSize: number, error: InputError): void {
    this.current = undefined;
    this.scope.takeBack(scopeSize);
    this.renewReader();
    const word = headOf(command);
    const line = this.source.lineOf(command.start);
    const outlastsPop = /^(?:push|pop)$/.test(word) || (this.areDeclarationsGlobal && isDeclaration(command));
    if (!WITHOUT_EFFECT.test(word)) this.stack.noteRefusal(line, outlastsPop);
    // The words of one line outside brackets are one mistake.
    const isStray = command.kind !== "list";
    if (!isStray || line !== this.strayLine) this.add(line, { kind: "error", error });
    this.strayLine = isStray ? line : undefined;
  }

  /** Drops what is half read, and starts the count towards the limit on expansion again. */
  private renewReader(): void {
    this.scope.renewBuilder();
    this.reader = new TermReader(this.scope);
  }

  private run(word: string, command: Expression): SolverAction | SolverAction[] | undefined {
    const { stack, options } = this;
    if (word === "assert") {
      const [formula] = partsOf(command, 1, "TERM");
      const term = this.reader.read(formula, BOOL);
      const item = { term, name: namesGivenBy(formula)[0]?.text, start: formula.start, end: formula.end };
      stack.assertions = { item, earlier: stack.assertions };
      this.lastCheck = undefined;
    } else if (isGoal(word)) {
      stack.goals = { item: readGoal(command, this.reader, this.source), earlier: stack.goals };
      this.lastCheck = undefined;
    } else if (isDeclaration(command)) {
      const item = declare(this.scope, command);
      if (item) stack.declared = { item, earlier: stack.declared };
    } else if (/^(?:push|pop|reset|reset-assertions)$/.test(word)) return this.changeLevel(word, command);
    else if (word === "set-option") return options.setOption(command);
    else if (word === "get-option") return options.getOption(command);
    else if (word === "set-info") return options.setInfo(command);
    else if (word === "get-info") return options.getInfo(command, stack.depth, this.lastCheck);
    else if (word === "set-logic") {
      const [logic] = partsOf(command, 1, "NAME");
      this.scope.numeralSort = /(?:[LN]RA|RDL)$/.test(logic.text) ? REAL : INT;
    } else if (word !== "exit") return this.ask(word, command);
    return undefined;
  }

  private ask(kind: string, command: Expression): SolverAction {
    const check = this.lastCheck;
    const listed = (sort?: string): WrittenTerm[] =>
      this.written(itemsOf(partsOf(command, 1, "(TERM …)")[0]), sort);
    switch (kind) {
      // z3 takes assumptions after check-sat, and a tactic after check-sat-using.
      case "check-sat":
        return this.check(command.start, this.written(command.items.slice(1), BOOL));
      case "check-sat-using":
        return this.check(command.start, []);
      case "check-sat-assuming":
        return this.check(command.start, listed(BOOL));
      case "get-model": {
        const symbols = lazyArray(this.stack.declared, (symbol) => symbol);
        return {
          kind,
          check,
          get symbols() {
            return symbols();
          },
        };
      }
      case "get-value":
        return { kind, check, terms: listed() };
      case "eval": {
        // z3 takes options such as :completion. Every symbol has a value here anyway.
        const [term, option] = partsOf(command, 1, "TERM", Infinity);
        if (option && option.kind !== "keyword") fail(option, "Expected (eval TERM).");
        return { kind, check, terms: this.written([term]) };
      }
      case "get-assignment":
        return { kind, check, named: lazyArray(this.scope.namedFormulas, (formula) => formula) };
      case "get-assertions":
        return { kind, texts: lazyArray(this.stack.assertions, (span) => this.source.slice(span)) };
      case "get-objectives":
      case "get-unsat-core":
      case "get-unsat-assumptions":
        return { kind, check };
      case "echo": {
        const [text] = partsOf(command, 1, '"TEXT"');
        if (text.kind !== "string") fail(text, "Expected a text in double quotes here.");
        return { kind, text: this.source.slice(text) };
      }
      default:
        if (!UNANSWERED.test(kind)) failAtCommand(kind, command);
        this.source.warn(command, `The command ${quote(kind)} is not supported and was passed over.`);
        return { kind: "reply", text: "unsupported" };
    }
  }

  private written(expressions: readonly Expression[], sort?: string): WrittenTerm[] {
    return expressions.map((item) => ({ term: this.reader.read(item, sort), text: this.source.slice(item) }));
  }

  private check(start: number, assumptions: readonly WrittenTerm[]): SolverAction {
    const { goals, refusedLine } = this.stack;
    let chain = this.stack.assertions;
    for (const { term } of assumptions) chain = { item: { term, start, end: start }, earlier: chain };
    const terms = lazyArray(chain, ({ term }) => term);
    const names = lazyArray(chain, ({ name }) => name);
    this.checks.push({
      line: this.source.lineOf(start),
      assumptions,
      ...(goals && {
        objectives: objectivesOf(this.scope.builder.table, lazyArray(goals, (goal) => goal)()),
      }),
      get assertions() {
        return terms();
      },
      get names() {
        return names();
      },
    });
    const { status, isVerbose } = this.options;
    this.options.status = undefined;
    const isRepeat = this.lastCheck !== undefined;
    this.lastCheck = this.checks.length - 1;
    return { kind: "check", check: this.lastCheck, status, refusedLine, isRepeat, isVerbose };
  }

  private changeLevel(word: string, command: Expression): SolverAction[] {
    const { stack } = this;
    const actions = word === "reset" ? this.options.reset() : [];
    if (word === "reset") this.scope.numeralSort = INT;
    if (word.startsWith("reset")) stack.clear();
    else {
      const [numeral] = partsOf(command, 0, "NUMBER", 1);
      const amount = numeral ? numeralOf(numeral) : 1;
      if (amount > 2 ** 32) fail(numeral, "This number of levels is too large.");
      if (word === "push") stack.push(amount);
      else if (amount <= stack.depth) stack.pop(amount);
      else fail(command, `This pops more levels than the ${stack.depth} pushed.`);
    }
    // A client's many small problems must not add up to the limit for one.
    if (word !== "push" && this.host?.goesOn) this.renewReader();
    this.lastCheck = undefined;
    return actions;
  }
}

function failAtCommand(word: string, command: Expression): never {
  if (!word) fail(command, "Expected a command in brackets, such as (assert …).");
  if (word === "benchmark") fail(command, "This is SMT-LIB 1. Backjump reads SMT-LIB 2.");
  const feature = featureOf(word);
  if (feature === "datatypes" || feature === "optimisation" || feature === "recursion")
    refuse(command, feature);
  fail(command.items[0], `${quote(word)} is not a command of SMT-LIB.${commandHint(word)}`);
}
