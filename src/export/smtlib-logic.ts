import { enumerationsIn } from "../logic/enumeration.ts";
import { isComparison } from "../logic/linear.ts";
import { OPERATORS } from "../logic/operators.ts";
import type { LogicNeeds, Signature } from "../logic/signature.ts";
import { definitionOf, hasSort, parametersOf } from "../logic/sort.ts";
import { BOOL, INT, isConstant, isNumeric, REAL, type Sort, subtermsOf, type Term } from "../logic/term.ts";
import { SIGNATURES } from "../theories/signatures.ts";

/** The theories that some atoms need. */
interface Needs extends LogicNeeds {
  readonly signatures: readonly Signature[];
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
    sorts: sorts.some((sort) => sort !== BOOL && !isNumeric(sort) && !definitionOf(sort)),
    integers: all.has(INT),
    reals: all.has(REAL),
    signatures: SIGNATURES.filter(
      (it) =>
        sorts.some((sort) => hasSort(it, sort)) ||
        terms.some(({ op }) => OPERATORS.get(op)?.signature === it),
    ),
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
  const roots = [...atoms];
  // No narrower logic has these in both solvers.
  if (subtermsOf(roots).some(({ op, sort }) => op === "const" || enumerationsIn(sort).length > 0))
    return "ALL";
  const needs = needsOf(roots);
  const { functions, sorts, integers, reals, signatures, onlyDifferences } = needs;
  const numbers = `${integers ? "I" : ""}${reals ? "R" : ""}`;
  const linear = numbers && `L${numbers}A`;
  const free = functions || sorts;
  if (signatures.some(({ logic }) => !logic)) return "ALL";
  if (signatures.length > 0) {
    const letters = (side: "prefix" | "suffix"): string =>
      signatures.map(({ logic }) => logic?.[side] ?? "").join("");
    const alone = signatures.length === 1 ? signatures[0].logic?.alone?.(needs) : undefined;
    return alone ?? `QF_${letters("prefix")}${free ? "UF" : ""}${linear}${letters("suffix")}`;
  }
  if (!numbers) return "QF_UF";
  if (free) return numbers === "IR" ? "QF_AUFLIRA" : `QF_UF${linear}`;
  return onlyDifferences && numbers !== "IR" ? `QF_${numbers}DL` : `QF_${linear}`;
}
