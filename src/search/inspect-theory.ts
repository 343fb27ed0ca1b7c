import { atomOf, type Clause, type Literal } from "../logic/clause.ts";
import type { Theory, TheorySolver } from "../theories/theory.ts";

/** One call of a theory solver's method. */
export interface Call {
  readonly method: keyof TheorySolver;
  /** A literal, or the size for `backtrack`. */
  readonly argument: number | undefined;
  readonly answer: boolean | Literal | readonly Literal[] | readonly Clause[] | undefined;
}

/** The same theory, with solvers that tell `note` of every call. */
export function withLog(theory: Theory, note: (call: Call) => void): Theory {
  const logged = (solver: TheorySolver): TheorySolver =>
    new Proxy(solver, {
      get(_, method: keyof TheorySolver) {
        const member: unknown = solver[method];
        if (typeof member !== "function") return member;
        return (...args: number[]): unknown => {
          const answer = member.apply(solver, args);
          // The caller owns an array that it is given, and may change it.
          note({ method, argument: args[0], answer: Array.isArray(answer) ? [...answer] : answer });
          return answer;
        };
      },
    });
  return {
    ...theory,
    get atoms() {
      return theory.atoms;
    },
    createSolver: () => logged(theory.createSolver()),
  };
}

/**
 * The calls in which a fresh solver confirms that a lemma implies its literal: as a cheap consequence, or else by
 * refuting the negation. None if that takes more, such as a search by cases.
 */
export function callsConfirming(theory: Theory, lemma: Clause, literal: Literal): Call[] {
  if (!lemma.every((each) => theory.atoms.includes(atomOf(each)))) return [];
  const calls: Call[] = [];
  const solver = withLog(theory, (call) => calls.push(call)).createSolver();
  const accepts = (literals: readonly Literal[]): boolean =>
    literals.every((each) => solver.setTrue(each)) && (solver.checkPartial?.() ?? true);
  if (accepts(lemma.filter((other) => other !== literal).map((other) => -other))) {
    let consequence = solver.nextConsequence();
    while (consequence !== 0 && consequence !== literal) consequence = solver.nextConsequence();
    if (consequence === literal) {
      solver.explain(literal);
      return calls;
    }
    if (accepts([-literal])) return [];
  }
  solver.conflict();
  return calls;
}
