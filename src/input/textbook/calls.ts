import { fail, quote, refuse, type Source, type SourceSpan } from "../source.ts";
import { countNode } from "./counts.ts";
import { isRelation } from "./labels.ts";
import { type CallMeaning, isKeyword, meaningOf, REFUSED_NAMES } from "./operator-names.ts";
import { endsTerm } from "./operator-words.ts";
import type { Powers } from "./powers.ts";
import { isTheoryCall, mayBeAtom, type Syntax, unbracketed } from "./syntax.ts";
import type { Lexeme, Token, TokenList } from "./token-list.ts";

/** Whether the name at an index has arguments, in round brackets or in Wolfram's square ones. */
function isApplied(tokens: TokenList, i: number): boolean {
  const next = tokens.get(i + 1);
  return (
    next?.kind === "open" && (next.text === "(" || (next.text === "[" && next.start === tokens.get(i).end))
  );
}

/** The indexes of the opening brackets that hold a comma of their own. */
function bracketsWithCommas(tokens: TokenList): Set<number> {
  const [open, found] = [[] as number[], new Set<number>()];
  for (let i = 0; i < tokens.length; i++) {
    const { kind } = tokens.get(i);
    if (kind === "open") open.push(i);
    else if (kind === "close") open.pop();
    else if (kind === "comma" && open.length > 0) found.add(open[open.length - 1]);
  }
  return found;
}

/** The Or of Or(p, q) becomes a name, while that of `p or(q)` stays an operator. */
export function withPrefixConnectives(tokens: TokenList): TokenList {
  let lists: Set<number> | undefined;
  for (const i of tokens.where(({ kind, text }) => kind !== "name" && isKeyword(text))) {
    if (!isApplied(tokens, i)) continue;
    const { kind, text, end } = tokens.get(i);
    const [open, touches] = [tokens.get(i + 1), tokens.get(i + 1).start === end];
    lists ??= bracketsWithCommas(tokens);
    const startsLine = tokens.get(i - 1)?.kind === "newline";
    const mayBeInfix = endsTerm(tokens, i - Number(startsLine)) && !(startsLine && /^[A-Z][a-z]/.test(text));
    const hasList = lists.has(i + 1) && (open.text === "(" || !endsTerm(tokens, i));
    if (kind === "not" ? text === "Not" && touches : hasList || (touches && !mayBeInfix))
      tokens.set(i, { ...tokens.get(i), kind: "name" });
  }
  return tokens;
}

/** Whether this is Eq, Less or the like. */
function namesRelation({ kind, text }: Lexeme): boolean {
  const meaning = kind === "name" ? meaningOf(text) : undefined;
  return meaning?.is === "relation" || meaning?.kind === "distinct";
}

export const hasRelations = (tokens: TokenList): boolean =>
  tokens.has(isRelation) || tokens.where(namesRelation).some((i) => isApplied(tokens, i));

/** Turns the calls that tools print into the nodes of the operators that they name. */
export class Calls {
  constructor(
    private readonly source: Source,
    private readonly powers: Powers,
  ) {}

  refuseUnsupported(name: Token): void {
    const cause = REFUSED_NAMES.get(name.text);
    if (cause === "operator")
      fail(name, `The operator ${quote(name.text)} is not supported. ${adviceFor(name.text)}`);
    if (cause) refuse(name, cause, name.text);
  }

