// A read of a write is a choice: a[i := v][j] = ite(i = j, v, a[j]). Where that stays small it beats lemmas on
// demand, as the rules then see through the array.
import type { WordBuilder } from "./builder.ts";
import { partsFirst, type WordNode } from "./node.ts";

/** The bits of all the choices that may be made. */
const BUDGET = 40_000;

const arraysBelow = (array: WordNode): readonly WordNode[] => array.args.filter((arg) => arg.indexWidth > 0);

/** Expands the reads, the innermost first, until the budget is spent. */
export function expandReads(w: WordBuilder, assertions: readonly WordNode[]): WordNode[] {
  let budget = BUDGET;
  const elements = new Map<WordNode, Map<WordNode, WordNode>>();

  function expanded(read: WordNode): WordNode {
    const [root, index] = read.args;
    const held = elements.get(index) ?? new Map<WordNode, WordNode>();
    elements.set(index, held);
    const arrays = partsFirst([root], (array) => (held.has(array) ? [] : arraysBelow(array)));
    for (const array of arrays) {
      if (held.has(array)) continue;
      const [first, second, third] = array.args;
      const [a, b] = arraysBelow(array).map((below) => held.get(below) as WordNode);
      let element: WordNode;
      if (array.op === "store") element = w.ite(w.equal(second, index), third, a);
      else element = array.op === "ite" ? w.ite(first, a, b) : w.select(array, index);
      held.set(array, element);
      budget -= element === a || element === third ? 1 : array.width;
      if (budget < 0) return read;
    }
    return held.get(root) as WordNode;
  }

  const results = new Map<WordNode, WordNode>();
  const resultOf = (word: WordNode): WordNode => results.get(word) as WordNode;
  for (const word of partsFirst(assertions)) {
    const rebuilt = w.withArgs(word, word.args.map(resultOf));
    results.set(word, rebuilt.op === "select" && budget > 0 ? expanded(rebuilt) : rebuilt);
  }
  return assertions.map(resultOf);
}
