import { BOOL, INT, REAL, type Sort } from "../../logic/term.ts";
import { nameKey } from "../names.ts";
import { type Feature, fail, quote, refuse, type Span } from "../source.ts";
import type { Token } from "./tokens.ts";

/** `x, y : Int` or `x, y ∈ ℤ`. */
export interface Declaration extends Span {
  readonly names: readonly Token[];
  readonly sort: Sort;
}

/** Linear constraints have a real solution exactly if they have a rational one. */
const SORTS: readonly [Sort, RegExp][] = [
  [BOOL, /^bool(?:ean)?$/i],
  [INT, /^(?:int(?:eger)?s?|ℤ)$/i],
  [REAL, /^(?:reals?|[ℝℚ])$/i],
];

const REFUSED: ReadonlyMap<string, Feature> = new Map(
  Object.entries({ Array: "arrays", Set: "sets", String: "strings", BitVec: "bit-vectors" } as const),
);

/** The sort that `NAME : SORT` at an index declares, if that is what stands there. */
export function sortDeclaredAt(tokens: readonly Token[], index: number): Sort | undefined {
  const [sign, word] = [tokens[index + 1], tokens[index + 2]];
  if ((sign.text !== ":" && sign.kind !== "member") || word.kind !== "name") return undefined;
  const feature = REFUSED.get(word.text);
  if (feature) refuse(word, feature);
  if (/^(?:Nat|ℕ)$/.test(word.text))
    fail(word, "There is no sort of natural numbers. Write x : Int, and x ≥ 0.");
  const sort = SORTS.find(([, pattern]) => pattern.test(word.text))?.[0];
  const next = tokens[index + 3];
  if (sort && !/^(?:newline|comma|close|end)$/.test(next.kind)) {
    fail(
      next,
      `A declaration ends after ${quote(word.text)}. Put a comma or a new line before what follows.`,
    );
  }
  return sort;
}

/** The declared sorts, by the keys of the names. */
export function declaredSorts(declarations: readonly Declaration[]): Map<string, Sort> {
  const sorts = new Map<string, Sort>();
  for (const { names, sort } of declarations) {
    for (const name of names) {
      const earlier = sorts.get(nameKey(name.text)) ?? sort;
      if (earlier !== sort) fail(name, `${quote(name.text)} is already declared as ${earlier}.`);
      sorts.set(nameKey(name.text), sort);
    }
  }
  return sorts;
}
