import { BOOL, type FunctionSymbol, INT, REAL, type Term } from "../../logic/term.ts";
import { InputError } from "../error.ts";
import type { Check, Command, Content, WrittenTerm } from "../input.ts";
import { fail, quote, refuse, type Source } from "../source.ts";
import { declare, isDeclaration, numeralOf } from "./declare.ts";
import { type Expression, headOf, itemsOf, partsOf, readExpressions } from "./expression.ts";
import { featureOf } from "./features.ts";
import { commandHint } from "./hints.ts";
import { type Goal, isGoal, objectivesOf, readGoal } from "./objectives.ts";
import { Options } from "./options.ts";
import { Scope } from "./scope.ts";
import { namesGivenBy, TermReader } from "./term.ts";

/** A script has a command at the start of a line. Those that could be atoms need an argument to count. */
export const isScript = (text: string): boolean =>
  /^[ \t\ufeff]*\(\s*(?:(?:set|get|declare|define)-[a-z]{3}|check-sat|assert-soft\s|reset-assertions|echo\s+"|push\s+\d|benchmark\s+\S+\s+:|assert(?:\s*\(|\s+[^\s()]+\s*\))|(?:push|reset|exit)\s*\)\s*\([a-z]+[-\s][a-z(])/m.test(
    text,
  );

/** Commands that only ask for output, so that passing over them changes no answer. */
const UNANSWERED = /^(?:get-(?:proof|assignment|assertions)|simplify|display|help|apply)$/;

/** A list that shares its start with its earlier states, so that each of many checks costs no copy. */
type Chain<Item> = { readonly item: Item; readonly earlier: Chain<Item> } | undefined;

/** Returns a function that makes an array of the chain when it is first asked for. */
function lazyArray<Item, Result>(chain: Chain<Item>, pick: (item: Item) => Result): () => Result[] {
  let array: Result[] | undefined;
  return () => {
    if (array) return array;
    array = [];
    for (let link = chain; link; link = link.earlier) array.push(pick(link.item));
    return array.reverse();
  };
}

/** What `pop` goes back to. */
interface Level {
  readonly assertions: Chain<{ readonly term: Term; readonly name?: string }>;
  readonly goals: Chain<Goal>;
  readonly declared: Chain<FunctionSymbol>;
  readonly scopeSize: number;
  /** `(push 3)` is one level that can be popped three times. */
  readonly depth: number;
}

const BOTTOM: Level = {
  assertions: undefined,
  goals: undefined,
  declared: undefined,
  scopeSize: 0,
  depth: 0,
};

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
  private readonly reader = new TermReader(this.scope);
  private readonly checks: Check[] = [];
  private readonly commands: Command[] = [];
  private options = new Options();
  private assertions: Level["assertions"];
  private goals: Level["goals"];
  private declared: Level["declared"];
  private readonly levels: Level[] = [];
  private depth = 0;
  /** The last check, as long as the assertions are still those that it checked. */
  private lastCheck: number | undefined;

  private lastStart = 0;
  hasExited = false;
  /** What has been read so far. Its lists grow in place. */
  readonly content: Content = {
    terms: this.scope.builder.table.terms,
    checks: this.checks,
    commands: this.commands,
  };

  constructor(private readonly source: Source) {}

  /** Reads whole commands that start at this offset of the source. Returns the error that ends the script, if any. */
  read(text: string, offset = 0): InputError | undefined {
    try {
      this.source.read(() => this.runAll(readExpressions(text, offset)));
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  finish(): void {
    if (this.checks.length > 0) return;
    const { source, lastStart: start } = this;
    source.warn({ start }, "The script has no (check-sat). Its assertions are checked at its end.");
    this.check(source.lineOf(start), []);
  }

  private runAll(expressions: Iterable<Expression>): void {
    const { commands } = this;
    for (const command of expressions) {
      this.lastStart = command.start;
      const answered = commands.length;
      const wasPrinting = this.options.isOn(":print-success");
      this.run(command);
      const isPrinting = this.options.isOn(":print-success") || (wasPrinting && headOf(command) === "reset");
      if (isPrinting && commands.length === answered) this.reply(command, "success");
      this.hasExited = headOf(command) === "exit";
      if (this.hasExited) break;
    }
  }

  private run(command: Expression): void {
    const word = headOf(command);
    if (word === "assert") {
      const [formula] = partsOf(command, 1, "TERM");
      const item = { term: this.reader.read(formula, BOOL), name: namesGivenBy(formula)[0]?.text };
      this.assertions = { item, earlier: this.assertions };
      this.lastCheck = undefined;
    } else if (isGoal(word)) {
      this.goals = { item: readGoal(command, this.reader, this.source), earlier: this.goals };
      this.lastCheck = undefined;
    } else if (isDeclaration(command)) {
      const item = declare(this.scope, command);
      if (item) this.declared = { item, earlier: this.declared };
    } else if (/^(?:push|pop|reset|reset-assertions)$/.test(word)) {
      this.changeLevel(word, command);
      this.lastCheck = undefined;
    } else if (/^[gs]et-(?:option|info)$/.test(word)) {
      this.reply(command, this.options.run(command, this.source, this.depth));
    } else if (word === "set-logic") {
      const [logic] = partsOf(command, 1, "NAME");
      this.scope.numeralSort = /(?:[LN]RA|RDL)$/.test(logic.text) ? REAL : INT;
    } else if (word !== "exit") this.ask(word, command);
  }

  private ask(kind: string, command: Expression): void {
    const line = this.source.lineOf(command.start);
    const check = this.lastCheck;
    if (kind === "check-sat" || kind === "check-sat-using") {
      // z3 takes assumptions after check-sat, and a tactic after check-sat-using.
      this.check(line, this.written(kind === "check-sat" ? command.items.slice(1) : [], BOOL));
    } else if (kind === "check-sat-assuming") {
      this.check(line, this.written(itemsOf(partsOf(command, 1, "(TERM …)")[0]), BOOL));
    } else if (kind === "get-model") {
      const symbols = lazyArray(this.declared, (symbol) => symbol);
      this.commands.push({
        kind,
        line,
        check,
        get symbols() {
          return symbols();
        },
      });
    } else if (kind === "get-value") {
      const terms = this.written(itemsOf(partsOf(command, 1, "(TERM …)")[0]));
      this.commands.push({ kind, line, check, terms });
    } else if (kind === "eval") {
      // z3 takes options such as :completion. Every symbol has a value here anyway.
      const [term, option] = partsOf(command, 1, "TERM", Infinity);
      if (option && option.kind !== "keyword") fail(option, "Expected (eval TERM).");
      this.commands.push({ kind, line, check, terms: this.written([term]) });
    } else if (kind === "get-objectives" || kind === "get-unsat-core" || kind === "get-unsat-assumptions") {
      this.commands.push({ kind, line, check });
    } else if (kind === "echo") {
      const [text] = partsOf(command, 1, '"TEXT"');
      if (text.kind !== "string") fail(text, "Expected a text in double quotes here.");
      this.commands.push({ kind, line, text: this.source.slice(text) });
    } else if (UNANSWERED.test(kind)) {
      this.source.warn(command, `The command ${quote(kind)} is not supported and was passed over.`);
      this.reply(command, "unsupported");
    } else failAtCommand(kind, command);
  }

  private written(expressions: readonly Expression[], sort?: string): WrittenTerm[] {
    return expressions.map((item) => ({ term: this.reader.read(item, sort), text: this.source.slice(item) }));
  }

  private reply(command: Expression, text: string | undefined): void {
    if (text) this.commands.push({ kind: "reply", line: this.source.lineOf(command.start), text });
  }

  private check(line: number, assumptions: readonly WrittenTerm[]): void {
    let chain = this.assertions;
    for (const { term } of assumptions) chain = { item: { term }, earlier: chain };
    const terms = lazyArray(chain, ({ term }) => term);
    const names = lazyArray(chain, ({ name }) => name);
    this.lastCheck = this.checks.length;
    this.commands.push({ kind: "check", line, check: this.lastCheck });
    this.checks.push({
      line,
      assumptions,
      ...(this.goals && {
        objectives: objectivesOf(this.scope.builder.table, lazyArray(this.goals, (goal) => goal)()),
      }),
      get assertions() {
        return terms();
      },
      get names() {
        return names();
      },
    });
  }

  private changeLevel(word: string, command: Expression): void {
    const { assertions, goals, declared, depth, levels, scope } = this;
    if (word.startsWith("reset")) {
      if (word === "reset") {
        this.options = new Options();
        scope.numeralSort = INT;
      }
      levels.length = 0;
      this.depth = 0;
      this.restore(BOTTOM);
      return;
    }
    const [numeral] = partsOf(command, 0, "NUMBER", 1);
    const amount = numeral ? numeralOf(numeral) : 1;
    if (amount > 2 ** 32) fail(numeral, "This number of levels is too large.");
    if (word === "pop" && amount > depth) fail(command, `This pops more levels than the ${depth} pushed.`);
    if (amount === 0) return;
    if (word === "push") {
      levels.push({ assertions, goals, declared, scopeSize: scope.size, depth });
      this.depth += amount;
      return;
    }
    this.depth -= amount;
    const index = levels.findLastIndex((level) => level.depth <= this.depth);
    this.restore(levels[index]);
    levels.length = levels[index].depth === this.depth ? index : index + 1;
  }

  private restore({ assertions, goals, declared, scopeSize }: Level): void {
    this.assertions = assertions;
    this.goals = goals;
    if (this.options.isOn(":global-declarations") || this.options.isOn(":global-decls")) return;
    this.declared = declared;
    this.scope.truncate(scopeSize);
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
