import type { Source } from "../source.ts";
import { isConnective, isRelation } from "./labels.ts";
import type { Lexeme, Token, TokenList } from "./token-list.ts";

/** Some logic courses type → as > and ↔ as <>. That may be meant where nothing else is a number or a relation. */
export function withAngleArrows(source: Source, tokens: TokenList): TokenList {
  const isAngle = ({ text }: Lexeme): boolean => text === ">" || text === "<>";
  const isOther = (token: Token, i: number): boolean =>
    (isRelation(token) && !isAngle(token)) ||
    /^(?:number|plus|times|divide|mod|fraction)$/.test(token.kind) ||
    (token.kind === "minus" && /^(?:name|close)$/.test(tokens.get(i - 1)?.kind)) ||
    (token.kind === "name" && /^[([]$/.test(tokens.get(i + 1).text) && !/^[vV]$/.test(token.text));
  if (!tokens.has(isAngle) || tokens.some(isOther)) return tokens;
  const signs = tokens.filter(isAngle);
  const joinsFormulas = hasFormulaBeside(tokens, isAngle);
  const greater = signs.find(({ text }) => text === ">");
  if (greater && joinsFormulas) {
    source.warn(greater, "Between formulas, “>” was read as → (implies), and “<>” as ↔.");
    return tokens.map((token) =>
      isAngle(token) ? { ...token, kind: token.text === ">" ? "implies" : "iff" } : token,
    );
  }
  const hasAtomNames = !tokens.has(({ kind, text }) => kind === "name" && !/^[A-Zpqrsv]\d*$/.test(text));
  if (joinsFormulas || hasAtomNames) {
    const message = greater
      ? "“>” was read as comparing numbers. If it means “implies”, write →."
      : "“<>” was read as ≠. If it means “if and only if”, write ↔.";
    source.offer(greater ?? signs[0], message, {
      name: greater ? "an implication" : "an equivalence",
      edits: () => signs.map(({ start, end, text }) => ({ start, end, text: text === ">" ? "→" : "↔" })),
    });
  }
  return tokens;
}

/** Whether a sign has a side that is a formula, or a name that is an atom elsewhere. */
function hasFormulaBeside(tokens: TokenList, isSign: (token: Token) => boolean): boolean {
  const [sides, atoms] = [new Set<string>(), new Set<string>()];
  const groups: { isSide: boolean; isFormula: boolean }[] = [];
  const isSignAt = (i: number): boolean => i >= 0 && i < tokens.length && isSign(tokens.get(i));
  const beyond = (i: number, step: number, skipped: RegExp): number => {
    let at = i + step;
    while (skipped.test(tokens.get(at)?.kind ?? "")) at += step;
    return at;
  };
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens.get(i);
    const { kind, text } = token;
    const isOr = /^[vV]$/.test(text) && /^(?:name|close)$/.test(tokens.get(i - 1)?.kind);
    const inner = groups.at(-1);
    if (kind === "not" && isSignAt(i - 1)) return true;
    if (kind === "open") groups.push({ isSide: isSignAt(i - 1), isFormula: false });
    else if (kind === "close") {
      if (groups.pop()?.isFormula && (inner?.isSide || isSignAt(i + 1))) return true;
    } else if (isOr || isConnective(token) || isSign(token)) {
      if (inner) inner.isFormula = true;
    } else if (kind === "name" && tokens.get(i + 1).kind !== "colon") {
      const isSide =
        isSignAt(beyond(i, -1, /^(?:minus|open|newline)$/)) || isSignAt(beyond(i, 1, /^(?:close|newline)$/));
      (isSide ? sides : atoms).add(text);
    }
  }
  return [...sides].some((name) => atoms.has(name));
}
