import { fail, quote } from "../source.ts";
import type { Token, TokenList } from "./token-list.ts";

const CLOSING = new Map(["()", "[]", "{}", "||", "⌊⌋", "⌈⌉"].map(([open, close]) => [open, close]));

/** A place in a list of tokens, and the errors that point at it. The list ends in an "end" token. */
export class Cursor {
  index = 0;

  constructor(readonly tokens: TokenList) {}

  get next(): Token {
    return this.tokens.get(this.index);
  }

  get previous(): Token {
    return this.tokens.get(this.index - 1);
  }

  take(): Token {
    return this.tokens.get(this.index++);
  }

  /** Takes the next token if it passes the test, and says whether it did. */
  takeIf(test: (token: Token) => boolean): boolean {
    const passes = test(this.next);
    if (passes) this.index++;
    return passes;
  }

  /** Takes the bracket that closes `open`. Precondition: the next token is a closing bracket or the end. */
  close(open: Token | undefined): void {
    const token = this.next;
    if (token.kind === "end") {
      if (open) fail(open, `This ${quote(open.text)} is never closed.`);
    } else if (!open) fail(token, `This ${quote(token.text)} closes nothing.`);
    else if (CLOSING.get(open.text) === token.text) this.index++;
    else fail(open, `This ${quote(open.text)} is closed by ${quote(token.text)}.`);
  }

  unexpected(token: Token, expected: string, advice = ""): never {
    if (token.kind === "entails") {
      fail(
        token,
        "Backjump checks satisfiability. To check that A entails B, enter A, ¬(B): it does if that is unsatisfiable.",
      );
    }
    if (token.kind !== "end")
      fail(token, `Expected ${expected}, but found ${quote(token.text || "¬")}.${advice}`);
    let index = this.tokens.length - 1;
    while (index >= 0 && /^(?:end|newline)$/.test(this.tokens.get(index).kind)) index--;
    const last = this.tokens.get(index) ?? token;
    fail(last, `Expected ${expected} after ${quote(last.text)}, but the input ends.`);
  }
}
