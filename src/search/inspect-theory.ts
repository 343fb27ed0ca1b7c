import type { Clause, Literal } from "../logic/clause.ts";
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
