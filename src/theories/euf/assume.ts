import { atomOf, type Literal } from "../../logic/clause.ts";
import type { EufAtoms } from "./atoms.ts";
import type { CongruenceClosure } from "./congruence.ts";
import { CONGRUENCE, type Reason } from "./proof-forest.ts";
import { FALSE, NONE, type Node, TRUE } from "./term-graph.ts";

export interface NodeDisequality {
  readonly left: Node;
  readonly right: Node;
  /** Null for true ≠ false. */
  readonly literal: Literal | null;
}

/**
 * Makes every merge that the literals call for, past any contradiction, and returns their disequalities,
 * with true ≠ false last. Literals that are not the theory's are passed over.
 */
export function assume(
  closure: CongruenceClosure,
  atoms: EufAtoms,
  literals: readonly Literal[],
  onMerge?: (reason: Reason, trigger: Literal) => void,
): NodeDisequality[] {
  const equate = (a: Node, b: Node, literal: Literal): void => {
    if (closure.areEqual(a, b)) return;
    closure.merge(a, b, literal);
    onMerge?.(literal, literal);
    while (closure.mergeCongruent() !== NONE) onMerge?.(CONGRUENCE, literal);
  };

  const { graph } = closure;
  const disequalities: NodeDisequality[] = [];
  for (const literal of literals) {
    const term = atoms.get(atomOf(literal));
    if (!term) continue;
    if (term.op === "=") {
      const [left, right] = term.args.map((arg) => graph.nodeOf(arg));
      if (literal > 0) equate(left, right, literal);
      else disequalities.push({ left, right, literal });
    }
    const node = graph.nodeOf(term);
    if (node !== NONE) equate(node, literal > 0 ? TRUE : FALSE, literal);
  }
  disequalities.push({ left: TRUE, right: FALSE, literal: null });
  return disequalities;
}
