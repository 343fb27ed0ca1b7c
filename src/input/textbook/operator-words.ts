import { matchAt } from "../source.ts";
import { MEMBERSHIP } from "./shared-signs.ts";
import { OPERATOR_WORDS, type TokenKind } from "./spellings.ts";
import type { Token } from "./tokens.ts";

const startsOperand = ({ kind }: Token): boolean => kind === "name" || kind === "open" || kind === "empty";

/** Whether the last token ends a term. The v of `p v in` does not. */
export function endsTerm(tokens: readonly Token[], end = tokens.length): boolean {
  const ends = (i: number): boolean =>
    i >= 0 && /^(?:name|number|close|empty|true|false)$/.test(tokens[i].kind);
  let start = end;
  while (start > 0 && /^(?:[vVΛ]|div|mod)$/.test(tokens[start - 1].text)) start--;
  // In a row of such names, operands and operators take turns.
  return ends(start - 1) === ((end - start) % 2 === 0);
}

/** Finds the operators in `x not in A union B`. The line `(1) in v out` has none. */
export function withSetWords(all: Token[], ownNames: ReadonlySet<string>): Token[] {
  const kindOf = ({ kind, text }: Token): TokenKind | undefined =>
    kind === "name" && text.length > 1 && !ownNames.has(text)
      ? OPERATOR_WORDS.get(text.toLowerCase())
      : undefined;
  if (!all.some(kindOf)) return all;
  const tokens: Token[] = [];
  for (const [i, token] of all.entries()) {
    const kind = kindOf(token);
    const isNegated = kind === MEMBERSHIP && tokens.at(-1)?.kind === "not";
    const end = tokens.length - Number(isNegated);
    const isOperator =
      kind &&
      endsTerm(tokens, end) &&
      tokens[end - 1].end < token.start &&
      startsOperand(all[i + 1]) &&
      !isOr(all, i + 1);
    if (!isOperator) tokens.push(token);
    else if (isNegated) tokens[end] = { ...token, kind: `not ${MEMBERSHIP}`, start: tokens[end].start };
    else tokens.push({ ...token, kind });
  }
  return tokens;
}

const isOr = (tokens: readonly Token[], i: number): boolean =>
  tokens[i].text === "v" && /^(?:name|number|not|bar|open)$/.test(tokens[i + 1].kind);

const BACKSLASH = /\\(?= +(?!(?:v|and|or|xor|div|mod) )[\p{L}(∅]|\(|\p{L}(?!\p{L}))/uy;

/** Returns a test of whether a backslash after an operand is the ∖ of A \ B. In LaTeX it never is. */
export function differenceSigns(text: string): (at: number) => boolean {
  const isLatex = /(?<!\/)\\(?:[a-zA-Z]{2}|[)\]])|\$/.test(text);
  return (at) => !isLatex && matchAt(BACKSLASH, text, at) !== "";
}
