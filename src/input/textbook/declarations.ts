import { enumerationOf, enumerationSort, enumerationsIn } from "../../logic/enumeration.ts";
import type { SortDefinition } from "../../logic/signature.ts";
import { sortFrom, SORTS as THEORY_SORTS } from "../../logic/sort.ts";
import { BOOL, INT, REAL, type Sort } from "../../logic/term.ts";
import { MAX_DEPTH } from "../limits.ts";
import { nameKey } from "../names.ts";
import { type Feature, fail, quote, refuse, type Source, type SourceSpan } from "../source.ts";
import { bracedSort, INCLUSION, MEMBERSHIP } from "./shared-signs.ts";
import { UNIVERSE } from "./slot.ts";
import type { Lexeme, Token, TokenList } from "./token-list.ts";

/** What a name is declared to be. Without a domain it may still have arguments, whose sorts are inferred. */
export interface Declared {
  readonly domain?: readonly Sort[];
  /** The name of a sort alone, as in `a : Array`, leaves the parameters to be inferred. */
  readonly sort: Sort;
}

/** `x, y : Int`, `x, y ∈ ℤ`, `S ⊆ ℤ`, `f : Int × Int → Bool` or `a : Array(Int, U)`. */
export interface Declaration extends SourceSpan, Declared {
  readonly names: readonly Token[];
}

/** Linear constraints have a real solution exactly if they have a rational one. */
const SORTS: readonly [Sort, RegExp][] = [
  [BOOL, /^bool(?:ean)?$/i],
  [INT, /^(?:int(?:eger)?s?|ℤ)$/i],
  [REAL, /^(?:reals?|[ℝℚ])$/i],
];

const NATURALS = /^(?:Nat|ℕ)$/;

const REFUSED: ReadonlyMap<string, Feature> = new Map(
  Object.entries({ Bag: "bags", String: "strings", BitVec: "bit-vectors" } as const),
);

export const isSortName = (name: string): boolean =>
  NATURALS.test(name) || SORTS.some(([, pattern]) => pattern.test(name));

function basicSortOf(word: Token): Sort | undefined {
  if (word.kind !== "name") return undefined;
  const feature = REFUSED.get(word.text);
  if (feature) refuse(word, feature);
  if (NATURALS.test(word.text)) fail(word, "There is no sort of natural numbers. Write x : Int, and x ≥ 0.");
  return SORTS.find(([, pattern]) => pattern.test(word.text))?.[0];
}

const endsItem = ({ kind }: Token): boolean =>
  kind === "newline" || kind === "comma" || kind === "close" || kind === "end";

/** Reads what follows the colon. A method gives undefined where the tokens are no sort. */
class SortReader {
  /** Set by any word but U, which could be an atom. */
  isCertain = false;

  constructor(
    private readonly tokens: TokenList,
    public index: number,
  ) {}

  declared(): Declared | undefined {
    const start = this.index;
    const [word, next] = this.tokens.slice(start, start + 2);
    if (THEORY_SORTS.has(word.text) && endsItem(next)) {
      this.index++;
      this.isCertain = true;
      return { sort: word.text };
    }
    for (const isBracketed of [false, true]) {
      const mapping = this.mapping(isBracketed);
      if (mapping) return mapping;
      this.index = start;
    }
    const sort = this.sort(0);
    return sort ? { sort } : undefined;
  }

  /** `Int × Int → Int`, `(Int, Int) → Int` or `Int → Int → Int`. */
  private mapping(isBracketed: boolean): Declared | undefined {
    if (isBracketed && !this.skip("(")) return undefined;
    const sorts = [this.sort(0)];
    while (sorts.at(-1) && (this.skipKind("times") || this.skip("x") || this.skip(",")))
      sorts.push(this.sort(0));
    if (!sorts.at(-1) || (isBracketed && !this.skip(")"))) return undefined;
    const arity = sorts.length;
    while (sorts.at(-1) && this.skipKind("implies")) sorts.push(this.sort(0));
    const sort = sorts.pop();
    return sort && sorts.length >= arity ? { domain: sorts as Sort[], sort } : undefined;
  }

  private sort(depth: number): Sort | undefined {
    if (depth > MAX_DEPTH) return undefined;
    if (this.skip("(")) {
      const inner = this.sort(depth + 1);
      return this.skip(")") ? inner : undefined;
    }
    if (this.skip(UNIVERSE)) return UNIVERSE;
    if (this.skip("{")) return this.enumeration();
    const word = this.tokens.get(this.index);
    const basic = basicSortOf(word);
    const definition = THEORY_SORTS.get(word.text);
    if (!basic && !definition) return undefined;
    this.index++;
    this.isCertain = true;
    return basic ?? this.parameters(definition as SortDefinition, depth + 1);
  }

  /** `{red, green}`, after its first brace. It could be a clause, so it makes nothing certain. */
  private enumeration(): Sort | undefined {
    const constructors = new Set<string>();
    do {
      const { kind, text } = this.tokens.get(this.index);
      if (kind !== "name") return undefined;
      constructors.add(text);
      this.index++;
    } while (this.skip(","));
    const names = [...constructors];
    return this.skip("}") ? enumerationSort({ name: names.join("-"), constructors: names }) : undefined;
  }

