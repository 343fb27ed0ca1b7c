import type { Condition } from "./condition.ts";
import type { State } from "./state.ts";
import type { FieldName, StepWith } from "./step.ts";

/** The fields of a rule's steps, and what each may be. Documents, forms and the API all read this. */
export interface Fields {
  /** `forced`: the state leaves one choice. */
  readonly literal?: "any" | "of-clause" | "forced";
  /** `member`: of N. `explanation`: a lemma for the literal, which a person may leave to the theory. */
  readonly clause?: "member" | "any" | "explanation";
  readonly level?: true;
  /** How many clauses of N the step names as its premises. */
  readonly premises?: number;
  /** A step may leave these two out. */
  readonly conflict?: true;
  readonly asked?: true;
}

/** What a rule does. The rest of the program asks this, since systems use one name for different rules. */
export interface Effects {
  /** Why the step's literal joins M. A `flip` negates the last decision, and a `jump` follows a backjump. */
  readonly addsLiteral?: "decision" | "unit" | "pure" | "theory" | "flip" | "jump";
  readonly addsClause?: true;
  readonly removesClause?: true;
  /** How much of M goes, before any literal is added. */
  readonly undoes?: "last-literal" | "last-level" | "to-level" | "all";
  /** It makes a false clause the conflict clause C. */
  readonly opensConflict?: true;
  /** It resolves C with a clause. */
  readonly explains?: true;
  /** It leads to the state `fail`. */
  readonly fails?: true;
  /** It is one of the theory's rules. */
  readonly byTheory?: true;
  /** Its clause may have atoms that N lacks. */
  readonly addsAtoms?: true;
  /** Its clause does not follow from N, and its evidence is a model. A later `fail` is no refutation of the input. */
  readonly excludesModels?: true;
}

/** The one definition of a rule. `Names` are the fields that its steps must have. */
export interface Rule<Names extends FieldName = never, Own = unknown> {
  readonly transition: string;
  /** What the papers call the rule once there is a theory. */
  readonly theoryName?: string;
  readonly fields: Fields & Required<Pick<Fields, Names>>;
  readonly does: Effects;
  /** What the step's clause must follow from. Set exactly where a step needs evidence. */
  readonly entailedBy?: "clauses" | "other-clauses" | "theory";
  conditions(state: State<Own>, step: StepWith<Names>): Condition[];
  /** Precondition: every condition holds. */
  effect(state: State<Own>, step: StepWith<Names>): State<Own>;
}

/** The rules that a family of systems shares, and the part that it adds to a state. */
export interface RuleFamily<Own = unknown> {
  readonly table: Readonly<Record<string, Rule<never, Own>>>;
  /** Turns ∅ ‖ N into the family's first state. */
  start?(state: State): State<Own>;
  /** The same text exactly for equal parts. */
  keyOf?(own: Own): string;
  /** The own part as small plain data for a worker, without its proofs. Absent means as it is. */
  forWorker?(own: Own): Own;
  /** Whether a state with M ⊨ N ends a run, as far as the family's own part goes. Absent means yes. */
  isSettled?(state: State<Own>): boolean;
  /** For a family that shows satisfiability otherwise than by M ⊨ N: a model of the input, once it has. */
  modelOf?(state: State<Own>): readonly number[] | undefined;
}

/** All that the kernel knows of a system. */
export interface RuleSystem {
  readonly title: string;
  /** The rules of the family that a step may use. */
  readonly rules: readonly string[];
  readonly family: RuleFamily;
}

/** The rule of a step or of a trail entry, in the state's system. Precondition: its family has that rule. */
export const ruleOf = ({ calculus }: Pick<State, "calculus">, { rule }: { readonly rule: string }): Rule =>
  calculus.definition.family.table[rule];

const NOTHING: Effects = {};

/** What a step does, or what the rule of a trail entry did. No step does nothing. */
export const effectsOf = (
  state: Pick<State, "calculus">,
  step: { readonly rule: string } | undefined,
): Effects => (step && ruleOf(state, step)?.does) ?? NOTHING;
