import { type Clause, clauseOf } from "../../src/logic/clause.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { SETTING_NAMES, SETTINGS, type Settings } from "../../src/search/settings.ts";
import { type Random, times } from "./random.ts";

export const randomClause = (random: Random, atomCount: number, size: number): Clause =>
  clauseOf(times(size, () => random.literal(atomCount)));

/** Clauses of mixed sizes, with the odd unit, tautology, repeat and empty clause. */
export function untidyClauses(random: Random, atomCount: number, amount: number) {
  const size = () => (random.chance(0.003) ? 0 : random.pick([1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4]));
  const clauses = times(amount, () => randomClause(random, atomCount, size()));
  return [...clauses, ...random.some(clauses, 0.04).map((clause) => random.shuffled(clause))];
}

/** At this ratio about half are satisfiable. */
export function threeSat(random: Random, atomCount: number, ratio = 4.26) {
  const clause = (): Clause => {
    const literals = times(3, () => random.literal(atomCount));
    return new Set(literals.map(Math.abs)).size === 3 ? literals : clause();
  };
  return propositionalProblem(times(Math.round(atomCount * ratio), clause), atomCount);
}

/** One pigeon more than there are holes: unsatisfiable. */
export function pigeonhole(holes: number) {
  const sits = (pigeon: number, hole: number) => pigeon * holes + hole + 1;
  const clauses = times(holes + 1, (pigeon) => times(holes, (hole) => sits(pigeon, hole)));
  for (let hole = 0; hole < holes; hole++) {
    for (let a = 0; a <= holes; a++) {
      for (let b = 0; b < a; b++) clauses.push([-sits(b, hole), -sits(a, hole)]);
    }
  }
  return propositionalProblem(clauses);
}

export interface EufShape {
  constants: number;
  atoms: number;
  clauses: number;
  /** Functions that take truth values. */
  boolArguments?: boolean;
  /** Connectives and `ite` in place of plain clauses. */
  nested?: boolean;
  clauseSizes?: number[];
}

/** An SMT-LIB script in QF_UF. */
export function eufScript(random: Random, shape: EufShape) {
  const { boolArguments, nested, clauseSizes = [1, 2, 2, 3, 3] } = shape;
  const constants = times(shape.constants, (i) => `c${i}`);
  const truth = () => random.pick(["p", "q", "r", "p", "q", "true", "false", "(P c0)"]);
  const term = (depth: number): string => {
    if (boolArguments && random.chance(0.7)) return `(k ${truth()})`;
    if (depth === 0 || random.chance(0.6)) return random.pick(constants);
    if (nested && random.chance(0.15)) return `(ite ${atom()} ${term(depth - 1)} ${term(0)})`;
    return random.chance(0.85) ? `(f ${term(depth - 1)})` : `(g ${term(0)} ${term(0)})`;
  };
  const equality = (): string => {
    const [left, right] = [term(2), term(1)];
    return left === right && random.chance(0.9) ? equality() : `(= ${left} ${right})`;
  };
  const atom = () =>
    random.chance(0.8) ? equality() : random.pick(["p", `(P ${term(1)})`, `(P ${term(0)})`]);
  const atoms = [equality(), ...times(shape.atoms - 1, atom)];
  const literal = () => (random.chance(0.5) ? random.pick(atoms) : `(not ${random.pick(atoms)})`);
  const member = () =>
    nested && random.chance(0.25)
      ? `(${random.pick(["and", "xor", "=>", "="])} ${literal()} ${literal()})`
      : literal();
  return [
    "(set-logic QF_UF) (declare-sort U 0)",
    "(declare-fun f (U) U) (declare-fun g (U U) U) (declare-fun k (Bool) U) (declare-fun P (U) Bool)",
    "(declare-const p Bool) (declare-const q Bool) (declare-const r Bool)",
    ...constants.map((name) => `(declare-const ${name} U)`),
    `(assert (or false ${atoms.join(" ")}))`,
    ...times(shape.clauses, () => `(assert (or false ${times(random.pick(clauseSizes), member).join(" ")}))`),
    "(check-sat)",
  ].join("\n");
}

/** Any value of every setting. */
export function randomSettings(random: Random, atomCount: number): Settings {
  const literals = () =>
    atomCount > 0 && random.chance(0.3) ? times(random.between(1, 4), () => random.literal(atomCount)) : [];
  const choices = SETTING_NAMES.map((name) => [name, random.pick(Object.keys(SETTINGS[name].options))]);
  return { ...Object.fromEntries(choices), decide: literals(), prefer: literals() };
}
