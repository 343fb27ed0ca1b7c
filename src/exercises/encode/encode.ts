import * as v from "valibot";
import type { ProblemSource } from "../../derivation/derivation.ts";
import { text } from "../../derivation/schema.ts";
import { areClauses } from "../../encoding/lectures/formula.ts";
import type { EncodingStep } from "../../encoding/lectures/step.ts";
import { InputError } from "../../input/error.ts";
import { readInput } from "../../input/read.ts";
import { listed, type Part, type Phrase, say } from "../../logic/phrase.ts";
import { count, printTerm } from "../../logic/print.ts";
import type { Term } from "../../logic/term.ts";
import { definitionText } from "../../teaching/encoding/words.ts";
import { WorkedEncodings } from "../../teaching/encoding/worked.ts";
import type { Feedback } from "../feedback.ts";
import type { ExerciseKind } from "../kind.ts";
import { correct, known, type Situation, wrong } from "../situation.ts";
import {
  disagreementOf,
  type Formula,
  formulaIn,
  isPropositional,
  MAX_ATOMS,
  partRuledOut,
  readClauses,
} from "./compare.ts";
import { drawFormula } from "./generate.ts";

interface Answer {
  /** As they were typed, since their new atoms are not the problem's. */
  readonly clauses?: string;
}

/** Characters of the formula as it is printed. */
const MAX_LENGTH = 200;

function formulaOf({ derivation }: Situation): Formula {
  const { text, check } = derivation.source as ProblemSource;
  return formulaIn(readInput(text), check);
}

const printed = ({ assertions }: Formula): string => assertions.map((term) => printTerm(term)).join(",  ");

const asMath = (math: string): Part => ({ math });

function objection(situation: Situation): string | undefined {
  if (!situation.derivation.source) return "The text of the formula is not known.";
  if (situation.derivation.exercise.from > 0) return "A formula is encoded before the first step.";
  try {
    const formula = formulaOf(situation);
    if (areClauses(formula.assertions)) return "The formula is clauses already.";
    if (!isPropositional(formula)) return "The formula must be propositional.";
    if (formula.atoms.length > MAX_ATOMS || printed(formula).length > MAX_LENGTH)
      return `The formula may have ${MAX_ATOMS} atoms and ${MAX_LENGTH} characters at most.`;
    return formula.input.format === "textbook" ||
      judge(situation, solutionOf(situation)).verdict === "correct"
      ? undefined
      : "The formula's atoms have names that textbook notation cannot write.";
  } catch (error) {
    if (error instanceof InputError) return `The formula cannot be read. ${error.message}`;
    throw error;
  }
}

const assignment = (values: readonly (readonly [Term, boolean])[]): Phrase => [
  values.map(([{ name }, value]) => `${name} = ${value}`).join(", ") || "any values",
];

function judge(situation: Situation, { clauses = "" }: Answer): Feedback {
  const formula = formulaOf(situation);
  const answer = readClauses(clauses, formula);
  if (typeof answer === "string") return wrong([answer], { isAboutInput: true });
  const fault = disagreementOf(formula, answer);
  if (!fault)
    return correct(
      say`With ${count(answer.clauses.length, "clause")}, an assignment satisfies the formula exactly if it extends to a model of yours.`,
    );
  const { values, extension } = fault;
  if (!extension)
    return wrong(
      say`With ${assignment(values)} the formula is true, but your clauses cannot all hold. They say too much.`,
    );
  const added = extension.length > 0 ? say`, with ${assignment(extension)}` : [];
  return wrong(
    say`With ${assignment(values)} the formula is false, but all your clauses hold${added}. They say too little.`,
  );
}

function tseitinOf(situation: Situation): { worked: WorkedEncodings; steps: readonly EncodingStep[] } {
  const worked = new WorkedEncodings(formulaOf(situation).input, situation.derivation.source?.check ?? 0);
  // Only distribution has a limit.
  return { worked, steps: worked.stepsOf("tseitin") as readonly EncodingStep[] };
}

function solutionOf(situation: Situation): Required<Answer> {
  const { worked, steps } = tseitinOf(situation);
  return {
    clauses: steps.flatMap(({ clauses }) => clauses.map((clause) => worked.printClause(clause))).join("\n"),
  };
}

export const encode: ExerciseKind<object, Answer> = {
  title: "Encode a formula",
  taskFields: {},
  answerFields: { clauses: v.optional(text) },
  renumber: (answer) => answer,
  display: { hidesConflict: true, hidesClauses: true, keepsForm: true },
  withoutTrail: true,
  variants: () => [{ task: {} }],
  generator: { levels: ["∧ and ∨", "With → and a negated subformula", "With ↔"], draw: drawFormula },
  wording: (situation) =>
    say`Encode ${asMath(printed(formulaOf(situation)))} as clauses. You may use new atoms. An assignment must satisfy the formula exactly if it extends to a model of your clauses.`,
  objection,
  work: {
    by: "form",
    share(situation, { clauses = "" }) {
      const formula = formulaOf(situation);
      const answer = readClauses(clauses, formula);
      // One obvious clause can rule out most assignments, so this earns half at most.
      return known(typeof answer === "string" ? 0 : partRuledOut(formula, answer) / 2);
    },
    form: (situation, { clauses = "" }) => ({
      legend: say`Clauses for ${asMath(printed(formulaOf(situation)))}`,
      inputs: [{ type: "text", name: "clauses", label: "Your clauses, one a line", placeholder: "~t1 | p" }],
      answer: { clauses },
      isIncomplete: clauses.trim() === "",
    }),
  },
  judge: (situation, answer) => known(judge(situation, answer)),
  solution: (situation) => known({ answer: solutionOf(situation) }),
  hints: (situation) => {
    const { worked, steps } = tseitinOf(situation);
    const definitions = steps.flatMap((step) => (step.kind === "name" ? [definitionText(worked, step)] : []));
    return known([
      say`Give each connective a new atom, from the inside out. A unit clause says that the whole formula holds.`,
      definitions.length > 0
        ? say`Write each of these as clauses: ${listed(definitions.map(asMath), Infinity)}.`
        : say`No new atom is needed: two negations cancel.`,
      say`One answer is ${asMath(solutionOf(situation).clauses.replaceAll("\n", ",  "))}.`,
    ]);
  },
};
