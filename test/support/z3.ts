import { init, Z3_lbool, type Z3_solver } from "z3-solver";
import type { Clause } from "../../src/logic/clause.ts";
import type { Problem } from "../../src/logic/problem.ts";
import { BOOL, subtermsOf, symbolsOf, type Term } from "../../src/logic/term.ts";
import { times } from "./random.ts";

const { Z3, em } = await init();
const context = Z3.mk_context(Z3.mk_config());

/** Through `solver_from_string`, since `eval_smtlib2_string` reports parse errors that are none. */
function withSolver<T>(script: string, use: (solver: Z3_solver) => T) {
  const solver = Z3.mk_simple_solver(context);
  Z3.solver_inc_ref(context, solver);
  Z3.solver_from_string(context, solver, script.replace(/\((?:check-sat|set-logic \w+)\)/g, ""));
  const error = Z3.get_error_code(context);
  if (error) throw new Error(`z3: ${Z3.get_error_msg(context, error)}`);
  const result = use(solver);
  Z3.solver_dec_ref(context, solver);
  return result;
}

/** `Z3.solver_check` goes to another thread, which takes ten times as long as a small check. */
function verdictOf(solver: Z3_solver) {
  const answer = em._Z3_solver_check(context, solver);
  if (answer === Z3_lbool.Z3_L_UNDEF) throw new Error("z3 gave up");
  return answer === Z3_lbool.Z3_L_TRUE ? "sat" : "unsat";
}

/** The verdict of z3 on an SMT-LIB script with one check. */
export const z3Verdict = (script: string) => withSolver(script, verdictOf);

const nameOf = (atom: number) => `atom!${atom}`;

/** The problem in SMT-LIB, written without the project's own printer. */
export function scriptOf({ atomCount, atoms, clauses }: Problem) {
  const print = ({ op, name, args }: Term): string => {
    const head = op === "apply" ? `|${name}|` : op;
    return args.length === 0 ? head : `(${head} ${args.map(print).join(" ")})`;
  };
  const symbols = symbolsOf(subtermsOf(atoms.values()));
  const sorts = new Set(symbols.flatMap(({ domain, range }) => [...domain, range]));
  const printClause = (clause: Clause) =>
    clause.map((literal) => (literal > 0 ? nameOf(literal) : `(not ${nameOf(-literal)})`)).join(" ");
  return [
    ...[...sorts].filter((sort) => sort !== BOOL).map((sort) => `(declare-sort ${sort} 0)`),
    ...symbols.map(({ name, domain, range }) => `(declare-fun |${name}| (${domain.join(" ")}) ${range})`),
    ...times(atomCount, (i) => `(declare-const ${nameOf(i + 1)} Bool)`),
    ...[...atoms].map(([atom, term]) => `(assert (= ${nameOf(atom)} ${print(term)}))`),
    ...clauses.map((clause) => `(assert (or false ${printClause(clause)}))`),
  ].join("\n");
}

/** Every T-consistent way to give all atoms a value. Bit i is the value of atom i + 1. */
export function z3Rows(problem: Problem) {
  const atoms = times(problem.atomCount, (i) =>
    Z3.mk_const(context, Z3.mk_string_symbol(context, nameOf(i + 1)), Z3.mk_bool_sort(context)),
  );
  return withSolver(scriptOf({ ...problem, clauses: [] }), (solver) => {
    const rows: number[] = [];
    while (verdictOf(solver) === "sat") {
      const model = Z3.solver_get_model(context, solver);
      Z3.model_inc_ref(context, model);
      const values = atoms.map((atom) => {
        const value = Z3.model_eval(context, model, atom, true);
        return value !== null && Z3.get_bool_value(context, value) === Z3_lbool.Z3_L_TRUE;
      });
      Z3.model_dec_ref(context, model);
      rows.push(values.reduce((row, value, i) => (value ? row | (1 << i) : row), 0));
      const differs = atoms.map((atom, i) => (values[i] ? Z3.mk_not(context, atom) : atom));
      Z3.solver_assert(context, solver, Z3.mk_or(context, differs));
    }
    return rows;
  });
}
