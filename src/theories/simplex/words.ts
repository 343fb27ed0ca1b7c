import { atomOf, type Clause } from "../../logic/clause.ts";
import { linearOf } from "../../logic/linear.ts";
import { ONE } from "../../logic/number.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { printTerm } from "../../logic/print.ts";
import type { Term } from "../../logic/term.ts";
import { inequalityOf, sumKey } from "../inequalities.ts";
import type { ArithmeticAtoms } from "./atoms.ts";

/** Why the solver asks for a lemma, told from its shape: a reopened document has nothing else. */
export function explainSplit(atoms: ArithmeticAtoms, clause: Clause): Phrase {
  return aboutDisequality(atoms, clause) ?? aboutBranch(atoms, clause) ?? aboutCut(atoms, clause);
}

const onOneForm = (atoms: ArithmeticAtoms, clause: Clause): boolean =>
  new Set(clause.map((literal) => atoms.comparisonOf(literal)?.form)).size === 1;

function aboutDisequality(atoms: ArithmeticAtoms, clause: Clause): Phrase | undefined {
  const equality = clause.map((literal) => atoms.problem.atoms.get(literal)).find((term) => term?.op === "=");
  if (!equality || clause.length !== 3 || !onOneForm(atoms, clause)) return undefined;
  const [left, right] = equality.args.map((side) => ({ math: printTerm(side) }));
  return say`The simplex knows only bounds, and its solution makes ${left} equal to ${right}. If they differ, the search may have to choose which is smaller.`;
}

const isFixed = (side: Term): boolean => linearOf([side, ONE]).coefficients.size === 0;

function aboutBranch(atoms: ArithmeticAtoms, clause: Clause): Phrase | undefined {
  if (clause.length !== 2 || !onOneForm(atoms, clause)) return undefined;
  const cases = clause.flatMap((literal) => inequalityOf(atoms.problem, literal) ?? []);
  const weak = cases.filter(({ isStrict }) => !isStrict);
  const [below, above] = [
    weak.find(({ greater }) => isFixed(greater)),
    weak.find(({ lesser }) => isFixed(lesser)),
  ];
  if (!below || !above || sumKey(below.lesser) !== sumKey(above.greater)) return undefined;
  const [sum, low, high] = [below.lesser, below.greater, above.lesser].map((term) => ({
    math: printTerm(term),
  }));
  const branch = say`The solution over the reals puts ${sum} between ${low} and ${high}, but it is an integer. Each case shuts that solution out, and no integer solution is lost.`;
  return below.lesser.args.length === 0
    ? branch
    : say`${branch} Branching on a sum closes in on a thin region faster than branching on one variable.`;
}

/** The order of a clause's literals means nothing, but the cut's atom is made after those of its premises. */
function aboutCut(atoms: ArithmeticAtoms, clause: Clause): Phrase {
  const cut = clause.reduce((newest, literal) => (atomOf(literal) > atomOf(newest) ? literal : newest), 0);
  if (clause.length < 2 || !atoms.termOf(cut)) return say`This holds for all values of its variables.`;
  const premises = listedLiterals(clause.filter((literal) => literal !== cut).map((literal) => -literal));
  return say`A cut: adding up multiples of ${premises}, and rounding to an integer, gives ${{ literal: cut }}. That shuts out the fractional solution at hand, and no integer one.`;
}
