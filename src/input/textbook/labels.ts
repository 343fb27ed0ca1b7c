import { nameKey } from "../names.ts";
import { type Feature, fail, quote, refuse, type Source } from "../source.ts";
import type { Token } from "./tokens.ts";

/** What people call a formula, a clause or a clause set. */
const USUAL_LABEL = /^(?:[NFGSCKφψχωΓΔΣΦΨ]|[pP][hs]i|CNF|KB)\d*'*$/;

const SORTS: readonly [Feature, RegExp][] = [
  ["arithmetic", /^(?:[Ii]nt(?:eger)?|[Rr]eal|Nat|[ℤℝℚℕ])$/],
  ["arrays", /^Array$/],
  ["sets", /^Set$/],
  ["strings", /^String$/],
  ["bit-vectors", /^BitVec$/],
];

export const isRelation = ({ kind }: Token): boolean =>
  kind === "equal" || kind === "unequal" || kind === "compare";

const isConnective = ({ kind }: Token): boolean =>
  /^(?:not|bar|minus|and|or|xor|implies|iff|plus)$/.test(kind);

interface Unlabelled {
  readonly tokens: Token[];
  readonly isLabelled: boolean;
  /** The keys of the names that a line such as `p, q : Bool` declares. */
  readonly propositions: ReadonlySet<string>;
}

/** Takes out `ω1:`, `N =`, `(3)`, `3.` and declarations, and leaves the formulas. */
export function removeLabels(source: Source, all: readonly Token[]): Unlabelled {
  const tokens: Token[] = [];
  const labels = new Map<string, Token>();
  const propositions = new Set<string>();
  const isEquationLabel = equationLabels(source, all);
  for (let i = 0; i < all.length; i++) {
    const [token, next, third] = [all[i], all[i + 1], all[i + 2]];
    const previous = tokens.at(-1);
    const startsLine = !previous || previous.kind === "newline";
    const startsItem = startsLine || previous.kind === "comma" || previous.kind === "open";
    const isName = token.kind === "name";
    if (startsLine && /^(?:min|max)imi[sz]e$/i.test(token.text) && next.kind === "name") {
      refuse(token, "optimisation");
    }
    if (startsItem && isName && next.text === ":" && third.kind === "name") {
      const feature = SORTS.find(([, pattern]) => pattern.test(third.text))?.[0];
      if (feature) refuse(third, feature);
      if (/^bool(?:ean)?$/i.test(third.text)) {
        propositions.add(nameKey(token.text));
        while (tokens.at(-1)?.text === "," && tokens.at(-2)?.kind === "name" && startsList(tokens.at(-3))) {
          propositions.add(nameKey(tokens.splice(-2)[0].text));
        }
        i += 2;
        continue;
      }
    }
    if (startsItem && (isName || token.kind === "number") && (next.kind === "colon" || isEquationLabel(i))) {
      if (isName) labels.set(nameKey(token.text), token);
      i++;
    } else if (startsLine && i === startOfLine(all, i) && isNumbering(all, i))
      i += token.kind === "open" ? 2 : 1;
    else tokens.push(token);
  }
  const use =
    labels.size > 0 && tokens.find(({ kind, text }) => kind === "name" && labels.has(nameKey(text)));
  if (use)
    fail(use, `${quote(use.text)} is a label, so it cannot stand in a formula. Use ↔ to define an atom.`);
  return { tokens, isLabelled: labels.size > 0, propositions };
}

const startsList = (token: Token | undefined): boolean =>
  !token || token.kind === "newline" || token.kind === "comma";

const startOfLine = (tokens: readonly Token[], i: number): number =>
  i === 0 || tokens[i - 1].kind === "newline" ? i : -1;

/** `3) p ∨ q`, `(3) p ∨ q` or `(C3) p ∨ q`. */
function isNumbering(tokens: readonly Token[], start: number): boolean {
  const i = tokens[start].kind === "open" ? start + 1 : start;
  const [label, close, next] = tokens.slice(i, i + 3);
  if (close?.kind !== "close" || (label.kind !== "number" && label.kind !== "name")) return false;
  if (i === start) return label.kind === "number" && next.kind !== "newline" && next.kind !== "end";
  // (1)(2 ∨ 3) is a product of clauses, and (p) v q is a disjunction.
  if (next.kind === "open") return next.text !== "(";
  return /^(?:name|number|not|bar|minus)$/.test(next.kind) && !/^[vVΛ]$/.test(next.text);
}

/** Returns a test of whether the `name =` at an index is a label, and not the start of an equation. */
function equationLabels(source: Source, tokens: readonly Token[]): (index: number) => boolean {
  const relations = tokens.flatMap((token, i) => (isRelation(token) ? [i] : []));
  if (relations.length === 0) return () => false;
  const uses = new Map<string, number>();
  for (const { kind, text } of tokens)
    if (kind === "name") uses.set(nameKey(text), (uses.get(nameKey(text)) ?? 0) + 1);
  const isCandidate = (i: number): boolean =>
    tokens[i]?.kind === "name" && tokens[i + 1].text === "=" && uses.get(nameKey(tokens[i].text)) === 1;
  const isUsual = (i: number): boolean => USUAL_LABEL.test(nameKey(tokens[i].text));
  const isPropositional =
    tokens.some(isConnective) &&
    relations.every((i) => isCandidate(i - 1) && isUsual(i - 1) && startsList(tokens[i - 2]));

  return (i) => {
    if (!isCandidate(i) || !startsList(tokens[i - 1])) return false;
    const name = quote(`${tokens[i].text} =`);
    const next = tokens[tokens[i + 2].kind === "newline" ? i + 3 : i + 2];
    const isSet = next.text === "{" || next.text === "[";
    const isFormula = next.kind === "open" || next.kind === "not" || next.kind === "bar";
    if (isSet || (isUsual(i) && (isFormula || isPropositional))) return true;
    if (startOfLine(tokens, i) < 0) return false;
    if (isFormula || (isUsual(i) && isRelation(tokens[endOfTerm(tokens, i + 2)]))) {
      source.warn(tokens[i], `${name} was read as a label, not as part of the formula.`, "label");
      return true;
    }
    if (isUsual(i))
      source.warn(tokens[i], `${name} was read as an equation. A label ends with “:”.`, "no label");
    return false;
  };
}

/** The index after a name and its arguments, within one line. */
function endOfTerm(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let i = start; ; i++) {
    const { kind } = tokens[i];
    if (kind === "end" || kind === "newline" || (i > start && depth === 0 && kind !== "open")) return i;
    depth += Number(kind === "open") - Number(kind === "close");
  }
}
