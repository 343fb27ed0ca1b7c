import { atomOf, clauseOf, type Literal } from "../../logic/clause.ts";
import { copyOf, growthOf } from "../../logic/growth.ts";
import { BOOL, type Term } from "../../logic/term.ts";
import { differenceTheory } from "../difference/difference.ts";
import type { EufSolver } from "../euf/solver.ts";
import type { Node } from "../euf/term-graph.ts";
import { arithmeticTheory } from "../simplex/arithmetic.ts";
import { type ArithmeticSolution, valueIn } from "./arithmetic-part.ts";
import type { CongruenceClasses } from "./classes.ts";
import type { PureArithmetic } from "./pure-arithmetic.ts";

/** An equality between shared terms, and the literals of one component that entail it. */
export interface EntailedEquality {
  readonly sides: readonly [Term, Term];
  readonly premises: Literal[];
}

/** Each pair costs two checks. An equality that is missed for that reason comes by a split, if it matters. */
const MAX_TRIALS = 300;

const sharedNumbers = ({ terms, partition }: CongruenceClasses): Term[] =>
  terms.filter((term) => term.sort !== BOOL && partition.isSharedNumber(term));

export const fromClosure = (
  closure: EufSolver,
  classes: CongruenceClasses,
  sides: readonly [Term, Term],
): EntailedEquality => ({
  sides,
  premises: closure.explainEquality(classes.nodeOf(sides[0]), classes.nodeOf(sides[1])),
});

/** Two shared terms of one class that no chain of arithmetic's own equalities joins. */
export function unknownToArithmetic(
  classes: CongruenceClasses,
  stack: readonly Literal[],
): [Term, Term] | undefined {
  const parents = new Map<Term, Term>();
  const rootOf = (term: Term): Term => {
    let root = term;
    for (let above = parents.get(root); above; above = parents.get(root)) root = above;
    if (root !== term) parents.set(term, root);
    return root;
  };
  for (const literal of stack) {
    const atom = classes.partition.comparisons.get(literal);
    const [left, right] = atom?.op === "=" ? atom.args.map(rootOf) : [];
    if (left !== right) parents.set(left, right);
  }
  const firsts = new Map<Node, Term>();
  for (const term of sharedNumbers(classes)) {
    const first = firsts.get(classes.classOf(term)) ?? term;
    if (rootOf(first) !== rootOf(term)) return [first, term];
    firsts.set(classes.classOf(term), first);
  }
  return undefined;
}

/**
 * Two shared terms of different classes that arithmetic makes equal: neither can be the smaller.
 * The trials need atoms that the problem should not gain, so they run on a copy.
 */
export function fromArithmetic(
  arithmetic: PureArithmetic,
  classes: CongruenceClasses,
  stack: readonly Literal[],
  solution: ArithmeticSolution,
): EntailedEquality | undefined {
  const pairs = equalInSolution(classes, solution);
  if (pairs.length === 0) return undefined;
  const purePairs = pairs.map((sides) => sides.map((side) => arithmetic.purify(side)));
  const problem = copyOf(arithmetic.problem);
  const { table, atomFor } = growthOf(problem);
  const trials = purePairs.map((sides) =>
    [sides, sides.toReversed()].map((args) => atomFor(table.build("<", args))),
  );
  const solver = (differenceTheory(problem) ?? arithmeticTheory(problem))?.createSolver();
  // A certificate has room for one disequality only, and that is the one to be refuted.
  const bounds = new Set(
    stack.filter((literal) => {
      const atom = arithmetic.problem.atoms.get(atomOf(literal));
      return atom && (literal > 0 || atom.op !== "=");
    }),
  );
  if (!solver || ![...bounds].every((literal) => solver.setTrue(literal))) return undefined;

  const refute = (trial: Literal): Literal[] | undefined => {
    if (bounds.has(-trial)) return [-trial];
    const isPossible = solver.setTrue(trial) && (solver.checkPartial?.() ?? true);
    const premises = isPossible ? undefined : solver.conflict().filter((literal) => literal !== trial);
    solver.backtrack(bounds.size);
    return premises;
  };
  for (const [i, [less, greater]] of trials.entries()) {
    const notLess = refute(less);
    const notGreater = notLess && refute(greater);
    if (notLess && notGreater)
      return { sides: pairs[i], premises: [...clauseOf([...notLess, ...notGreater])] };
  }
  return undefined;
}

/** What is entailed holds in every solution, so only these pairs need a trial. One term stands for its class. */
function equalInSolution(classes: CongruenceClasses, solution: ArithmeticSolution): [Term, Term][] {
  const pairs: [Term, Term][] = [];
  const met = new Set<Node>();
  const byValue = new Map<string, Term[]>();
  for (const term of sharedNumbers(classes)) {
    if (pairs.length >= MAX_TRIALS) break;
    if (met.size === met.add(classes.classOf(term)).size) continue;
    const key = `${term.sort} ${valueIn(solution, term)}`;
    const others = byValue.get(key) ?? [];
    for (const other of others) pairs.push([other, term]);
    byValue.set(key, [...others, term]);
  }
  return pairs;
}
