import { matchAt } from "../source.ts";
import { MEMBERSHIP } from "./shared-signs.ts";
import { OPERATOR_WORDS, type TokenKind } from "./spellings.ts";
import type { Lexeme, Token, TokenList } from "./token-list.ts";

const startsOperand = ({ kind }: Token): boolean => kind === "name" || kind === "open" || kind === "empty";

const OPERAND_ENDS: ReadonlySet<TokenKind> = new Set(["name", "number", "close", "true", "false", "empty"]);

export const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && OPERAND_ENDS.has(token.kind);

const OPERATOR_NAMES: ReadonlySet<string> = new Set(["v", "V", "Λ", "div", "mod"]);

/** Whether the last token ends a term. The v of `p v in` does not. */
export function endsTerm(tokens: TokenList, end = tokens.length): boolean {
  let start = end;
  while (start > 0 && OPERATOR_NAMES.has(tokens.get(start - 1).text)) start--;
  // In a row of such names, operands and operators take turns.
  return endsOperand(tokens.get(start - 1)) === ((end - start) % 2 === 0);
}

/** Finds the operators in `x not in A union B`. The line `(1) in v out` has none. */
export function withSetWords(all: TokenList, ownNames: ReadonlySet<string>): TokenList {
  const kindOf = ({ kind, text }: Lexeme): TokenKind | undefined =>
    kind === "name" && text.length > 1 && !ownNames.has(text)
      ? OPERATOR_WORDS.get(text.toLowerCase())
      : undefined;
  if (!all.has(kindOf)) return all;
  const tokens = all.draft();
  for (let i = 0; i < all.length; i++) {
    const token = all.get(i);
    const kind = kindOf(token);
    const isNegated = kind === MEMBERSHIP && tokens.at(-1)?.kind === "not";
    const end = tokens.length - Number(isNegated);
    const isOperator =
      kind &&
      endsTerm(tokens, end) &&
      tokens.get(end - 1).end < token.start &&
      startsOperand(all.get(i + 1)) &&
      !isOr(all, i + 1);
    if (!isOperator) tokens.push(token);
    else if (isNegated)
      tokens.set(end, { ...token, kind: `not ${MEMBERSHIP}`, start: tokens.get(end).start });
    else tokens.push({ ...token, kind });
  }
  return tokens;
}

const isOr = (tokens: TokenList, i: number): boolean =>
  tokens.get(i).text === "v" && /^(?:name|number|not|bar|open)$/.test(tokens.get(i + 1).kind);

const BACKSLASH = /\\(?= +(?!(?:v|and|or|xor|div|mod) )[\p{L}(∅]|\(|\p{L}(?!\p{L}))/uy;

/** Returns a test of whether a backslash after an operand is the ∖ of A \ B. In LaTeX it never is. */
export function differenceSigns(text: string): (at: number) => boolean {
  const isLatex = /(?<!\/)\\(?:[a-zA-Z]{2}|[)\]])|\$/.test(text);
  return (at) => !isLatex && matchAt(BACKSLASH, text, at) !== "";
}
