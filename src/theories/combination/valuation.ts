import { type Interpretation, type Model, rowKey } from "../../logic/model.ts";
import { rationalOf } from "../../logic/number.ts";
import { parametersOf } from "../../logic/sort.ts";
import { BOOL, isConstant, isNumeric, type Sort, type Term } from "../../logic/term.ts";
import { valueArrays } from "../arrays/reads.ts";
import { isArraySort } from "../arrays/signature.ts";
import { valueEnumerations } from "../enumerations/values.ts";
import { valueSets } from "../sets/members.ts";
import { isSetSort } from "../sets/signature.ts";
import { type ArithmeticSolution, valueIn } from "./arithmetic-part.ts";
import type { CandidateModel } from "./candidate.ts";

/** The closure cannot know that Bool has two values, so an argument with none is a case for the search. */
export function requireTruthValues(candidate: CandidateModel): void {
  const { classes } = candidate;
  for (const term of classes.terms) {
    if (term.sort === BOOL && term.op !== "true" && term.op !== "false" && classes.signOf(term) === 0)
      candidate.require([term, candidate.table.build("not", [term])]);
  }
}

/** Gives classes the values of arithmetic's solution. Returns the pairs that it makes differ though they are in one class. */
export function valueSharedNumbers(
  { classes, values, numbers, elements }: CandidateModel,
  solution: ArithmeticSolution,
): [Term, Term][] {
  const disputed: [Term, Term][] = [];
  const met = new Set<string>();
  for (const term of classes.terms) {
    if (term.sort === BOOL || !classes.partition.isSharedNumber(term)) continue;
    const node = classes.classOf(term);
    const value = elements.plain(term.sort, valueIn(solution, term));
    const first = numbers.get(node);
    if (!first) {
      numbers.set(node, term);
      values.set(node, value);
    } else if (values.get(node) !== value && met.size < met.add(`${node} ${value.id}`).size)
      disputed.push([first, term]);
  }
  return disputed;
}

/**
 * Gives the other classes values, all different where that is possible. Two classes may share one as long as
 * it does no harm, so arrangements are explored only on demand. A sort waits for those that it is built from.
 */
export function completeValues(candidate: CandidateModel): void {
  const { classes } = candidate;
  const unused = firstUnusedNumber(candidate);
  valueEnumerations(candidate);
  if (candidate.hasFailed) return;
  const sorts = new Set(classes.terms.map(({ sort }) => sort));
  const depths = new Map([...sorts].map((sort) => [sort, depthOf(sort)]));
  valuePlainClasses(candidate, depths, unused);
  for (const [sort] of [...depths].sort(([, a], [, b]) => a - b)) {
    if (isArraySort(sort)) valueArrays(candidate, sort);
    else if (isSetSort(sort)) valueSets(candidate, sort);
    if (candidate.hasFailed) return;
    for (const {
      args: [left, right],
    } of classes.disequalities)
      if (left.sort === sort && candidate.valueOf(left) === candidate.valueOf(right))
        candidate.separate(left, right);
    if (candidate.hasFailed) return;
  }
  checkFunctions(candidate);
}

const depthOf = (sort: Sort): number => Math.max(0, ...parametersOf(sort).map((each) => 1 + depthOf(each)));

/** Precondition: only numbers have values so far. */
function firstUnusedNumber({ values }: CandidateModel): bigint {
  let unused = 1n;
  for (const element of values.values()) {
    const { s, n, d } = rationalOf(element.value() as string);
    if ((s * n) / d >= unused) unused = n / d + 1n;
  }
  return unused;
}

function valuePlainClasses(
  { classes, values, elements }: CandidateModel,
  depths: ReadonlyMap<Sort, number>,
  firstUnused: bigint,
): void {
  let unused = firstUnused;
  const counts = new Map<Sort, number>();
  for (const term of classes.terms) {
    const { sort } = term;
    const node = classes.classOf(term);
    if (depths.get(sort) !== 0 || values.has(node)) continue;
    const count = counts.get(sort) ?? 0;
    counts.set(sort, count + 1);
    values.set(
      node,
      elements.plain(sort, sort === BOOL ? classes.isTrue(term) : isNumeric(sort) ? `${unused++}` : count),
    );
  }
}

/** A function must give equal results for equal values, even those of different classes. */
function checkFunctions(candidate: CandidateModel): void {
  const rows = new Map<string, Term>();
  for (const term of candidate.classes.terms) {
    if (term.op !== "apply" || term.args.length === 0) continue;
    const key = `${term.args.map((arg) => candidate.valueOf(arg).id).join()} ${term.name}`;
    const other = rows.get(key);
    if (!other) rows.set(key, term);
    else if (candidate.valueOf(other) !== candidate.valueOf(term))
      for (const [i, arg] of term.args.entries()) candidate.separate(other.args[i], arg);
  }
}

/** Precondition: the candidate is complete, and has not failed. */
export function modelOf(candidate: CandidateModel, solution: ArithmeticSolution): Model {
  const tables = new Map<string, Map<string, Interpretation["rows"][number]>>();
  for (const [term, value] of solution)
    if (isConstant(term)) tables.set(term.name, new Map([["", { args: [], value }]]));
  for (const term of candidate.classes.terms) {
    if (term.op !== "apply") continue;
    const args = term.args.map((arg) => candidate.valueOf(arg).value());
    const rows = tables.get(term.name) ?? new Map();
    tables.set(term.name, rows.set(rowKey(args), { args, value: candidate.valueOf(term).value() }));
  }
  return new Map([...tables].map(([name, rows]) => [name, { rows: [...rows.values()] }]));
}
