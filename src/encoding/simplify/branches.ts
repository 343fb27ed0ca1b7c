import type { Term } from "../../logic/term.ts";
import type { NormalTerms } from "./normal-terms.ts";
import type { Rewriter } from "./rewriter.ts";

/** A tree of `ite` terms has the value of the leaf where the guard holds. */
export interface GuardedLeaf {
  /** Of the pass's source. */
  readonly leaf: Term;
  readonly guard: Term;
  /** For a leaf that the conditions above it compare with numbers: those that it is not, and the guard without that. */
  readonly rest?: { readonly excluded: ReadonlySet<Term>; readonly guard: Term };
}

/** x, for the condition x = 3. */
const selectorOf = ({ op, args }: Term): Term | undefined =>
  op === "=" && args[1].op === "number" ? args[0] : undefined;

/**
 * The leaves of a tree of `ite` terms, whose guards exclude each other and cover all cases. Tests x = 1, x = 2, … in a
 * row exclude each other anyway, so the guard of one need not deny those before it. Below x = 1, a leaf x is 1.
 * Precondition: the pass has rewritten the root's arguments.
 */
export function branchesOf(normal: NormalTerms, pass: Rewriter, root: Term): GuardedLeaf[] {
  const branches: GuardedLeaf[] = [];
  const todo: { node: Term; guard: Term; equation?: Term }[] = [{ node: root, guard: normal.true }];
  for (let start = todo.pop(); start; start = todo.pop()) {
    let { node, guard } = start;
    let selector: Term | undefined;
    let excluded = new Set<Term>();
    let denials: Term[] = [];
    for (; node === root || (node.op === "ite" && pass.isInner(node)); node = node.args[2]) {
      const condition = node.args[0];
      const tested = selectorOf(condition);
      if (!tested || tested !== selector) {
        if (denials.length > 0) guard = normal.and([guard, ...denials]);
        selector = tested;
        excluded = new Set();
        denials = [];
      }
      if (tested && excluded.has(condition.args[1])) continue;
      if (tested) excluded.add(condition.args[1]);
      const taken = normal.both(guard, pass.imageOf(condition));
      const equation = tested ? condition : start.equation;
      if (taken === normal.false) continue;
      todo.push({ node: node.args[1], guard: taken, equation });
      denials.push(normal.not(pass.imageOf(condition)));
    }
    const last = denials.length > 0 ? normal.and([guard, ...denials]) : guard;
    if (last === normal.false) continue;
    if (node === start.equation?.args[0]) branches.push({ leaf: start.equation.args[1], guard: last });
    else
      branches.push({ leaf: node, guard: last, rest: node === selector ? { excluded, guard } : undefined });
  }
  return branches;
}
