import { nameKey } from "../names.ts";
import { matchAt, quote, type Source } from "../source.ts";
import { isRelation } from "./labels.ts";
import { isWideGap } from "./layout.ts";
import { endsTerm } from "./operator-words.ts";
import type { Token } from "./tokens.ts";

const EQUATION_NUMBER = /\( ?(?:\d+(?:[-–.]\d+)?[a-z]?|[a-z]|[ivx]{2,4}|[A-Z]\d+)['′]? ?\)/y;

/** The indexes of the brackets of what may be an equation's number. */
interface Candidate {
  readonly open: number;
  readonly close: number;
}

/** Takes out the (1) of `x ≥ 4   (1)`. It could also be a factor, an argument or an atom. */
export function removeEquationNumbers(source: Source, tokens: Token[]): Token[] {
  const candidates = candidatesIn(source, tokens);
  if (candidates.length === 0) return tokens;
  const { applied, bare } = usesOfNames(tokens, candidates);
  const hasRelations = tokens.some(isRelation);
  const isWide = ({ open }: Candidate): boolean => isWideGap(source, tokens[open - 1], tokens[open]);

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
  const removed = new Set<Token>();
  for (const candidate of candidates) {
    const { open, close } = candidate;
    const isLabel = readsAsLabel(candidate, hasOthers);
    const before = tokens[open - 1];
    if (isLabel) for (const token of tokens.slice(open, close + 1)) removed.add(token);
    const isClear = isLabel
      ? isWide(candidate) && !bare.has(nameKey(tokens[open + 1].text))
      : !isWide(candidate) && (before.kind === "comma" || applied.has(nameKey(before.text)));
    if (isClear) continue;
    const reading = isLabel ? "a label, not as part of the formula" : "part of the formula, not as a label";
    const written = source.slice({ start: tokens[open].start, end: tokens[close].end });
    source.warn(tokens[open], `${quote(written)} was read as ${reading}.`, reading);
  }
  return tokens.filter((token) => !removed.has(token));
}

function candidatesIn(source: Source, tokens: readonly Token[]): Candidate[] {
  const candidates: Candidate[] = [];
  let depth = 0;
  for (const [open, token] of tokens.entries()) {
    if (token.text === ")" && depth > 0) depth--;
    if (token.text !== "(" || depth++ > 0 || open === 0) continue;
    const before = tokens[open - 1];
    const written = before.end < token.start ? matchAt(EQUATION_NUMBER, source.text, token.start) : "";
    if (!written || !(before.kind === "comma" || endsTerm(tokens, open))) continue;
    // In `(1)  (p)` the label comes first.
    if (before.text === ")" && startsWithNumbering(tokens, open)) continue;
    // 2 (3-1) is a product.
    if (/[-–]/.test(written) && !isWideGap(source, before, token)) continue;
    let close = open;
    while (tokens[close].end < token.start + written.length) close++;
    if (/^(?:newline|comma|end)$/.test(tokens[close + 1].kind)) candidates.push({ open, close });
    else if (before.kind === "number")
      source.warn(token, `${quote(written)} was read as a factor. A label ends its line.`, "factor");
  }
  return candidates;
}

function startsWithNumbering(tokens: readonly Token[], open: number): boolean {
  const start = tokens[open - 3]?.text === "(" ? open - 3 : open - 2;
  return start === 0 || tokens[start - 1]?.kind === "newline";
}

/** The names that have arguments, and those that have none, away from the candidates. */
function usesOfNames(
  tokens: readonly Token[],
  candidates: readonly Candidate[],
): { applied: Set<string>; bare: Set<string> } {
  const opens = new Set(candidates.map(({ open }) => open));
  const [applied, bare] = [new Set<string>(), new Set<string>()];
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind !== "name" || opens.has(i + 1) || opens.has(i - 1) || tokens[i + 1].kind === "colon") continue;
    (tokens[i + 1].text === "(" ? applied : bare).add(nameKey(text));
  }
  return { applied, bare };
}
