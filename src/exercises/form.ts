import type { RuleName, Step } from "../kernel/step.ts";
import type { Clause, Literal } from "../logic/clause.ts";
import type { Phrase } from "../logic/phrase.ts";

/** A form with more choices than this does not fit its panel. */
export const MAX_CHOICES = 40;

/** The fields of the answer that hold such a value. */
type NameFor<Answer, Value> = string extends keyof Answer
  ? string
  : { [Name in keyof Answer]-?: NonNullable<Answer[Name]> extends Value ? Name : never }[keyof Answer];

interface Input<Type, Answer, Value> {
  readonly type: Type;
  readonly name: NameFor<Answer, Value>;
}

export type Partition = readonly (readonly string[])[];

/** One input of a form. It shows and changes the field of the answer that it names. */
export type FormInput<Answer> =
  | (Input<"literals", Answer, readonly Literal[]> & { readonly choices: readonly Literal[] })
  | (Input<"rules", Answer, readonly RuleName[]> & { readonly choices: readonly RuleName[] })
  | (Input<"partition", Answer, Partition> & { readonly labels: ReadonlyMap<string, string> })
  /** The value is the number of one step, from 1. */
  | (Input<"step", Answer, number> & { readonly choices: readonly { step: Step; grounds: Phrase }[] })
  | (Input<"clause", Answer, Clause> & { readonly label: string })
  /** As many as the student likes. `each` is what one of them is called. */
  | (Input<"clauses", Answer, readonly Clause[]> & { readonly each: string })
  | (Input<"text", Answer, string> & { readonly label: string; readonly placeholder: string })
  | (Input<"menu", Answer, string | number | boolean> & {
      readonly label: string;
      readonly options: readonly (readonly [value: string | number | boolean, label: string])[];
    });

/** A form as data, which ui/practice/Worksheet.tsx draws. */
export interface AnswerForm<Answer> {
  readonly legend: Phrase;
  readonly inputs: readonly FormInput<Answer>[];
  /** What the inputs show, and what is checked. */
  readonly answer: Answer;
  /** There is nothing to check yet. */
  readonly isIncomplete?: boolean;
  /** It stands above the inputs. Literals that the form offers can be picked in it too. */
  readonly picture?: "conflict-graph" | "constraint-graph";
  /** A clause that the answer so far amounts to. Its line is kept free while there is none. */
  readonly preview?: { readonly label: string; readonly clause: Clause | undefined };
}
