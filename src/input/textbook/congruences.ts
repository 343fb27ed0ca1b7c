import { fail } from "../source.ts";
import { isRelation } from "./labels.ts";
import { endsAtom } from "./layout.ts";
import type { Token, TokenList } from "./token-list.ts";

const SIGNS: ReadonlyMap<string, "equal" | "unequal"> = new Map(
  Object.entries({ "≡": "equal", "\\equiv": "equal", "=": "equal", "≢": "unequal", "≠": "unequal" } as const),
);

/** The number of tokens in the `(mod 2)`, `\pmod{2}` or `\pmod 2` at an index, or 0. */
function modulusLength(tokens: TokenList, i: number): number {
  if (tokens.get(i).text === "\\pmod") {
    if (tokens.get(i + 1).kind === "number") return 2;
    const isBraced =
      tokens.get(i + 1).text === "{" && tokens.get(i + 2).kind === "number" && tokens.get(i + 3).text === "}";
    return isBraced ? 4 : fail(tokens.get(i), "Expected a number, as in \\pmod{2}.");
  }
  const isMod = tokens.get(i).text === "(" && /^\\?b?mod$/.test(tokens.get(i + 1).text);
  return isMod && tokens.get(i + 2).kind === "number" && tokens.get(i + 3).text === ")" ? 4 : 0;
}

/** Takes the last side of a congruence off the tokens. */
function popTerm(tokens: TokenList): Token[] {
  let start = tokens.length;
  for (let depth = 0; start > 0; start--) {
    const token = tokens.get(start - 1);
    if (depth === 0 && (token.kind === "open" || endsAtom(token) || isRelation(token))) break;
    depth += Number(token.kind === "close") - Number(token.kind === "open");
  }
  return tokens.splice(start);
}

/** Turns `x ≡ y (mod 2)` into `(x) mod 2 = (y) mod 2`. */
export function expandCongruences(all: TokenList): TokenList {
  if (!all.has(({ text }) => text.endsWith("mod")) || !all.some((_, i) => modulusLength(all, i) > 0))
    return all;
  const tokens = all.draft();
  for (let i = 0; i < all.length; i++) {
    const length = modulusLength(all, i);
    if (length === 0) {
      tokens.push(all.get(i));
      continue;
    }
    const modulus = all.get(i + Math.min(2, length - 1));
    if (Number(modulus.text) === 0) fail(modulus, "This divides by zero.");
    const [right, sign, left] = [
      popTerm(tokens),
      tokens.splice(Math.max(tokens.length - 1, 0)).at(0),
      popTerm(tokens),
    ];
    const kind = sign && SIGNS.get(sign.text);
    const isChain =
      tokens.length > 0 &&
      (isRelation(tokens.get(tokens.length - 1)) || SIGNS.has(tokens.get(tokens.length - 1).text));
    if (!kind || isChain || left.length === 0 || right.length === 0)
      fail(all.get(i), "A modulus follows a congruence of two terms, as in x ≡ 1 (mod 2).");
    const addRemainder = (term: readonly Token[]): void => {
      tokens.push({ ...term[0], kind: "open", text: "(" });
      for (const token of term) tokens.push(token);
      const last = term[term.length - 1];
      tokens.push({ ...last, kind: "close", text: ")" });
      tokens.push({ ...modulus, kind: "mod", text: "mod" });
      tokens.push(modulus);
    };
    addRemainder(left);
    tokens.push({ ...sign, kind });
    addRemainder(right);
    i += length - 1;
  }
  return tokens;
}
