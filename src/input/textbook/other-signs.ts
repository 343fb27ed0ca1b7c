import { BOOL } from "../../logic/term.ts";
import type { Edit, Source } from "../source.ts";
import { withAngleArrows } from "./angle-arrows.ts";
import { hasRelations } from "./calls.ts";
import type { Declaration } from "./declarations.ts";
import { withPrimes } from "./primes.ts";
import { DASHES } from "./readings.ts";
import { type Token, type TokenList, touches } from "./token-list.ts";

/** Settles the signs that courses and tools use in different ways, by what else the input has. */
export function withOtherSigns(
  source: Source,
  tokens: TokenList,
  declarations: readonly Declaration[],
): TokenList {
  const named = withHyphenatedNames(source, withoutDashBullets(source, tokens));
  const settled = withCarets(source, withPrimes(source, named));
  return declarations.every(({ sort }) => sort === BOOL) ? withAngleArrows(source, settled) : settled;
}

const replacing = (tokens: readonly Token[], text: string) => (): Edit[] =>
  tokens.map(({ start, end }) => ({ start, end, text }));

/** A dash and a space before every line are bullets if negation has another sign. */
function withoutDashBullets(source: Source, tokens: TokenList): TokenList {
  if (tokens.find(({ kind }) => kind !== "newline")?.kind !== "minus") return tokens;
  const startsLine = ({ kind }: Token, i: number): boolean =>
    kind !== "end" && kind !== "newline" && (i === 0 || tokens.get(i - 1).kind === "newline");
  const dashes = tokens.filter(startsLine);
  if (
    dashes.length < 2 ||
    !dashes.every(({ kind, end }) => kind === "minus" && /[ \t]/.test(source.text[end]))
  )
    return tokens;
  const isArithmetic =
    hasRelations(tokens) && tokens.has(({ kind }) => kind === "number" || kind === "compare");
  if (isArithmetic || !tokens.has(({ kind }) => kind === "not" || kind === "unequal" || kind === "equal")) {
    const message = `The dashes that start these lines were read as ${isArithmetic ? "minus signs" : "¬"}, not as bullets.`;
    source.offer(dashes[0], message, { name: "a list with bullets", edits: replacing(dashes, "•") }, DASHES);
    return tokens;
  }
  source.offer(dashes[0], "The dashes that start these lines were read as bullets, not as negation.", {
    name: "negated lines",
    edits: replacing(dashes, "¬"),
  });
  return tokens.map((token, i) => (startsLine(token, i) ? undefined : token));
}

/** Without relations there is nothing to subtract, so door-open is one name. */
function withHyphenatedNames(source: Source, all: TokenList): TokenList {
  if (!all.has(({ text }) => text === "-") || hasRelations(all)) return all;
  const joins = (left: Token | undefined, i: number): boolean =>
    all.get(i).text === "-" &&
    left?.kind === "name" &&
    !/^[vV]$/.test(left.text) &&
    touches(left, all.get(i)) &&
    touches(all.get(i), all.get(i + 1)) &&
    /^[\p{L}\p{N}]/u.test(all.get(i + 1).text) &&
    left.text.length + all.get(i + 1).text.length > 2;
  const isArgument: boolean[] = [];
  const hasOne = all.some((token, i) => {
    if (token.kind === "open") isArgument.push(isArgument.at(-1) || all.get(i - 1)?.kind === "name");
    else if (token.kind === "close") isArgument.pop();
    return !isArgument.at(-1) && joins(all.get(i - 1), i);
  });
  if (!hasOne) return all;
  const tokens = all.draft();
  for (let i = 0; i < all.length; i++) {
    const left = tokens.get(tokens.length - 1);
    if (!joins(left, i)) tokens.push(all.get(i));
    else {
      source.warn(all.get(i), "A hyphen was read as part of a name, not as negation.");
      tokens.set(tokens.length - 1, {
        ...left,
        text: `${left.text}-${all.get(++i).text}`,
        end: all.get(i).end,
      });
    }
  }
  return tokens;
}

/** The caret is ∧ in plain text, and exclusive or in programming languages, where & is ∧. */
function withCarets(source: Source, tokens: TokenList): TokenList {
  const carets = tokens.where(({ text }) => text === "^").map((i) => tokens.get(i));
  if (carets.length === 0) return tokens;
  if (!tokens.has(({ text }) => /^(?:&&?|>>|<<|Implies|Equivalent|ITE)$/.test(text))) {
    source.offer(carets[0], "“^” was read as ∧. Write xor or ⊕ for exclusive or.", {
      name: "exclusive or",
      edits: replacing(carets, "⊕"),
    });
    return tokens;
  }
  source.offer(carets[0], "“^” was read as exclusive or, as in Python and C. Write & for ∧.", {
    name: "a conjunction",
    edits: replacing(carets, "∧"),
  });
  return tokens.map((token) => (token.text === "^" ? { ...token, kind: "xor" } : token));
}
