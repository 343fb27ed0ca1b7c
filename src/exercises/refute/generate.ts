import { startDerivation } from "../../derivation/derivation.ts";
import type { RuleName } from "../../kernel/step.ts";
import type { Clause } from "../../logic/clause.ts";
import { clashes } from "../../systems/resolution/rules/resolvent.ts";
import { type Candidate, disguised, type Level, realise } from "../generate/draft.ts";
import { type FormulaSize, tightClauses } from "../generate/formulas.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";
import "../../systems/all.ts";

const SIZES: Readonly<Record<Level, FormulaSize>> = {
  1: { atoms: 4, clauses: 5 },
  2: { atoms: 4, clauses: 6 },
  3: { atoms: 5, clauses: 8 },
};

const clashTwice = (clauses: readonly Clause[]): boolean =>
  clauses.some((one) => clauses.some((other) => clashes(one, other).length > 1));

/** Unsatisfiable clauses. From level 2 on, some pair tempts to resolve on two literals at once. */
export function clausesToRefute(random: SeededRandom, level: Level): Candidate {
  return firstKept(() => {
    const clauses = tightClauses(random, SIZES[level], false);
    const read = (level === 1 || clashTwice(clauses)) && realise(disguised(random, { clauses }), "cdcl");
    if (!read) return undefined;
    return { derivation: startDerivation({ ...read, system: "resolution" }), rules: ["Resolve" as RuleName] };
  });
}
