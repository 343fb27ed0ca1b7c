import type { Definition } from "../../logic/problem.ts";
import type { Term, TermTable } from "../../logic/term.ts";
import type { Outline } from "../clausify.ts";
import { liftComparisons } from "../lifting.ts";
import type { Tseitin } from "../tseitin.ts";
import { isLeaf, subformulasOf, withSign } from "./formula.ts";
import type { EncodingStep } from "./step.ts";

/**
 * The clauses and definitions of the steps. What stands below an atom, such as an `ite` term, is no concern of
 * a lecture's encoding, and is left to `tseitin`, which meets the atoms in the order of the assertions.
 */
export function outlineOf(
  table: TermTable,
  assertions: readonly Term[],
  steps: readonly EncodingStep[],
  tseitin: Tseitin,
  withoutCounts: (atom: Term) => Term = (atom) => atom,
): { outline: Outline[]; named: Definition[] } {
  const leaves = subformulasOf(assertions).filter(isLeaf);
  const atoms = leaves.map((leaf) => withSign(leaf, true).term);
  const lifted = new Map(
    liftComparisons(table, atoms.map(withoutCounts)).map((formula, i) => [atoms[i], formula]),
  );
  for (const formula of lifted.values()) tseitin.replace(formula);
  const literalFor = (part: Term): Term => {
    const { term, positive } = withSign(part, true);
    const formula = lifted.get(term) ?? term;
    return tseitin.replace(positive ? formula : table.build("not", [formula]));
  };
  const names = steps.filter((step) => step.kind === "name");
  for (const { name } of names) tseitin.keep(name);
  return {
    outline: steps.flatMap(({ clauses, assertion }) =>
      clauses.map((clause) => ({
        members: clause.map(({ term, positive }) => ({ term: lifted.get(term) ?? term, positive })),
        assertion,
      })),
    ),
    named: names.map(({ name, meaning }) => ({
      constant: name,
      meaning: table.withArgs(meaning, meaning.args.map(literalFor)),
    })),
  };
}
