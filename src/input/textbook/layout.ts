import { fail, matchAt, type Source } from "../source.ts";
import { isConnective, isRelation } from "./labels.ts";
import { endsTerm } from "./operator-words.ts";
import type { Token, TokenList } from "./token-list.ts";

export const isWideGap = (source: Source, left: Token, right: Token): boolean =>
  right.start > left.end && /\s\s|[\t\u2001\u2003]|\\q?quad/.test(source.text.slice(left.end, right.start));

const OTHER_ENDS: ReadonlySet<string> = new Set(["comma", "newline", "end", "nand", "nor", "follows"]);

export const endsAtom = (token: Token): boolean => isConnective(token) || OTHER_ENDS.has(token.kind);

const ARITHMETIC: ReadonlySet<string> = new Set(["plus", "minus", "times", "divide", "mod", "fraction"]);

const THOUSANDS = /(?<=\d),\d{3}(?!\d)/y;

/** Braces do not count, since they hold whole formulas. */
const nesting = ({ kind, text }: Token): number =>
  text === "{" || text === "}" ? 0 : Number(kind === "open") - Number(kind === "close");

/** For each token, whether a relation comes before its atom or its line ends. */
function relationsAhead(tokens: TokenList): Uint8Array {
  const ahead = new Uint8Array(tokens.length + 1);
  for (let i = tokens.length - 1, depth = 0; i >= 0; i--) {
    depth -= nesting(tokens.get(i));
    if (depth > 0 || !endsAtom(tokens.get(i))) ahead[i] = isRelation(tokens.get(i)) ? 1 : ahead[i + 1];
  }
  return ahead;
}

/** Decides where a comparison ends if only spaces or a line end show it, since a minus may be a sign or not. */
export function separateComparisons(source: Source, all: TokenList): TokenList {
  if (!all.has(isRelation)) return all;
  const ahead = relationsAhead(all);
  const tokens = all.draft();
  let depth = 0;
  // What the current atom has had so far.
  let hasRelation = false;
  let hasArithmetic = false;
  let isBulleted = all.get(0).kind === "minus";
  const isSpaced = (i: number): boolean => all.get(i).end < all.get(i + 1).start;

  /** Whether the line that starts with the minus at this index goes on from the line before. */
  function minusContinues(i: number): boolean {
    if (!hasRelation && hasArithmetic) return true;
    const mayContinue = hasRelation && !ahead[i];
    const continues = mayContinue && isSpaced(i) && !isBulleted;
    if (continues)
      source.warn(all.get(i), "This minus was read as going on from the line before. Write ¬ for negation.");
    else if (mayContinue || isSpaced(i))
      source.warn(
        all.get(i),
        "This minus starts a new formula. To subtract, put it at the end of the line before.",
      );
    return continues;
  }

  /** Whether the token at this index, which has a relation on each side, starts the second of two. */
  function startsComparison(i: number): boolean {
    const [before, token] = [all.get(i - 1), all.get(i)];
    const isWide = isWideGap(source, before, token);
    const isSign = token.kind === "minus" && !isSpaced(i);
    const isOperand = /^(?:name|number|fraction)$/.test(token.kind)
      ? !/^(?:[vVΛ]|div|mod)$/i.test(token.text)
      : token.kind === "open" && before.kind !== "name";
    if (isWide && (isSign || isOperand)) {
      source.warn(token, "The space before this was read as the end of a formula. Write a comma to be sure.");
      return true;
    }
    if (isSign || (isWide && /^(?:minus|plus)$/.test(token.kind))) warnOfChain(source, token);
    return false;
  }

  for (let i = 0; i < all.length; i++) {
    const token = all.get(i);
    let endsHere = depth === 0 && endsAtom(token);
    if (endsHere && token.kind === "newline") {
      const next = all.get(i + 1);
      const followsTerm = endsTerm(all, i);
      if (followsTerm && next.kind === "minus" && minusContinues(i + 1)) continue;
      if (followsTerm && next.kind === "plus" && hasRelation && ahead[i + 1]) warnOfChain(source, next);
      endsHere = followsTerm && !isRelation(next) && (next.kind === "minus" || !ARITHMETIC.has(next.kind));
      isBulleted = next.kind === "minus" && isSpaced(i + 1);
    } else if (endsHere && (hasRelation || ahead[i + 1]) && all.get(i - 1)?.kind === "number") {
      if (matchAt(THOUSANDS, source.text, token.start))
        fail(token, "A comma separates formulas. Write numbers without one, as in 1000 or 1.5.");
    } else if (depth === 0 && hasRelation && ahead[i] && all.get(i - 1).end < token.start) {
      if (endsTerm(tokens) && startsComparison(i)) {
        tokens.push({ kind: "comma", text: ",", start: token.start, end: token.start });
        hasRelation = hasArithmetic = false;
      }
    }
    if (endsHere) hasRelation = hasArithmetic = false;
    else if (depth === 0 && isRelation(token)) hasRelation = true;
    else if (depth === 0 && i > 0 && (ARITHMETIC.has(token.kind) || token.kind === "name"))
      hasArithmetic ||=
        token.kind === "name" ? all.get(i - 1).kind === "number" && !isSpaced(i - 1) : endsTerm(tokens);
    depth += nesting(token);
    tokens.push(token);
  }
  return tokens;
}

function warnOfChain(source: Source, sign: Token): void {
  source.warn(
    sign,
    "This was read as one chain of comparisons. If a new one starts here, put a comma before it.",
  );
}
