import type { FunctionSymbol, Term } from "../../logic/term.ts";
import type { SourceSpan } from "../source.ts";
import type { Goal } from "./objectives.ts";
import type { Scope } from "./scope.ts";
import type { SharedList } from "./shared-list.ts";

/** The span is where the formula is written. */
interface Assertion extends SourceSpan {
  readonly term: Term;
  readonly name?: string;
}

/** What `pop` goes back to. */
interface Level {
  readonly assertions?: SharedList<Assertion>;
  readonly goals?: SharedList<Goal>;
  readonly declared?: SharedList<FunctionSymbol>;
  readonly refusedLine?: number;
  readonly scopeSize: number;
  /** `(push 3)` is one level that can be popped three times. */
  readonly depth: number;
}

/** What is in force at one point of a script, and at each `push` before it. */
export class AssertionStack {
  assertions: SharedList<Assertion>;
  goals: SharedList<Goal>;
  declared: SharedList<FunctionSymbol>;
  /** The line of the last refused command that would still be in force. */
  refusedLine: number | undefined;
  /** That of a refused command whose effect no `pop` would have ended. */
  private lastingRefusal: number | undefined;
  depth = 0;
  private readonly levels: Level[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly areDeclarationsGlobal: () => boolean,
  ) {}

  noteRefusal(line: number, outlastsPop: boolean): void {
    this.refusedLine = line;
    if (outlastsPop) this.lastingRefusal = line;
  }

  push(amount: number): void {
    if (amount === 0) return;
    const { assertions, goals, declared, refusedLine, depth } = this;
    this.levels.push({ assertions, goals, declared, refusedLine, scopeSize: this.scope.size, depth });
    this.depth += amount;
  }

  /** Precondition: as many levels have been pushed. */
  pop(amount: number): void {
    if (amount === 0) return;
    const { levels } = this;
    this.depth -= amount;
    const index = levels.findLastIndex((level) => level.depth <= this.depth);
    this.restore(levels[index]);
    levels.length = levels[index].depth === this.depth ? index : index + 1;
  }

  clear(): void {
    this.levels.length = 0;
    this.depth = 0;
    this.lastingRefusal = undefined;
    this.restore({ scopeSize: 0, depth: 0 });
  }

  private restore({ assertions, goals, declared, refusedLine, scopeSize }: Level): void {
    this.assertions = assertions;
    this.goals = goals;
    this.refusedLine = refusedLine ?? this.lastingRefusal;
    if (this.areDeclarationsGlobal()) return;
    this.declared = declared;
    this.scope.truncate(scopeSize);
  }
}
