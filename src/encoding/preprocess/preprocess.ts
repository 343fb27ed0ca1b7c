import type { Check, Input } from "../../input/input.ts";
import { type Term, TermTable } from "../../logic/term.ts";
import { commonEqualities } from "./common-equalities.ts";
import { normalise } from "./normal-form.ts";
import { symmetryBreakers } from "./symmetry.ts";

/**
 * The input with one check made easier. The verdict stays, and a model of the new assertions is one of the
 * old. The converse fails, so the result must not be used to ask what the assertions entail.
 */
export const preprocess = (input: Input, index: number): Input => preprocessing(input, index).input;

/** With the indexes of the assertions at which the common equalities start, and then the symmetry breakers. */
export function preprocessing(input: Input, index: number): { input: Input; starts: number[] } {
  const check = input.checks[index];
  if (check.clauses) return { input, starts: [] };
  const table = new TermTable(input.terms);
  const conjuncts = normalise(table, check.assertions);
  const equalities = commonEqualities(table, conjuncts);
  const assertions = conjuncts.concat(equalities, symmetryBreakers(table, conjuncts));
  const checks = input.checks.with(index, {
    line: check.line,
    assertions,
    labels: labelsOf(conjuncts, check, table),
    names: [],
    assumptions: [],
  });
  const starts = [conjuncts.length, conjuncts.length + equalities.length];
  return { input: { ...input, terms: table.terms, checks }, starts };
}

/** A conjunct keeps the label of the first assertion that gives it. */
function labelsOf(
  conjuncts: readonly Term[],
  { assertions, labels }: Check,
  { terms }: TermTable,
): Check["labels"] {
  if (!labels) return undefined;
  // A copy, so that labels never change the problem's terms.
  const table = new TermTable(terms);
  const found = new Map<Term, string | undefined>();
  for (const [index, assertion] of assertions.entries())
    for (const part of normalise(table, [assertion])) if (!found.has(part)) found.set(part, labels[index]);
  return conjuncts.map((conjunct) => found.get(conjunct));
}
