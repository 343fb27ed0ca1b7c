import { InputError } from "../input/error.ts";
import type { Check, Input } from "../input/input.ts";
import { nameKey } from "../input/names.ts";
import type { LoweredSignature, Lowering, LoweringContext } from "../logic/lowered.ts";
import type { Model } from "../logic/model.ts";
import { parametersOf } from "../logic/sort.ts";
import { type Sort, subtermsOf, type Term, TermTable } from "../logic/term.ts";
import { LOWERED_SIGNATURES } from "../theories/lowered.ts";

const results = new WeakMap<Check, { readonly input: Input; readonly lowerings: readonly Lowering[] }>();

function isUsed(signature: LoweredSignature, terms: readonly Term[]): boolean {
  const isOwn = (sort: Sort): boolean => !!signature.definitionOf?.(sort) || parametersOf(sort).some(isOwn);
  return terms.some(({ op, sort }) => op === signature.op || (sort[0] === "(" && isOwn(sort)));
}

/** The input with no term of a lowered signature in this check. One that has none is returned as it is. */
export function lowerInput(input: Input, check: number, takenNames: Iterable<string>): Input {
  const question = input.checks[check];
  const known = results.get(question);
  if (known) return known.input;
  if (!LOWERED_SIGNATURES.some((signature) => isUsed(signature, input.terms))) return input;

  const taken = new Set(Array.from(takenNames, nameKey));
  const context: LoweringContext = {
    table: new TermTable(input.terms),
    claimName(wanted) {
      let name = wanted;
      while (taken.has(nameKey(name))) name += "′";
      taken.add(nameKey(name));
      return name;
    },
    reject(message) {
      throw new InputError(message, { line: question.line, column: 1 });
    },
  };
  const lowerings: Lowering[] = [];
  let { assertions } = question;
  for (const signature of LOWERED_SIGNATURES) {
    if (!isUsed(signature, subtermsOf(assertions))) continue;
    const lowering = signature.lower(assertions, context);
    lowerings.push(lowering);
    assertions = lowering.assertions;
  }
  const checks = input.checks.with(check, { ...question, assertions });
  const lowered = { ...input, terms: context.table.terms, checks };
  results.set(question, { input: lowered, lowerings });
  results.set(checks[check], { input: lowered, lowerings: [] });
  return lowered;
}

/** Precondition: the check has been lowered. */
export const loweringsOf = (check: Check): readonly Lowering[] => results.get(check)?.lowerings ?? [];

/** The way back from a model of the lowered check. Precondition: the check has been encoded. */
export const restoreLowered = (check: Check, model: Model): Model =>
  loweringsOf(check).reduceRight((later, lowering) => lowering.restore(later), model);
