import { nameKey } from "../../names.ts";
import { fail, quote, type Source } from "../../source.ts";
import { isConnective, isRelation, USUAL_LABEL } from "../labels.ts";
import { meaningOf } from "../operator-names.ts";
import type { Token, TokenList } from "../token-list.ts";

/** A `NAME =` or `NAME :` that starts a formula, and what follows it. */
interface Head {
  readonly index: number;
  readonly key: string;
  readonly sign: Token;
  /** Whether a connective joins the rest, so that an equation would end before the formula does. */
  isJoined: boolean;
  hasConnective: boolean;
  hasRelation: boolean;
}

const CLAUSE_NAME = /^(?:[ckw]|[Cc]l(?:ause)?)\d+$/;

const isLabelName = (key: string): boolean => USUAL_LABEL.test(key) || CLAUSE_NAME.test(key);

const isBreak = (token: Token | undefined): boolean =>
  !token || token.kind === "newline" || token.kind === "comma" || token.text === "{";

function headsOf(tokens: TokenList): Head[] {
  const heads: Head[] = [];
  if (!tokens.has(({ kind, text }) => text === "=" || kind === "colon")) return heads;
  let head: Head | undefined;
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens.get(index);
    if (token.kind === "end") break;
    const sign = tokens.get(index + 1);
    if (
      depth === 0 &&
      token.kind === "name" &&
      isBreak(tokens.get(index - 1)) &&
      (sign.text === "=" || sign.kind === "colon")
    ) {
      head = {
        index,
        key: nameKey(token.text),
        sign,
        isJoined: false,
        hasConnective: false,
        hasRelation: false,
      };
      heads.push(head);
    } else if (depth === 0 && isBreak(token)) head = undefined;
    else if (head && index !== head.index + 1) {
      const isConnecting =
        isConnective(token) ||
        (/^[vV]$/.test(token.text) &&
          sign.kind !== "end" &&
          !isBreak(sign) &&
          tokens.get(index - 1).kind === "name");
      head.hasRelation ||= isRelation(token);
      head.hasConnective ||=
        isConnecting || (sign.kind === "open" && meaningOf(token.text)?.is === "connective");
      head.isJoined ||= depth === 0 && isConnecting && token.kind !== "not" && token.kind !== "bar";
    }
    if (token.text !== "{" && token.text !== "}")
      depth += Number(token.kind === "open") - Number(token.kind === "close");
  }
  return heads;
}

/** The index where a last line such as `N = {C1, C2}` or `C1 ∧ C2` starts, and the labels that it lists. */
function collectionOf(
  tokens: TokenList,
  heads: readonly Head[],
): { from: number; keys: Set<string> } | undefined {
  let last = tokens.length - 2;
  while (last > 0 && isBreak(tokens.get(last))) last--;
  const isBracketed = tokens.get(last)?.kind === "close";
  const joins = (token?: Token): boolean => token?.kind === "and" || (isBracketed && token?.kind === "comma");
  let from = last - Number(isBracketed);
  while (from > 1 && tokens.get(from).kind === "name" && joins(tokens.get(from - 1))) from -= 2;
  const members = tokens
    .slice(Math.max(from, 0), last + 1 - Number(isBracketed))
    .filter((_, i) => i % 2 === 0);
  if (isBracketed && tokens.get(--from)?.kind !== "open") return undefined;
  const isNamed = heads.at(-1)?.index === from - 2;
  if (isNamed) from -= 2;
  if (from < 1 || !isBreak(tokens.get(from - 1)) || tokens.get(from - 1).text === "{") return undefined;
  const keys = new Set(members.map(({ text }) => nameKey(text)));
  const earlier = heads.filter(({ index }) => index < from);
  const defined = new Set(earlier.map(({ key }) => key));
  const listed = earlier.filter(({ key }) => keys.has(key));
  const areLabels =
    listed.every(({ key, sign }) => isLabelName(key) || sign.kind === "colon") ||
    (isNamed && listed.some(({ isJoined }) => isJoined));
  const isDeclared = listed.some(({ index }) => /^bool/i.test(tokens.get(index + 2).text));
  if (keys.size < 2 || !areLabels || isDeclared || ![...keys].every((key) => defined.has(key)))
    return undefined;
  const missing = earlier.find(({ key }) => !keys.has(key) && isLabelName(key));
  if (missing)
    fail(
      tokens.get(from),
      `This leaves out ${quote(tokens.get(missing.index).text)}, but every formula must hold. List it too, or remove it.`,
    );
  return { from, keys };
}

