import { InputError } from "../../input/error.ts";
import { printLimit } from "../../input/limits.ts";
import type { Definition } from "../../logic/problem.ts";
import { isNumeric, subtermsOf, type Term, type TermTable } from "../../logic/term.ts";
import { clausify } from "../clausify.ts";
import { liftComparisons } from "../lifting.ts";
import { Circuit } from "./circuit.ts";
import { type CountingEncoding, MAX_COUNTING_LITERALS, MAX_WEIGHTED_LITERALS } from "./count.ts";
import { pairwise, pairwiseClauses, pairwiseDenial } from "./pairwise.ts";
import { sequential } from "./sequential.ts";
import { type Count, Sums } from "./sums.ts";
import { totaliser } from "./totaliser.ts";

const ENCODERS = { sequential, totaliser, pairwise };

/** What becomes of the sums of choices in some assertions. */
export interface Counted {
  /** A subformula of the assertions, with its counts replaced. */
  rewrite(formula: Term): Term;
  /** Whether a count was replaced. */
  readonly hasCounts: boolean;
  /** What was counted. Its atoms stay atoms even where no clause needs them. */
  readonly formulas: readonly Term[];
  readonly definitions: readonly Definition[];
  readonly clauses: readonly (readonly Term[])[];
  /** For the choices in the sums that are left to arithmetic. */
  readonly bounds: readonly Term[];
}

const NOTHING: Counted = {
  rewrite: (formula) => formula,
  hasCounts: false,
  formulas: [],
  definitions: [],
  clauses: [],
  bounds: [],
};

/** Turns each comparison of a sum of choices into propositional clauses. Throws an InputError past the limit. */
export function encodeCounts(
  table: TermTable,
  assertions: readonly Term[],
  freshName: (letter: string) => string,
  encoding: CountingEncoding = "sequential",
): Counted {
  if (!table.terms.some(({ op, sort }) => op === "ite" && isNumeric(sort))) return NOTHING;
  const terms = subtermsOf(assertions);
  const sums = new Sums(table);
  for (const term of terms) sums.visit(term);
  if (!terms.some((term) => sums.isSum(term))) return NOTHING;

  const circuit = new Circuit(table, freshName);
  const asserted = encoding === "pairwise" ? unitsOf(assertions) : undefined;
  const images = new Map<Term, Term>();
  const rewrite = (term: Term): Term => images.get(term) ?? term;
  const formulas = new Set<Term>();
  let hasCounts = false;
  for (const original of terms) {
    const args = original.args.map(rewrite);
    const term = args.some((arg, i) => arg !== original.args[i]) ? table.withArgs(original, args) : original;
    if (term !== original) sums.visit(term);
    const count = sums.countOf(term);
    const image = count && formulaFor(circuit, count, encoding, asserted?.get(original));
    images.set(original, image ?? term);
    if (!image) continue;
    hasCounts = true;
    for (const { formula } of count.summands) formulas.add(formula);
  }
  const { definitions, clauses } = circuit;
  const bounds = sums.boundsBelow([...assertions.map(rewrite), ...formulas]);
  // The assertions get lifted, and a bound must speak of the same `ite` as they do.
  const choices = liftComparisons(
    table,
    bounds.map(({ args }) => args[0]),
  );
  return {
    rewrite,
    hasCounts,
    formulas: [...formulas],
    definitions,
    clauses,
    bounds: bounds.map((bound, i) => table.withArgs(bound, [choices[i], bound.args[1]])),
  };
}

/** The formulas that are asserted or denied outright, each with its truth value. */
function unitsOf(assertions: readonly Term[]): Map<Term, boolean> {
  const units = clausify(assertions, 0).filter(({ members }) => members.length === 1);
  return new Map(units.map(({ members: [{ term, positive }] }) => [term, positive]));
}

/** `value` is given where the count's clauses are to be asserted, without an atom. Undefined leaves it to arithmetic. */
function formulaFor(
  circuit: Circuit,
  { summands, bound, isExact, isNegated }: Count,
  encoding: CountingEncoding,
  value: boolean | undefined,
): Term | undefined {
  const room = MAX_COUNTING_LITERALS - circuit.literalCount;
  if (value !== undefined && (value || !isExact)) {
    const holds = value !== isNegated;
    const atLeast = holds ? pairwiseClauses(summands, bound, room) : [];
    const below =
      holds && !isExact ? [] : pairwiseDenial(circuit, summands, holds ? bound + 1n : bound, room);
    if (!atLeast || !below) refuse(summands.length, encoding);
    for (const clause of atLeast.concat(below)) circuit.add(clause);
    return value ? circuit.true : circuit.false;
  }
  const mayStay = encoding === "sequential" && summands.some(({ weight }) => weight > 1n);
  const encode = summands.length > 0 ? ENCODERS[encoding] : sequential;
  const bounds = isExact ? [bound, bound + 1n] : [bound];
  const literals = encode(circuit, summands, bounds, mayStay ? Math.min(room, MAX_WEIGHTED_LITERALS) : room);
  if (!literals) return mayStay ? undefined : refuse(summands.length, encoding);
  const [reaches, exceeds] = literals;
  if (isExact) return circuit.all([reaches, circuit.not(exceeds)]);
  return isNegated ? circuit.not(reaches) : reaches;
}

function refuse(size: number, encoding: CountingEncoding): never {
  const advice = encoding === "sequential" ? "" : " The sequential encoding may need fewer.";
  throw new InputError(
    `A count of ${printLimit(size)} formulas takes the ${encoding} encoding past the limit of ${printLimit(MAX_COUNTING_LITERALS)} literals.${advice}`,
  );
}