  /** Undefined where the name is no operator, or not with these arguments. */
  nodeOf(name: Token, written: readonly Syntax[], at: SourceSpan, allowsTerms: boolean): Syntax | undefined {
    const { text } = name;
    if (text === "K" && written.length === 2 && /^(?:Int|Real|Bool)(?:Sort)?$/.test(written[0].text))
      refuse(name, "constant-arrays", text);
    if (text === "prove" && written.some(isCompound))
      fail(
        name,
        "Backjump checks satisfiability. To prove F, enter ¬(F): F is valid if that is unsatisfiable.",
      );
    const meaning = meaningOf(text);
    if (!meaning) return countNode(name, written, at);
    const [first] = written;
    const takesList = meaning.most === Infinity && written.length === 1 && first.kind === "list";
    const args = takesList && first.text !== "(" ? first.parts : written;
    const isSquare = this.source.text[at.end - 1] === "]";
    const isIndexed =
      isSquare && meaning.is === "term" && meaning.most > 1 && args === written && args.length === 1;
    if (isIndexed && !/^(?:Minus|Plus|Times)$/.test(text)) {
      this.source.warn(name, `${quote(text)} was read as an array, not as an operator.`);
      return undefined;
    }
    const fits = meaning.least <= args.length && args.length <= meaning.most;
    if (!fits && isKeyword(text))
      fail(
        name,
        `${quote(text)} takes ${meaning.most === Infinity ? "at least " : ""}${["one argument", "two arguments"][meaning.least - 1]}.`,
      );
    const isTerm = (meaning.is === "term" && !mayBeAtom(meaning.kind)) || meaning.kind === "ceiling";
    const node = fits && (allowsTerms || !isTerm) ? this.build(name, meaning, args, at) : undefined;
    if (!node && args.length > 0 && !isSquare)
      this.source.warn(name, `${quote(text)} was read as an uninterpreted symbol. ${adviceFor(text)}`);
    return node;
  }

  private build(
    name: Token,
    meaning: CallMeaning,
    args: readonly Syntax[],
    at: SourceSpan,
  ): Syntax | undefined {
    const node = (kind: Syntax["kind"], parts = args, text = name.text): Syntax => ({
      kind,
      text,
      parts,
      operators: [],
      start: at.start,
      end: at.end,
    });
    // A call has brackets of its own, so how it is grouped is never in doubt.
    const bracketed = (inner: Syntax): Syntax => node("list", [inner], "(");
    if (meaning.is === "relation") {
      const operators = args.slice(1).map(() => ({ ...name, kind: meaning.kind, text: meaning.sign }));
      return bracketed({ ...node("relation"), operators });
    }
    switch (meaning.kind) {
      case "ite":
      case "distinct":
        return node("name", args, meaning.kind);
      case "xnor":
        return node("not", [node("xor")]);
      case "ceiling":
        return node("negative", [node("floor", [node("negative")])]);
      case "same":
        return /^(?:number|negative|divide|true|false)$/.test(args[0].kind) ? args[0] : undefined;
      case "nest": {
        const [symbol, argument, times] = args;
        if (symbol.kind !== "name" || symbol.parts.length > 0) return undefined;
        return this.powers.iterate(symbol.text, times.kind === "number" ? times.text : "n", argument, at);
      }
      case "query":
        return isCompound(args[0]) ? args[0] : undefined;
      case "assertions":
        return name.text !== "solve" || args.some(isCompound) ? bracketed(node("and")) : undefined;
      case "and":
      case "or":
        return bracketed(node(args.length > 0 ? meaning.kind : meaning.kind === "and" ? "true" : "false"));
      case "mod":
      case "div":
        // SymPy and Wolfram round down, and SMT-LIB keeps the remainder from being negative.
        if (!/^(?:number|name)$/.test(unbracketed(args[1]).kind))
          fail(args[1], `The divisor of ${quote(name.text)} must be a positive number.`);
        return node(meaning.kind);
      default:
        return isTheoryCall(meaning.kind) ? node(meaning.kind) : bracketed(node(meaning.kind));
    }
  }
}

export const failAtElement = (at: SourceSpan): never =>
  fail(at, "The operator “Element” is not supported. Declare a number on a line of its own, as in x : Int.");

const isCompound = ({ kind }: Syntax): boolean => kind !== "name" && kind !== "number";

export const adviceFor = (name: string): string =>
  `If it is a symbol of your own, declare it, as in ${name} : U → U.`;
