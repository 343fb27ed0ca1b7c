import { isComparison } from "../logic/linear.ts";
import { isArraySort, isSetSort, parametersOf } from "../logic/sort.ts";
import { BOOL, INT, isConstant, isNumeric, REAL, type Sort, subtermsOf, type Term } from "../logic/term.ts";

/** The theories that some atoms need. */
interface Needs {
  /** Functions with arguments. */
  readonly functions: boolean;
  /** Declared sorts. */
  readonly sorts: boolean;
  readonly integers: boolean;
  readonly reals: boolean;
  readonly arrays: boolean;
  readonly sets: boolean;
  /** All arithmetic is written as the standard's difference logics want it. */
  readonly onlyDifferences: boolean;
}

function needsOf(atoms: Iterable<Term>): Needs {
  const terms = subtermsOf(atoms);
  const all = new Set<Sort>(terms.map(({ sort }) => sort));
  for (const sort of all) for (const parameter of parametersOf(sort)) all.add(parameter);
  const sorts = [...all];
  return {
    functions: terms.some(({ op, args }) => op === "apply" && args.length > 0),
    sorts: sorts.some((sort) => sort !== BOOL && !isNumeric(sort) && parametersOf(sort).length === 0),
    integers: all.has(INT),
    reals: all.has(REAL),
    arrays: sorts.some(isArraySort),
    sets: sorts.some(isSetSort),
    onlyDifferences: terms.filter(isComparison).every(isDifference),
  };
}

/** x ⋈ y, or x − y ⋈ n for a whole number n. Solvers refuse other ways to say the same. */
function isDifference({ args: [left, right] }: Term): boolean {
  if (isConstant(left)) return isConstant(right);
  const isWhole = right.op === "number" && !right.name.includes("/");
  return isWhole && left.op === "-" && left.args.length === 2 && left.args.every(isConstant);
}

/** The narrowest logic that both z3 and cvc5 know. A wider one would take more names for its own symbols. */
export function logicOf(atoms: Iterable<Term>): string {
  const { functions, sorts, integers, reals, arrays, sets, onlyDifferences } = needsOf(atoms);
  const numbers = `${integers ? "I" : ""}${reals ? "R" : ""}`;
  const linear = numbers && `L${numbers}A`;
  const free = functions || sorts;
  // Only cvc5 has these sets.
  if (sets) return `QF_${arrays ? "A" : ""}${free ? "UF" : ""}${linear}FS`;
  if (arrays) {
    if (!numbers) return functions ? "QF_AUFLIA" : "QF_AX";
    return reals ? "QF_AUFLIRA" : free ? "QF_AUFLIA" : "QF_ALIA";
  }
  if (!numbers) return "QF_UF";
  if (free) return numbers === "IR" ? "QF_AUFLIRA" : `QF_UF${linear}`;
  return onlyDifferences && numbers !== "IR" ? `QF_${numbers}DL` : `QF_${linear}`;
}