const asLabels = (tokens: TokenList, heads: readonly Head[]): TokenList => {
  const signs = new Set(heads.map(({ index }) => index + 1));
  return tokens.map((token, i) =>
    signs.has(i) && token.text === "=" ? { ...token, kind: "colon", text: ":=" } : token,
  );
};

/** Settles for a whole sheet whether `c1 = p ∨ q` names a formula or starts with an equation. */
export function withDefinitions(source: Source, tokens: TokenList): TokenList {
  const all = headsOf(tokens);
  if (all.length === 0) return tokens;
  const collection = collectionOf(tokens, all);
  if (collection) {
    const rest = tokens.map((token, i) =>
      i < collection.from || i === tokens.length - 1 ? token : undefined,
    );
    return asLabels(
      rest,
      all.filter(({ key }) => collection.keys.has(key)),
    );
  }
  const heads = all.filter(({ sign }) => sign.text === "=");
  if (!heads.some(({ hasConnective }) => hasConnective)) return tokens;
  const starts = new Set(heads.map(({ index }) => index));
  const uses = new Map<string, number>();
  for (let i = 0; i < tokens.length; i++) {
    const { kind, text } = tokens.get(i);
    if (kind === "name" && !starts.has(i)) uses.set(nameKey(text), i);
  }
  const isAtom = (i: number): boolean =>
    [tokens.get(i - 1), tokens.get(i + 1)].some((token) => token && isConnective(token)) ||
    (isBreak(tokens.get(i - 1)) && (isBreak(tokens.get(i + 1)) || tokens.get(i + 1).kind === "end"));
  const isOperand = (i: number): boolean =>
    isRelation(tokens.get(i + 1)) || (i > 0 && isRelation(tokens.get(i - 1)));
  const isListed = (i: number): boolean =>
    isBreak(tokens.get(i - 1)) && (tokens.get(i - 1)?.text === "{" || tokens.get(i + 1).text === "}");
  for (const { key, sign, isJoined, hasConnective, hasRelation } of heads) {
    const use = uses.get(key);
    if (use === undefined || hasRelation || isOperand(use)) continue;
    if (!(isJoined && isAtom(use)) && !(hasConnective && isLabelName(key) && isListed(use))) continue;
    const name = quote(tokens.get(use).text);
    if (isLabelName(key))
      fail(tokens.get(use), `${name} is a label, so it cannot stand in a formula. Use ↔ to define an atom.`);
    source.offer(
      sign,
      `“=” binds more tightly than the connective after it. To define ${name}, write ↔.`,
      {
        name: "a definition",
        edits: () => [{ ...sign, text: "↔" }],
      },
      "definition",
    );
  }
  const free = heads.filter(({ key }) => !uses.has(key));
  const isUnique = new Set(free.map(({ key }) => key)).size === free.length;
  const isSheet = isUnique && free.length === tokens.where(isRelation).length;
  if (isSheet && free.every(({ key }) => USUAL_LABEL.test(key))) return tokens;
  const signsAs = (some: readonly Head[], text: string) => () => some.map(({ sign }) => ({ ...sign, text }));
  const formulas = free.filter(({ hasConnective, hasRelation }) => hasConnective && !hasRelation);
  const isNegated = ({ index }: Head): boolean => /^(?:not|bar)$/.test(tokens.get(index + 2).kind);
  if (
    isSheet &&
    free.length > 1 &&
    (free.every(({ key }) => isLabelName(key)) || (free.some(isNegated) && formulas.length > 1))
  ) {
    const [{ index }] = free;
    source.offer(
      tokens.get(index),
      `${quote(`${tokens.get(index).text} =`)} and the like were read as labels, not as equations.`,
      {
        name: "equations",
        edits: signsAs(free, "=="),
      },
    );
    return asLabels(tokens, free);
  }
  const named = free.filter(({ key }) => CLAUSE_NAME.test(key));
  const doubtful = formulas.filter(
    (head) => head.isJoined && !isNegated(head) && !USUAL_LABEL.test(head.key),
  );
  const isDoubtful =
    doubtful.length > 0 && (formulas.length > 1 || doubtful.some(({ key }) => CLAUSE_NAME.test(key)));
  const areNamed = isUnique && named.length > 1 && named.some(({ isJoined }) => isJoined);
  if (isDoubtful || areNamed) {
    const [{ index }] = isDoubtful ? doubtful : named;
    source.offer(
      tokens.get(index),
      `${quote(`${tokens.get(index).text} =`)} was read as an equation. A label ends with “:”.`,
      {
        name: "labelled formulas",
        edits: signsAs([...new Set([...formulas, ...named])], ":"),
      },
    );
  }
  return tokens;
}
