import { matchAt } from "../source.ts";
import type { Token } from "./token-list.ts";

const BAR = /[|∣]|\\(?:[lr]?vert|mid)(?![a-zA-Z])/y;

/** The sign of a relation that is no part of an arrow. */
const RELATION = String.raw`[≤≥≠⩽⩾]|!=|\\(?:[lgn]eq?|[lg]t|[lg]eqslant)\b|(?<![-−–=<:])(?:<(?!-+\D)=?|>=?|==?)(?![=>⇒])`;
const ANY_RELATION = new RegExp(RELATION);
const LANDMARK = new RegExp(`${BAR.source}|[()\\n\\r]|${RELATION}`, "g");

/** After a closing bar. If a literal came next, the bar would be ∨. */
const NO_LITERAL =
  /[ \t]*(?:$|(?:mod|div|and|or|v) |!=|[-−] |[-−]\d|\\(?!neg|lnot|bar|overline)|[^\p{L}\d \t({¬~!−\\-])/muy;

const BARRED_TERM = /\|[ (]*[-−]?\d*\p{L}[^|\n\r=<>≤≥≠,]{0,200}\|/uy;

/** Tells the bars of |x| from those that mean ∨. */
export class Bars {
  /** For each open bar, the number of brackets around it. */
  private readonly open: number[] = [];
  private brackets = 0;
  private hasRelations?: boolean;

  constructor(private readonly text: string) {}

  get isAnyOpen(): boolean {
    return this.open.length > 0;
  }

  noteBracket(kind: "open" | "close"): void {
    this.brackets += kind === "open" ? 1 : -1;
  }

  /** The bracket that a bar at this offset is, if it is one. */
  bracketAt(
    at: number,
    previous: Token | undefined,
    followsOperand: boolean,
  ): { kind: "open" | "close"; length: number } | undefined {
    const bar = matchAt(BAR, this.text, at);
    if (!bar) return undefined;
    if (followsOperand && bar !== "\\lvert" && this.open.at(-1) === this.brackets) {
      this.open.pop();
      return { kind: "close", length: bar.length };
    }
    if (bar !== "\\lvert" && !this.opensAt(at, previous, followsOperand)) return undefined;
    this.open.push(this.brackets);
    return { kind: "open", length: bar.length };
  }

  private opensAt(at: number, previous: Token | undefined, followsOperand: boolean): boolean {
    const { text } = this;
    if (previous?.kind === "newline") return this.startsComparison(at);
    if (!followsOperand) return !/^\|(?:=|- )/.test(text.slice(at, at + 3));
    // In 2|x| the number is a coefficient, and in 2|p|q it is an atom.
    if (previous?.kind !== "number" || previous.end !== at || previous.text === "1") return false;
    this.hasRelations ??= ANY_RELATION.test(text);
    const barred = this.hasRelations ? matchAt(BARRED_TERM, text, at) : "";
    return barred !== "" && this.isNoLiteralAt(at + barred.length);
  }

  /** A bar at the start of a line goes on with the clause above, unless the bars pair up before a relation. */
  private startsComparison(start: number): boolean {
    let bars = 0;
    let depth = 0;
    let afterLastBar = start;
    LANDMARK.lastIndex = start;
    for (
      let match = LANDMARK.exec(this.text);
      match && !/[\n\r]/.test(match[0]);
      match = LANDMARK.exec(this.text)
    ) {
      if (match[0] === "(" || match[0] === ")") depth += match[0] === "(" ? 1 : -1;
      else if (depth !== 0) continue;
      else if (!matchAt(BAR, match[0], 0)) return bars % 2 === 0 && this.isNoLiteralAt(afterLastBar);
      else [bars, afterLastBar] = [bars + 1, LANDMARK.lastIndex];
    }
    return false;
  }

  private isNoLiteralAt(at: number): boolean {
    NO_LITERAL.lastIndex = at;
    return NO_LITERAL.test(this.text);
  }
}
