import type { Condition } from "../../kernel/condition.ts";
import { markUp, type Phrase } from "../../logic/phrase.ts";

/** By the schema as the papers write it. The first that fits counts. */
const NEEDS: readonly (readonly [schema: RegExp, words: string])[] = [
  [/⊨ ¬C\$ for some/, "a false clause"],
  [/⊨ ¬(C′|E)\$/, "the clause’s other literals to be false"],
  [/⊨ ¬[CD]\$/, "a false clause"],
  [/^\$M ⊨ N/, "every clause to be true"],
  [/^\$M ⊨_T l/, "a literal that follows from the trail in the theory"],
  [/^\$N ⊨.*remains/, "a clause that follows from the others"],
  [/^\$N ⊨/, "a clause that follows from $N$"],
  [/^\$⊨_T/, "a clause that is true by the theory alone"],
  [/∨ [lL] ∈ N/, "a clause of $N$ that has the literal"],
  [/^\$\w ∈ N/, "a clause of $N$"],
  [/^\$\w ∉ N/, "a clause that is new"],
  [/^\$l ∈ A/, "the literal to be in the first premise"],
  [/^\$¬l ∈ B/, "the literal’s negation to be in the second premise"],
  [/^\$C\$ is \$A\$ without/, "the other literals of both premises"],
  [/is undefined in/, "a literal that has no value yet"],
  [/^\$¬l\$ (does not occur|occurs in no)/, "a literal whose opposite no clause needs"],
  [/^(\$[lL]\$ (or \S+ )?occurs|its atom is) in/, "a literal that occurs in the clauses"],
  [/^each atom of/, "a clause whose atoms are known"],
  [/^no decision in/, "a trail without decisions"],
  [/is the last decision/, "the opposite of the last decision"],
  [/^a decision .* is undone/, "a decision to undo"],
  [/^\$C = (no|⊤)\$/, "a state without a conflict clause"],
  [/^\$C ≠ no\$/, "a conflict clause"],
  [/^\$C = D ∨ l\$/, "a literal of the conflict clause"],
  [/^\$C = D ∨ ¬[lL]\$/, "the literal’s negation to be in the conflict clause"],
  [/^\$D = C\$/, "the conflict clause itself"],
];

/** What a condition asks for, to follow "needs", without the signs and letters of its schema. */
export function neededBy({ schema }: Condition, addsLiteral: boolean): Phrase | undefined {
  // Where the rule writes its clause as C ∨ l, C is only the rest of it.
  const meant = addsLiteral && schema === "$M ⊨ ¬C$" ? "$M ⊨ ¬C′$" : schema;
  const words = NEEDS.find(([pattern]) => pattern.test(meant))?.[1];
  return words ? markUp(words) : undefined;
}
