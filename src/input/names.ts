import { subscript } from "../logic/print.ts";

/** The same for the spellings x1, x_1 and x₁ of one name. */
export function nameKey(name: string): string {
  if (/^[a-zA-Z\d]*$/.test(name)) return name;
  return name
    .replace(/[₀-₉ₐ-ₜᵢ-ᵥⱼ]+/g, (lowered) => `_${lowered.normalize("NFKC")}`)
    .replace(/(?<=\p{L})_(?=\d)/gu, "");
}

/** Makes names such as t₁, t₂, … that differ from the taken ones in every spelling. */
export function freshNames(taken: Iterable<string>): (letter: string) => string {
  let keys: Set<string> | undefined;
  const counters = new Map<string, number>();
  return (letter) => {
    keys ??= new Set(Array.from(taken, nameKey));
    let index = (counters.get(letter) ?? 0) + 1;
    while (keys.has(letter + index)) index++;
    counters.set(letter, index);
    return letter + subscript(index);
  };
}
