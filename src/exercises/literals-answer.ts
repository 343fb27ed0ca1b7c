import * as v from "valibot";
import { clause } from "../derivation/schema.ts";
import type { Clause, Literal } from "../logic/clause.ts";
import type { AnswerForm } from "./form.ts";

/** The answer of the kinds in which the student picks literals of M. */
export interface LiteralsAnswer {
  readonly literals?: readonly Literal[];
}

export const literalsAnswer = {
  answerFields: { literals: v.optional(clause) },
  renumber: ({ literals }: LiteralsAnswer, translate: (literals: Clause) => Clause): LiteralsAnswer => ({
    literals: literals && translate(literals),
  }),
};

export const pickAmong = (
  choices: readonly Literal[],
  { literals = [] }: LiteralsAnswer,
): Pick<AnswerForm<LiteralsAnswer>, "inputs"> & { answer: Required<LiteralsAnswer> } => ({
  inputs: [{ type: "literals", name: "literals", choices }],
  answer: { literals: literals.filter((literal) => choices.includes(literal)) },
});
