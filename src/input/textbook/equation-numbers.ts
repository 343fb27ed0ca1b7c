import { nameKey } from "../names.ts";
import { matchAt, quote, type Source } from "../source.ts";
import { isRelation } from "./labels.ts";
import { isWideGap } from "./layout.ts";
import { endsTerm } from "./operator-words.ts";
import type { TokenList } from "./token-list.ts";

const EQUATION_NUMBER = /\( ?(?:\d+(?:[-–.]\d+)?[a-z]?|[a-z]|[ivx]{2,4}|[A-Z]\d+)['′]? ?\)/y;

/** The indexes of the brackets of what may be an equation's number. */
interface Candidate {
  readonly open: number;
  readonly close: number;
}

/** Takes out the (1) of `x ≥ 4   (1)`. It could also be a factor, an argument or an atom. */
export function removeEquationNumbers(source: Source, tokens: TokenList): TokenList {
  const candidates = candidatesIn(source, tokens);
  if (candidates.length === 0) return tokens;
  const { applied, bare } = usesOfNames(tokens, candidates);
  const hasRelations = tokens.has(isRelation);
  const isWide = ({ open }: Candidate): boolean => isWideGap(source, tokens.get(open - 1), tokens.get(open));

  const readsAsLabel = (candidate: Candidate, hasOthers: boolean): boolean => {
    const [before, , inner] = tokens.slice(candidate.open - 1, candidate.open + 2);
    const key = nameKey(before.text);
    const isDigits = inner.kind === "number";
    const mayBeAtom = !isDigits || bare.size + applied.size === 0;
    if (before.kind === "comma") return !mayBeAtom && (hasRelations || isWide(candidate));
    if (before.kind === "name") return !applied.has(key) && (isWide(candidate) || bare.has(key) || hasOthers);
    if (isWide(candidate)) return true;
    if (before.text === ")" && !hasRelations) return !mayBeAtom;
    return isDigits || !bare.has(nameKey(inner.text));
  };

  const hasOthers = candidates.some((candidate) => readsAsLabel(candidate, false));
  const removed = new Set<number>();
  for (const candidate of candidates) {
    const { open, close } = candidate;
    const isLabel = readsAsLabel(candidate, hasOthers);
    const before = tokens.get(open - 1);
    if (isLabel) for (let i = open; i <= close; i++) removed.add(i);
    const isClear = isLabel
      ? isWide(candidate) && !bare.has(nameKey(tokens.get(open + 1).text))
      : !isWide(candidate) && (before.kind === "comma" || applied.has(nameKey(before.text)));
    if (isClear) continue;
    const reading = isLabel ? "a label, not as part of the formula" : "part of the formula, not as a label";
    const written = source.slice({ start: tokens.get(open).start, end: tokens.get(close).end });
    source.warn(tokens.get(open), `${quote(written)} was read as ${reading}.`, reading);
  }
  return tokens.map((token, i) => (removed.has(i) ? undefined : token));
}

function candidatesIn(source: Source, tokens: TokenList): Candidate[] {
  const candidates: Candidate[] = [];
  let depth = 0;
  for (const open of tokens.where(({ text }) => text === "(" || text === ")")) {
    const token = tokens.get(open);
    if (token.text === ")" && depth > 0) depth--;
    if (token.text !== "(" || depth++ > 0 || open === 0) continue;
    const before = tokens.get(open - 1);
    const written = before.end < token.start ? matchAt(EQUATION_NUMBER, source.text, token.start) : "";
    if (!written || !(before.kind === "comma" || endsTerm(tokens, open))) continue;
    // In `(1)  (p)` the label comes first.
    if (before.text === ")" && startsWithNumbering(tokens, open)) continue;
    // 2 (3-1) is a product.
    if (/[-–]/.test(written) && !isWideGap(source, before, token)) continue;
    let close = open;
    while (tokens.get(close).end < token.start + written.length) close++;
    if (/^(?:newline|comma|end)$/.test(tokens.get(close + 1).kind)) candidates.push({ open, close });
    else if (before.kind === "number")
      source.warn(token, `${quote(written)} was read as a factor. A label ends its line.`, "factor");
  }
  return candidates;
}

function startsWithNumbering(tokens: TokenList, open: number): boolean {
  const start = tokens.get(open - 3)?.text === "(" ? open - 3 : open - 2;
  return start === 0 || tokens.get(start - 1)?.kind === "newline";
}

/** The names that have arguments, and those that have none, away from the candidates. */
function usesOfNames(
  tokens: TokenList,
  candidates: readonly Candidate[],
): { applied: Set<string>; bare: Set<string> } {
  const opens = new Set(candidates.map(({ open }) => open));
  const [applied, bare] = [new Set<string>(), new Set<string>()];
  for (let i = 0; i < tokens.length; i++) {
    const { kind, text } = tokens.get(i);
    if (kind !== "name" || opens.has(i + 1) || opens.has(i - 1) || tokens.get(i + 1).kind === "colon")
      continue;
    (tokens.get(i + 1).text === "(" ? applied : bare).add(nameKey(text));
  }
  return { applied, bare };
}
