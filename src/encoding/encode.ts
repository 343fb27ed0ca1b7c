import type { Input } from "../input/input.ts";
import { freshNames } from "../input/names.ts";
import { type Clause, clauseOf, type Literal } from "../logic/clause.ts";
import { type Problem, propositionalProblem } from "../logic/problem.ts";
import { BOOL, isConstant, type Term, TermTable } from "../logic/term.ts";
import { clausify } from "./clausify.ts";
import { liftComparisons } from "./lifting.ts";
import { inNaturalOrder, Numbering, ownNumber } from "./numbering.ts";
import { purify } from "./purify.ts";
import { Tseitin } from "./tseitin.ts";

/** Stands for `true` while clauses are built, so that its negation stands for `false`. */
const TRUE: Literal = Infinity;

/** The clauses of one check: those of the input first, then those that define new constants. */
export function encode(input: Input, check = 0): Problem {
  const question = input.checks[check];
  if (!question) throw new RangeError(`The input has no check ${check}.`);
  if (question.clauses) return propositionalProblem(question.clauses, question.variableCount);

  const table = new TermTable(input.terms);
  const assertions = liftComparisons(table, question.assertions);
  const tseitin = new Tseitin(table, freshNames(namesOf(input, check)));
  const graphSize = table.terms.reduce((size, term) => size + term.args.length, assertions.length);
  const outline = clausify(assertions, graphSize);
  for (const members of outline) for (const { term } of members) tseitin.replace(term);

  const numbering = numberAtoms(input, tseitin);
  const literalOf = (term: Term): Literal => {
    if (term.op === "not") return -literalOf(term.args[0]);
    if (term.op === "true" || term.op === "false") return term.op === "true" ? TRUE : -TRUE;
    return numbering.numberOf(term);
  };
  const clauses: Clause[] = [];
  const add = (literals: readonly Literal[]): void => {
    if (!literals.includes(TRUE)) clauses.push(clauseOf(literals.filter((literal) => literal !== -TRUE)));
  };
  for (const members of outline) {
    add(members.map(({ term, positive }) => (positive ? 1 : -1) * literalOf(tseitin.replace(term))));
  }
  const { definitions } = tseitin;
  for (const definition of definitions) tseitin.clausesOf(definition, literalOf).forEach(add);
  const { atomCount } = numbering;
  const problem = { atomCount, clauses, terms: table.terms, atoms: numbering.sortedAtoms(), definitions };
  return purify(problem, namesOf(input, check));
}

/** The user's names, with those that occur in no term but will be shown in this check's model. */
function* namesOf({ terms, commands }: Input, check: number): Generator<string> {
  for (const term of terms) if (term.op === "apply") yield term.name;
  const request = commands.findLast((command) => command.kind === "get-model" && command.check === check);
  if (request?.kind === "get-model") for (const { name } of request.symbols) yield name;
}

function numberAtoms({ format }: Input, { atoms, definitions }: Tseitin): Numbering {
  const numbering = new Numbering();
  for (const term of atoms) {
    const atom = ownNumber(term);
    if (atom) numbering.assign(atom, term);
  }
  const isPropositional = format === "textbook" && atoms.every(isConstant);
  for (const term of isPropositional ? inNaturalOrder(atoms) : atoms) numbering.numberOf(term);
  for (const { constant } of definitions) if (constant.sort === BOOL) numbering.numberOf(constant);
  return numbering;
}
