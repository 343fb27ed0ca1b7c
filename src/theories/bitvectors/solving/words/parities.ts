// Exclusive ors of the same operands are one word, whatever their order and brackets. Clause learning takes
// exponential time to see that.
import type { WordNode } from "./node.ts";

/** A longer one counts as a single operand, so that the work for one word stays bounded. */
const MAX_OPERANDS = 64;

export class Parities {
  /** The ids of a word's operands, in rising order. */
  private readonly operands = new Map<WordNode, readonly number[]>();
  private readonly byOperands = new Map<string, WordNode>();

  /** a ⊕ b in the form that came first. `asWritten` makes the word without any rule. */
  normalised(args: readonly WordNode[], asWritten: () => WordNode): WordNode {
    const ids = args.flatMap((arg) => this.operands.get(arg) ?? arg.id).sort((a, b) => a - b);
    if (ids.length > MAX_OPERANDS) return asWritten();
    // Repeats stay, as a word must not stand for one with fewer unknowns.
    const key = ids.join();
    const word = this.byOperands.get(key) ?? asWritten();
    this.byOperands.set(key, word);
    if (word.op === "bvxor") this.operands.set(word, ids);
    return word;
  }
}
