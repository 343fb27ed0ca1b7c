import { nameKey } from "../names.ts";
import { type Edit, fail, quote, refuse, type Source } from "../source.ts";
import { type Declaration, declarationAt, sortFirstAt } from "./declarations.ts";
import { meaningOf } from "./operator-names.ts";
import { endsTerm } from "./operator-words.ts";
import { isConclusion, type Label, labelOf } from "./sheet.ts";
import { THEORY_RELATIONS } from "./spellings.ts";
import type { Lexeme, Token, TokenList } from "./token-list.ts";

/** What people call a formula, a clause or a clause set. */
export const USUAL_LABEL = /^(?:[NFGSCKφψχωΓΔΣΦΨ]|[pP][hs]i|CNF|KB)\d*'*$/;

export const isRelation = (token: Lexeme): boolean =>
  token.kind === "equal" ||
  token.kind === "unequal" ||
  token.kind === "compare" ||
  THEORY_RELATIONS.has(token.kind);

/** The [ of a[i], as against that of a list. */
export const opensIndex = (previous: Token, token: Token): boolean =>
  token.text === "[" &&
  token.kind === "open" &&
  previous.end === token.start &&
  (previous.kind === "name" || previous.kind === "close");

const CONNECTIVES: ReadonlySet<string> = new Set(["not", "bar", "and", "or", "xor", "implies", "iff"]);

export const isConnective = ({ kind }: Lexeme): boolean => CONNECTIVES.has(kind);

interface Unlabelled {
  readonly tokens: TokenList;
  readonly isLabelled: boolean;
  readonly labels: readonly Label[];
  readonly declarations: readonly Declaration[];
}

/** Takes out `ω1:`, `N =`, `(3)`, `3.` and declarations, and leaves the formulas. */
export function removeLabels(source: Source, all: TokenList): Unlabelled {
  const tokens = all.draft();
  const names = new Set<string>();
  const labels: Label[] = [];
  const declarations: Declaration[] = [];
  const isEquationLabel = equationLabels(source, all);
  const hasNames = all.has(({ kind }) => kind === "name");
  const isUsed = usedNames(all);
  const isLabelAt = (i: number): boolean => all.get(i + 1).kind === "colon" || isEquationLabel(i);
  // The i of a[i := v] is no label.
  let indexDepth = 0;
  let depth = 0;
  // The (3) of `(3) − x ≥ 1`, which is a label for sure only among other labels.
  let minuend: Edit | undefined;
  for (let i = 0; i < all.length; i++) {
    if (labels.length === 0 && isInsideItem(tokens.kindAt(tokens.length - 1), all.kindAt(i))) {
      tokens.keep(all, i);
      continue;
    }
    const token = all.get(i);
    const next = all.get(i + 1);
    // A list may end in “, and C”, and c0 : A ∧ c1 : B has two formulas.
    if (token.kind === "and" && tokens.at(-1)?.kind === "comma" && token.text === "and") continue;
    if (
      token.kind === "and" &&
      depth === 0 &&
      labels.length > 0 &&
      next.kind === "name" &&
      isLabelAt(i + 1)
    ) {
      tokens.push({ ...token, kind: "comma", text: "," });
      continue;
    }
    // Slides set labelled clauses side by side.
    const isBeside = labels.length > 0 && indexDepth === 0 && token.kind === "name" && endsTerm(tokens);
    if (isBeside && all.get(i - 1).end < token.start && /\p{N}/u.test(token.text) && isLabelAt(i))
      tokens.push({ ...token, kind: "comma", text: ",", end: token.start });
    const previous = tokens.at(-1);
    const startsLine = !previous || previous.kind === "newline";
    if (indexDepth > 0) indexDepth += Number(token.kind === "open") - Number(token.kind === "close");
    else if (previous && opensIndex(previous, token) && (previous.kind === "name" || isUpdate(all, i)))
      indexDepth = 1;
    const startsItem =
      indexDepth === 0 && (startsLine || previous.kind === "comma" || previous.kind === "open");
    const isName = token.kind === "name";
    if (startsLine && next?.kind === "name" && /^(?:min|max)imi[sz]e$/i.test(token.text)) {
      refuse(token, "optimisation");
    }
    const sortFirst = startsItem && isName ? sortFirstAt(all, i) : undefined;
    if (sortFirst) {
      declarations.push(sortFirst);
      i += 2 * sortFirst.names.length - 1;
      continue;
    }
    const declared = startsItem && isName ? declarationAt(all, i, isUsed) : undefined;
    if (declared) {
      const listed = [token];
      while (tokens.at(-1)?.text === "," && tokens.at(-2)?.kind === "name" && startsList(tokens.at(-3))) {
        listed.push(tokens.splice(tokens.length - 2)[0]);
      }
      const { last, domain, sort } = declared;
      i = last;
      declarations.push({
        names: listed.reverse(),
        domain,
        sort,
        start: listed[0].start,
        end: all.get(i).end,
      });
      continue;
    }
    const mayBeLabel = startsItem || (indexDepth === 0 && labels.length > 0 && previous?.kind === "and");
    if (mayBeLabel && (isName || (startsItem && token.kind === "number")) && isLabelAt(i)) {
      if (isName) names.add(nameKey(token.text));
      const isHeading = all.get(i + 2).kind === "newline" && !/\p{N}/u.test(token.text);
      if (!isHeading || isConclusion(token.text)) labels.push(labelOf(token.text, token.start));
      i++;
      continue;
    }
    if (startsItem && isName && isWordedLabel(all, i)) {
      labels.push(labelOf(`${token.text} ${next.text}`, token.start));
      i += 2;
      continue;
    }
    const numbering = startsLine ? numberingAt(all, i, hasNames, depth) : 0;
    if (numbering > 0) {
      const { text } = all.get(i + numbering - 2);
      if (token.text === "(" && all.get(i + numbering).kind === "minus" && /^\d/.test(text))
        minuend ??= { start: token.start, end: all.get(i + 2).end, text };
      labels.push(labelOf(text, token.start, !/^\p{L}.*\p{N}/u.test(text)));
      i += all.get(i + numbering).kind === "colon" ? numbering : numbering - 1;
      continue;
    }
    depth += Number(token.kind === "open") - Number(token.kind === "close");
    tokens.push(token);
  }
  if (minuend && labels.length === 1 && tokens.has(isRelation)) {
    const edits = [minuend];
    source.offer(minuend, `“(${minuend.text})” was read as a label, not as a number to subtract from.`, {
      name: "a subtraction",
      edits: () => edits,
    });
  }
  const use = names.size > 0 && tokens.find(({ kind, text }) => kind === "name" && names.has(nameKey(text)));
  if (use)
    fail(use, `${quote(use.text)} is a label, so it cannot stand in a formula. Use ↔ to define an atom.`);
  return { tokens, isLabelled: names.size > 0, labels, declarations };
}

