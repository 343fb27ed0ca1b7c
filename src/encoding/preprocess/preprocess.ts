import type { Input } from "../../input/input.ts";
import { TermTable } from "../../logic/term.ts";
import { commonEqualities } from "./common-equalities.ts";
import { normalise } from "./normal-form.ts";
import { symmetryBreakers } from "./symmetry.ts";

/**
 * The input with one check made easier. The verdict stays, and a model of the new assertions is one of the
 * old. The converse fails, so the result must not be used to ask what the assertions entail.
 */
export function preprocess(input: Input, index: number): Input {
  const check = input.checks[index];
  if (check.clauses) return input;
  const table = new TermTable(input.terms);
  const conjuncts = normalise(table, check.assertions);
  const assertions = conjuncts.concat(commonEqualities(table, conjuncts), symmetryBreakers(table, conjuncts));
  const checks = input.checks.with(index, { line: check.line, assertions, names: [], assumptions: [] });
  return { ...input, terms: table.terms, checks };
}
