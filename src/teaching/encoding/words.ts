import type { DefinedDirection, EncodingStep, LectureEncoding } from "../../encoding/lectures/step.ts";
import { count, printTerm } from "../../logic/print.ts";
import { formula, type RichText, rich } from "../../pictures/text.ts";
import type { WorkedEncodings } from "./worked.ts";

export const INTRODUCTIONS: Record<LectureEncoding, string> = {
  tseitin: "Each connective but ¬ gets a new atom, from the inside out, and clauses that define it.",
  "tseitin-negations": "Each connective gets a new atom, from the inside out, and clauses that define it.",
  "plaisted-greenbaum":
    "Subformulas get new atoms, but only the half of each definition that their polarity needs.",
  distribution: "Negations move to the atoms, and ∨ is distributed over ∧. There is no new atom.",
};

const REASONS: Record<DefinedDirection, string> = {
  "↔": "Both directions give",
  "→": "It occurs only positively, so one direction is enough:",
  "←": "It occurs only negatively, so one direction is enough:",
};

/** t₁ ↔ (p ∧ q) */
export function definitionText(worked: WorkedEncodings, step: EncodingStep & { kind: "name" }): string {
  const { name, direction, meaning } = step;
  const body =
    meaning.op === "not" || meaning.op === "ite" ? worked.print(meaning) : `(${worked.print(meaning)})`;
  return direction === "←" ? `${body} → ${name.name}` : `${name.name} ${direction} ${body}`;
}

export function aboutStep(worked: WorkedEncodings, step: EncodingStep, encoding: LectureEncoding): RichText {
  const subformula = formula(worked.print(step.subformula));
  const clauses = count(step.clauses.length, "clause");
  switch (step.kind) {
    case "keep":
      return rich`${subformula} is in CNF, and stays as it is.`;
    case "name":
      return rich`${formula(printTerm(step.name))} names ${subformula}. ${REASONS[step.direction]} ${clauses}.`;
    case "assert":
      return encoding === "plaisted-greenbaum"
        ? rich`The whole formula must hold, so it needs no name. It gives ${clauses}.`
        : "The whole formula must hold. A unit clause says so.";
    case "normalise":
      return rich`Negation normal form has only ∧, ∨ and literals: ${subformula}.`;
    case "distribute":
      return rich`Distributing ∨ over ∧ in ${subformula} gives ${count(step.equivalent.length, "clause")}, without tautologies and repetitions.`;
    case "collect":
      return rich`The formula is equivalent to ${clauses}.`;
  }
}