/** Most tokens neither start an item nor are brackets, and so cannot be the first label. */
const isInsideItem = (previous: Token["kind"] = "newline", kind?: Token["kind"]): boolean =>
  previous !== "newline" &&
  previous !== "comma" &&
  previous !== "open" &&
  kind !== "open" &&
  kind !== "close";

/** `Clause 1:`, `Premise 2.`, `Clause A:` or `Clause 3)`. */
function isWordedLabel(tokens: TokenList, i: number): boolean {
  const word = tokens.get(i);
  const index = tokens.get(i + 1);
  const sign = tokens.get(i + 2);
  if ((index.kind !== "number" && index.kind !== "name") || !/^\p{L}{2,}$/u.test(word.text)) return false;
  const isClause = /^clause$/i.test(word.text);
  return isClause
    ? sign.kind === "colon" || /^[=)]$/.test(sign.text)
    : index.kind === "number" && sign.kind === "colon";
}

const isUpdate = (tokens: TokenList, open: number): boolean =>
  tokens.get(open + 2)?.kind === "colon" && tokens.get(open + 2).text !== ":";

/** Returns a test of whether a name stands anywhere without a colon after it. */
function usedNames(tokens: TokenList): (name: Token) => boolean {
  let keys: Set<string> | undefined;
  return ({ text }) => {
    keys ??= new Set(
      tokens
        .filter(({ kind }, i) => kind === "name" && tokens.get(i + 1).text !== ":")
        .map((name) => nameKey(name.text)),
    );
    return keys.has(nameKey(text));
  };
}

const startsList = (token: Token | undefined): boolean =>
  !token || token.kind === "newline" || token.kind === "comma";

const isLineStart = (tokens: TokenList, i: number): boolean =>
  i === 0 || tokens.get(i - 1).kind === "newline";

