// A read of a write is a choice: a[i := v][j] = ite(i = j, v, a[j]). Where that stays small it beats lemmas on
// demand, as the rules then see through the array.
import type { WordBuilder } from "./builder.ts";
import { partsFirst, type Word } from "./node.ts";

/** The bits of all the choices that may be made. */
const BUDGET = 40_000;

const arraysBelow = (array: Word): readonly Word[] => array.args.filter((arg) => arg.indexWidth > 0);

/** Expands the reads, the innermost first, until the budget is spent. */
export function expandReads(w: WordBuilder, assertions: readonly Word[]): Word[] {
  let budget = BUDGET;
  const elements = new Map<Word, Map<Word, Word>>();

  function expanded(read: Word): Word {
    const [root, index] = read.args;
    const held = elements.get(index) ?? new Map<Word, Word>();
    elements.set(index, held);
    const arrays = partsFirst([root], (array) => (held.has(array) ? [] : arraysBelow(array)));
    for (const array of arrays) {
      if (held.has(array)) continue;
      const [first, second, third] = array.args;
      const [a, b] = arraysBelow(array).map((below) => held.get(below) as Word);
      let element: Word;
      if (array.op === "store") element = w.ite(w.equal(second, index), third, a);
      else element = array.op === "ite" ? w.ite(first, a, b) : w.select(array, index);
      held.set(array, element);
      budget -= element === a || element === third ? 1 : array.width;
      if (budget < 0) return read;
    }
    return held.get(root) as Word;
  }

  const results = new Map<Word, Word>();
  const resultOf = (word: Word): Word => results.get(word) as Word;
  for (const word of partsFirst(assertions)) {
    const rebuilt = w.withArgs(word, word.args.map(resultOf));
    results.set(word, rebuilt.op === "select" && budget > 0 ? expanded(rebuilt) : rebuilt);
  }
  return assertions.map(resultOf);
}
