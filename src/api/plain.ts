// The program's own values as plain data. All is copied, so a caller can reach nothing that is shared.

import type { IllegalStep } from "../derivation/replay.ts";
import { bare } from "../derivation/write-document.ts";
import type { Step as InnerStep } from "../kernel/step.ts";
import { isConstructor } from "../logic/enumeration.ts";
import { defaultValue, evaluate } from "../logic/model.ts";
import { markUp, printPhrase, withoutTheory } from "../logic/phrase.ts";
import { printValue } from "../logic/print-value.ts";
import type { Problem } from "../logic/problem.ts";
import { type FunctionSymbol, subtermsOf, symbolsOf } from "../logic/term.ts";
import type { Witness } from "../search/solve.ts";
import { theoryOf } from "../theories/registry.ts";
import type { GoalStep, Interpretation, Model, Refusal, Step, SystemStep } from "./types.ts";

export const plainStep = (step: InnerStep): Step => JSON.parse(JSON.stringify(bare(step)));

/** An atom that has a term takes its value from the symbols, so the two halves of the model agree. */
export function plainModel({ atomCount, atoms, terms }: Problem, witness: Witness): Model {
  const values = evaluate(terms, witness.model);
  const chosen = new Set(witness.literals);
  const literals = Array.from({ length: atomCount }, (_, index) => {
    const atom = index + 1;
    const term = atoms.get(atom);
    return (term ? values[term.id] : chosen.has(atom)) ? atom : -atom;
  });
  const symbols = symbolsOf(subtermsOf(atoms.values()).filter((term) => !isConstructor(term))).map((symbol) =>
    interpretationOf(symbol, witness),
  );
  return { literals, symbols };
}

function interpretationOf({ name, domain, range }: FunctionSymbol, { model }: Witness): Interpretation {
  const table = (model.get(name)?.rows ?? []).map(({ args, value }) => ({
    args: args.map((arg, i) => printValue(arg, domain[i])),
    value: printValue(value, range),
  }));
  const value = printValue(defaultValue(range), range);
  return domain.length > 0 ? { name, value, table } : { name, value: table[0]?.value ?? value, table: [] };
}

export function plainRefusal<S extends SystemStep | GoalStep>(
  problem: Problem,
  illegal: IllegalStep,
): Refusal<S> {
  const { number, branch, rule, refusal, counterModel } = illegal;
  const schema = theoryOf(problem) ? refusal.schema : withoutTheory(refusal.schema);
  return {
    step: number,
    ...(branch && { branch }),
    rule: rule as S["rule"],
    condition: printPhrase(problem, markUp(schema)),
    detail: printPhrase(problem, refusal.detail()),
    ...(counterModel && refusal.needsEvidence && { counterModel: plainModel(problem, counterModel) }),
  };
}