  /** `Array(Int, Int)`, with any brackets, or `Array Int Int` as in SMT-LIB. */
  private parameters({ name, arity }: SortDefinition, depth: number): Sort | undefined {
    let isOpen = arity > 0 && (this.skipKind("open") || this.skip("<"));
    const sorts: Sort[] = [];
    while (sorts.length < arity) {
      if (isOpen && sorts.length > 0) this.skip(",");
      const sort = this.sort(depth);
      if (!sort) return undefined;
      sorts.push(sort);
      isOpen &&= !(this.skipKind("close") || this.skip(">"));
    }
    return isOpen ? undefined : sortFrom(name, sorts);
  }

  private skip(text: string): boolean {
    return this.tokens.get(this.index).text === text && ++this.index > 0;
  }

  private skipKind(kind: Token["kind"]): boolean {
    return this.tokens.get(this.index).kind === kind && ++this.index > 0;
  }
}

/**
 * What the name at an index is declared to be, if a declaration stands there, and the index of its last token.
 * `f : U → U` could be a labelled formula, and is taken for one unless the name `isUsed` elsewhere.
 */
export function declarationAt(
  tokens: TokenList,
  index: number,
  isUsed: (name: Token) => boolean,
): (Declared & { last: number }) | undefined {
  const sign = tokens.get(index + 1);
  const word = tokens.get(index + 2);
  if (sign.kind === MEMBERSHIP || sign.kind === INCLUSION) {
    const sort = isSortName(word.text) ? basicSortOf(word) : undefined;
    return sort
      ? ended({ sort: sign.kind === MEMBERSHIP ? sort : bracedSort(sort) }, tokens, index + 2)
      : undefined;
  }
  if (sign.text !== ":" || word.kind === "end") return undefined;
  const reader = new SortReader(tokens, index + 2);
  const declared = reader.declared();
  if (!reader.isCertain && !(declared && endsItem(tokens.get(reader.index)) && isUsed(tokens.get(index))))
    return undefined;
  if (!declared) fail(word, "Expected a sort, such as Int, Int × U → Bool, Array(Int, Real) or Set(U).");
  return ended(declared, tokens, reader.index - 1);
}

/** The declaration `int x, y` at an index, if one stands there. */
export function sortFirstAt(tokens: TokenList, index: number): Declaration | undefined {
  const isListed = (i: number): boolean => tokens.get(i).kind === "name" && endsItem(tokens.get(i + 1));
  const sort = isListed(index + 1) && isSortName(tokens.get(index).text) && basicSortOf(tokens.get(index));
  if (!sort) return undefined;
  const names = [tokens.get(index + 1)];
  for (let i = index + 3; tokens.get(i - 1).text === "," && isListed(i); i += 2) names.push(tokens.get(i));
  return { names, sort, start: tokens.get(index).start, end: names[names.length - 1].end };
}

const NUMBER_SETS: ReadonlyMap<string, string> = new Map(Object.entries({ Z: "ℤ", R: "ℝ", Q: "ℚ", N: "ℕ" }));

/** Beside numbers, the Z of `x ∈ Z` is ℤ, unless it also stands where only a set could. */
export function withNumberSets(source: Source, tokens: TokenList): TokenList {
  const isLetter = ({ kind, text }: Lexeme): boolean => kind === "name" && NUMBER_SETS.has(text);
  if (!tokens.has(isLetter) || !tokens.has(({ kind }) => /^(?:number|compare|plus|fraction)$/.test(kind)))
    return tokens;
  const isDeclaring = (i: number): boolean =>
    tokens.get(i - 1)?.kind === MEMBERSHIP &&
    tokens.get(i - 2)?.kind === "name" &&
    (i === 2 || /^(?:newline|comma|open|close|colon)$/.test(tokens.get(i - 3).kind)) &&
    endsItem(tokens.get(i + 1)) &&
    tokens.get(i + 1).text !== ")";
  const sets = new Set(
    tokens.filter((token, i) => isLetter(token) && !isDeclaring(i)).map(({ text }) => text),
  );
  return tokens.map((token) => {
    const text = isLetter(token) && !sets.has(token.text) && NUMBER_SETS.get(token.text);
    if (!text) return token;
    source.warn(token, `“${token.text}” was read as ${text}. For a set, declare ${token.text} : Set.`);
    return { ...token, text };
  });
}

function ended(declared: Declared, tokens: TokenList, last: number): Declared & { last: number } {
  const next = tokens.get(last + 1);
  if (next.kind === "implies")
    fail(next, "Expected a sort after this arrow: Bool, Int, Real, U, an Array or a Set.");
  if (!endsItem(next)) {
    fail(
      next,
      `A declaration ends after ${quote(tokens.get(last).text)}. Put a comma or a new line before what follows.`,
    );
  }
  return { ...declared, last };
}

const printDeclared = ({ domain, sort }: Declared): string =>
  domain ? `${domain.join(" × ")} → ${sort}` : sort;

/** The declarations, by the keys of the names. */
export function declaredSorts(declarations: readonly Declaration[]): Map<string, Declared> {
  const sorts = new Map<string, Declared>();
  const add = (at: SourceSpan, name: string, declared: Declared): void => {
    const earlier = printDeclared(sorts.get(nameKey(name)) ?? declared);
    if (earlier !== printDeclared(declared)) fail(at, `${quote(name)} is already declared as ${earlier}.`);
    sorts.set(nameKey(name), declared);
  };
  for (const declaration of declarations) {
    for (const name of declaration.names) add(name, name.text, declaration);
    for (const sort of [...(declaration.domain ?? []), declaration.sort].flatMap(enumerationsIn))
      for (const name of enumerationOf(sort)?.constructors ?? []) add(declaration, name, { sort });
  }
  return sorts;
}
