import { encode } from "../../encoding/encode.ts";
import { areClauses } from "../../encoding/lectures/formula.ts";
import { InputError } from "../../input/error.ts";
import { nameKey } from "../../input/names.ts";
import { type Input, readInput } from "../../input/read.ts";
import type { Clause } from "../../logic/clause.ts";
import { evaluate } from "../../logic/model.ts";
import { printTerm } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, isConstant, subtermsOf, type Term } from "../../logic/term.ts";
import { solve } from "../../search/solve.ts";

/** Every assignment of the formula's atoms is tried, each by a search over the new ones. */
export const MAX_ATOMS = 8;
const MAX_NEW_ATOMS = 60;
const MAX_LENGTH = 20_000;

export interface Formula {
  readonly input: Input;
  readonly assertions: readonly Term[];
  readonly atoms: readonly Term[];
}

export function formulaIn(input: Input, check = 0): Formula {
  const assertions = input.checks[check]?.assertions ?? [];
  return { input, assertions, atoms: subtermsOf(assertions).filter(isConstant) };
}

export const isPropositional = ({ assertions }: Formula): boolean =>
  subtermsOf(assertions).every((term) => term.sort === BOOL && (term.op !== "apply" || isConstant(term)));

/** The typed clauses, or else what is wrong with the text. */
export function readClauses(text: string, given: Formula): Problem | string {
  if (text.length > MAX_LENGTH) return `An answer has ${MAX_LENGTH.toLocaleString("en")} characters at most.`;
  try {
    const typed = formulaIn(readInput(text));
    if (typed.input.format !== "textbook" || !isPropositional(typed))
      return "Write clauses of propositional atoms, one a line, such as ¬t1 ∨ p.";
    const other = typed.assertions.find((assertion) => !areClauses([assertion]));
    if (other) return `${printTerm(other, 60)} is not a clause. A clause joins literals by ∨.`;
    if (typed.atoms.length > given.atoms.length + MAX_NEW_ATOMS)
      return `Use ${MAX_NEW_ATOMS} new atoms at most.`;
    return encode(typed.input);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `Line ${error.line} cannot be read. ${error.message}`;
  }
}

/** An assignment on which formula and clauses disagree. */
export interface Disagreement {
  /** Each atom of the formula, with its value. */
  readonly values: readonly (readonly [Term, boolean])[];
  /** Where the formula is false: values of the new atoms with which the clauses hold. Absent where it is true. */
  readonly extension?: readonly (readonly [Term, boolean])[];
}

/** The clauses encode the formula if its models are exactly those of theirs, with the new atoms left out. */
export const disagreementOf = (formula: Formula, answer: Problem): Disagreement | undefined =>
  rowsOf(formula, answer).find(({ agrees }) => !agrees)?.row;

/** Of the assignments that make the formula false, the part that the clauses rule out. 0 if they lose a model. */
export function partRuledOut(formula: Formula, answer: Problem): number {
  const rows = rowsOf(formula, answer);
  const falsifying = rows.filter(({ holds }) => !holds);
  if (rows.some(({ holds, agrees }) => holds && !agrees)) return 0;
  return falsifying.filter(({ agrees }) => agrees).length / Math.max(1, falsifying.length);
}

/** One for each assignment. `holds` is the value of the formula. */
function rowsOf(
  { input, assertions, atoms }: Formula,
  answer: Problem,
): { row: Disagreement; holds: boolean; agrees: boolean }[] {
  const numbers = new Map([...answer.atoms].map(([atom, { name }]) => [nameKey(name), atom]));
  const given = new Set(atoms.map(({ name }) => nameKey(name)));
  const added = [...answer.atoms].filter(([, { name }]) => !given.has(nameKey(name)));
  return Array.from({ length: 2 ** atoms.length }, (_, row) => {
    const values = atoms.map((atom, i) => [atom, ((row >> i) & 1) === 1] as const);
    const model = new Map(values.map(([{ name }, value]) => [name, { rows: [{ args: [], value }] }]));
    const evaluated = evaluate(input.terms, model);
    const units = values.flatMap(([{ name }, value]): Clause[] => {
      const atom = numbers.get(nameKey(name));
      return atom ? [[value ? atom : -atom]] : [];
    });
    const result = solve(answer, { clauses: [...answer.clauses, ...units] });
    const holds = assertions.every(({ id }) => evaluated[id]);
    if (result.verdict !== "sat") return { row: { values }, holds, agrees: !holds };
    const extension = added.map(([atom, term]) => [term, result.witness.literals.includes(atom)] as const);
    return { row: { values, extension }, holds, agrees: holds };
  });
}
