import { BOOL, isEquation, isNumeric, subtermsOf, type Term } from "../../logic/term.ts";
import { encodeCounts } from "../counting/counting.ts";
import { commonEqualities } from "../preprocess/common-equalities.ts";
import { normalise } from "../preprocess/normal-form.ts";
import { hasDomain, symmetryBreakers } from "../preprocess/symmetry.ts";
import { ArrayRemoval, isArray, onlyWritesOrReads, withWitness } from "./array-removal.ts";
import { CaseLifting } from "./case-lifting.ts";
import type { Conjunction } from "./conjunction.ts";
import { needsName, TermNaming } from "./naming.ts";
import { onlyEquatesNumbers } from "./numbers-as-elements.ts";
import { isLinear } from "./sum.ts";

/** In the order in which they run. Each leaves the conjuncts as they are where it does not apply. */
export const PASSES = {
  addCommonEqualities,
  substitute: (formula: Conjunction): void => formula.substitute(),
  breakSymmetries,
  removeArrays,
  liftCases,
  encodeSumsOfChoices,
  nameTerms,
};

function addCommonEqualities(formula: Conjunction): void {
  const { normal, conjuncts } = formula;
  // An equation between two sums could take the problem out of difference logic.
  const found = commonEqualities(normal.table, conjuncts).filter(({ args }) => !args.some(isLinear));
  if (found.length > 0)
    formula.replace(conjuncts.concat(found.map(({ args }) => normal.equal(args[0], args[1]))));
}

function breakSymmetries(formula: Conjunction): void {
  const { normal, conjuncts } = formula;
  if (!hasDomain(conjuncts)) return;
  const breakers = symmetryBreakers(normal.table, normalise(normal.table, conjuncts));
  if (breakers.length > 0) formula.replace(conjuncts.concat(formula.normalised(breakers)));
}

function removeArrays(formula: Conjunction): void {
  const { normal, conjuncts } = formula;
  if (!formula.terms.some(isArray)) return;
  const witnessed = conjuncts.map((conjunct) => withWitness(normal, conjunct));
  if (!subtermsOf(witnessed).every(onlyWritesOrReads)) return;
  const removal = new ArrayRemoval(normal, witnessed);
  const images = witnessed.map((conjunct) => removal.rewrite(conjunct));
  if (removal.budget < 0) return;
  formula.restorers.push(removal.restorer());
  formula.replace(images);
  formula.substitute();
}

const isNumericChoice = ({ op, sort }: Term): boolean => op === "ite" && isNumeric(sort);

function liftCases(formula: Conjunction): void {
  if (!formula.terms.some(isNumericChoice)) return;
  const lifting = new CaseLifting(formula.normal, formula.conjuncts).keepAllBut(
    formula.terms,
    isNumericChoice,
  );
  formula.replace(formula.conjuncts.map((conjunct) => lifting.rewrite(conjunct)));
  formula.substitute();
}

const isSumOfChoices = ({ op, args }: Term): boolean =>
  (op === "+" || op === "-") &&
  args.every((arg) => isNumericChoice(isLinear(arg) ? arg.args[arg.args.length - 1] : arg));

function encodeSumsOfChoices(formula: Conjunction): void {
  const { normal, conjuncts } = formula;
  if (!formula.terms.some(isSumOfChoices)) return;
  const counts = encodeCounts(normal.table, conjuncts, () => normal.freshName());
  if (!counts.hasCounts) return;
  const clauses = counts.clauses.map((clause) => normal.table.build("or", clause));
  formula.replace(formula.normalised(conjuncts.map(counts.rewrite).concat(clauses)));
}

/** Whether the term belongs to no theory but arithmetic. */
const isArithmetic = ({ op, sort, args }: Term): boolean =>
  (sort === BOOL || isNumeric(sort)) && (op !== "apply" || args.length === 0);

function nameTerms(formula: Conjunction): void {
  const { normal, conjuncts, terms } = formula;
  const splitsEquations = terms.every(isArithmetic) && !onlyEquatesNumbers(terms);
  const changes = (term: Term): boolean => needsName(term) || (splitsEquations && isEquation(term));
  if (!terms.some(changes)) return;
  const naming = new TermNaming(normal, conjuncts, splitsEquations).keepAllBut(terms, changes);
  formula.replace(conjuncts.map((conjunct) => naming.rewrite(conjunct)).concat(naming.constraints));
}
