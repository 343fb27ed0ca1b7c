import type { Lowering, LoweringContext } from "../../logic/lowered.ts";
import { evaluate } from "../../logic/model.ts";
import { isConstant, subtermsOf, type Term } from "../../logic/term.ts";

/** Terms that the search for circular definitions may visit in all. */
const BUDGET = 2_000_000;

/** The asserted equations x = t that define a constant without a circle, as t by x. */
function definitionsIn(assertions: readonly Term[], isWanted: (constant: Term) => boolean): Map<Term, Term> {
  const definitions = new Map<Term, Term>();
  let budget = BUDGET;
  const reaches = (from: Term, goal: Term): boolean => {
    const seen = new Set([from]);
    for (const term of seen) {
      if (term === goal || budget-- < 0) return true;
      const defined = definitions.get(term);
      for (const next of defined ? [defined] : term.args) seen.add(next);
    }
    return false;
  };
  const conjuncts = new Set(assertions);
  for (const { op, args } of conjuncts) {
    if (op === "and") for (const arg of args) conjuncts.add(arg);
    if (op !== "=") continue;
    const side = args.findIndex(
      (arg, i) => isConstant(arg) && isWanted(arg) && !definitions.has(arg) && !reaches(args[1 - i], arg),
    );
    if (side >= 0) definitions.set(args[side], args[1 - side]);
  }
  return definitions;
}

/** Puts t for x wherever x = t is asserted, so that folding and hashing see through the name. */
export function substitute(
  assertions: readonly Term[],
  { table }: LoweringContext,
  isWanted: (constant: Term) => boolean,
): Lowering {
  const definitions = definitionsIn(assertions, isWanted);
  const results = new Map<Term, Term>();
  const resultOf = (term: Term): Term => results.get(term) as Term;
  const todo = assertions.toReversed();
  for (let term = todo.at(-1); term; term = todo.at(-1)) {
    const defined = definitions.get(term);
    const missing = (defined ? [defined] : term.args).filter((part) => !results.has(part));
    for (const part of missing.reverse()) todo.push(part);
    if (missing.length > 0) continue;
    results.set(term, defined ? resultOf(defined) : table.withArgs(term, term.args.map(resultOf)));
    todo.pop();
  }
  return {
    assertions: assertions.map(resultOf),
    restore(model) {
      const values = evaluate(subtermsOf([...definitions.keys()].map(resultOf)), model);
      const restored = new Map(model);
      for (const name of definitions.keys())
        restored.set(name.name, { rows: [{ args: [], value: values[resultOf(name).id] }] });
      return restored;
    },
  };
}