/** The number of tokens in the numbering of `3) p`, `(3) p`, `[3] p`, `(C3) p`, `a) p` or `(ii) p`, or 0. */
function numberingAt(tokens: TokenList, start: number, hasNames: boolean, depth: number): number {
  const isSquare = tokens.get(start).text === "[";
  const length = isSquare || tokens.get(start).text === "(" ? 3 : 2;
  const close = tokens.get(start + length - 1);
  if (!isLineStart(tokens, start) || close?.text !== (isSquare ? "]" : ")")) return 0;
  const [label, next] = [tokens.get(start + length - 2), tokens.get(start + length)];
  const isNumber = label.kind === "number";
  const isIndexed = isNumber || (USUAL_LABEL.test(nameKey(label.text)) && /\d/.test(nameKey(label.text)));
  if (!isIndexed && !/^(?:[a-zA-Z]\d*|[ivx]{2,4})$/.test(nameKey(label.text))) return 0;
  if (next.kind === "colon") return length;
  if (length === 3 && /^(?:div|mod)$/.test(next.text) && tokens.get(start + 4).kind === "number") return 0;
  // (a) and [1] are formulas as well, so they are labels only before what cannot go on from a formula.
  const cannotGoOn = /^(?:name|not|bar)$/.test(next.kind) && !/^(?:div|mod)$/.test(next.text);
  if ((isSquare || !isIndexed) && (depth > 0 || (length === 3 && !cannotGoOn))) return 0;
  // (1)(2 ∨ 3) is a product of clauses, and (1) v 2 is a disjunction.
  const isProduct = length === 3 && next.text === "(" && !(isNumber && hasNames && next.start > close.end);
  const isOr =
    /^[vVΛ]$/.test(next.text) &&
    /^(?:name|number|not|bar|minus|open)$/.test(tokens.get(start + length + 1).kind);
  return !isProduct && !isOr && /^(?:name|number|not|bar|minus|open|true|false|fraction)$/.test(next.kind)
    ? length
    : 0;
}

/** Returns a test of whether the `name =` at an index is a label, and not the start of an equation. */
function equationLabels(source: Source, tokens: TokenList): (index: number) => boolean {
  if (!tokens.has(({ text }) => text === "=")) return () => false;
  const relations = tokens.where(isRelation);
  if (relations.length === 0) return () => false;
  const uses = new Map<string, number>();
  for (let i = 0; i < tokens.length; i++) {
    const key = tokens.get(i).kind === "name" ? nameKey(tokens.get(i).text) : undefined;
    if (key !== undefined) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  const isCandidate = (i: number): boolean =>
    tokens.get(i)?.kind === "name" &&
    tokens.get(i + 1).text === "=" &&
    uses.get(nameKey(tokens.get(i).text)) === 1;
  const isUsual = (i: number): boolean => USUAL_LABEL.test(nameKey(tokens.get(i).text));
  const hasTheoryRelations = tokens.has(({ kind }) => THEORY_RELATIONS.has(kind));
  const isPropositional =
    tokens.has(isConnective) &&
    relations.every((i) => isCandidate(i - 1) && isUsual(i - 1) && startsList(tokens.get(i - 2)));

  return (i) => {
    if (!isCandidate(i)) return false;
    const name = quote(`${tokens.get(i).text} =`);
    let first = tokens.get(i + 2).kind === "newline" ? i + 3 : i + 2;
    const isSet = tokens.get(first).text === "{" || tokens.get(first).text === "[";
    if (isSet && hasTheoryRelations && listsTerms(tokens, first)) return false;
    const isBracketed = tokens.get(first).text === "(";
    while (tokens.get(first).text === "(") first++;
    const afterTerm = tokens.get(endOfTerm(tokens, first));
    const isNegation = tokens.get(first).kind === "not" || tokens.get(first).kind === "bar";
    const isCall =
      meaningOf(tokens.get(first).text)?.is === "connective" && tokens.get(first + 1).kind === "open";
    const isFormula =
      isNegation || isCall || (isBracketed && (isConnective(afterTerm) || isRelation(afterTerm)));
    if (isSet || (isUsual(i) && startsList(tokens.get(i - 1)) && (isFormula || isPropositional))) return true;
    if (!isLineStart(tokens, i)) return false;
    if (isFormula || (isUsual(i) && isRelation(afterTerm))) {
      source.warn(tokens.get(i), `${name} was read as a label, not as part of the formula.`, "label");
      return true;
    }
    if (isUsual(i))
      source.warn(tokens.get(i), `${name} was read as an equation. A label ends with “:”.`, "no label");
    return false;
  };
}

/** Beside x ∈ B, the braces in A = {} and A = {a, b} are a set of terms, and not of clauses. */
function listsTerms(tokens: TokenList, open: number): boolean {
  let i = open + 1;
  while (/^(?:name|number|comma|minus)$/.test(tokens.get(i).kind)) i++;
  return tokens.get(i).text === "}";
}

/** The index after a name and its arguments, or of the next relation or line end if that comes first. */
function endOfTerm(tokens: TokenList, start: number): number {
  let depth = 0;
  for (let i = start; ; i++) {
    const { kind } = tokens.get(i);
    if (
      kind === "end" ||
      kind === "newline" ||
      isRelation(tokens.get(i)) ||
      (i > start && depth === 0 && kind !== "open")
    )
      return i;
    depth += Number(kind === "open") - Number(kind === "close");
  }
}
