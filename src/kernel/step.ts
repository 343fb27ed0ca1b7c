import type { Clause, Literal } from "../logic/clause.ts";
import type { Model } from "../logic/model.ts";
import type { Numeral } from "../logic/number.ts";

export type Premise =
  /** The reason of this literal of M. */
  | Literal
  /** A clause of N. */
  | { readonly clause: Clause }
  /** A clause that the theory vouches for. It may define constants that are fresh. */
  | { readonly lemma: Clause; readonly certificate: unknown }
  /** The result of an earlier chain of the same evidence. */
  | { readonly chain: number };

/** Premises to be resolved one after the other. */
export type Chain = readonly Premise[];

/** Shows that a clause is entailed: the last chain gives it, or a part of it. A tautology needs none. */
export type Evidence = readonly Chain[];

/** Shows that there is a model. */
export interface ModelEvidence {
  readonly model: Model;
  /** Where further models lie: how each number changes, by the id of its term. */
  readonly direction?: ReadonlyMap<number, Numeral>;
}

interface Adds {
  /** The literal that the step adds to the trail. */
  readonly literal: Literal;
}

interface Names {
  /** The clause that the rule names. */
  readonly clause: Clause;
}

interface Entails extends Names {
  readonly evidence?: Evidence;
}

export interface StepFields {
  UnitPropagate: Adds & Names;
  Decide: Adds;
  Fail: Names;
  PureLiteral: Adds;
  Backtrack: Adds & Names;
  /** `level` decisions stay. `conflict` is a clause of N that M makes false. */
  Backjump: Adds & Entails & { readonly level: number; readonly conflict?: Clause };
  Learn: Entails;
  Forget: Entails;
  Restart: unknown;
  TheoryPropagate: Adds & Entails;
  LazyTheoryLearn: Entails;
  VeryLazyTheoryLearn: Entails;
  /** `asked` is set where a theory's solver asked for the lemma. It has no bearing on the conditions. */
  ExtendedLearn: Entails & { readonly asked?: true };
}

export type RuleName = keyof StepFields;

/** One application of a rule. Plain data, so it can come from a worker. */
export type Step<Name extends RuleName = RuleName> = {
  [N in Name]: { readonly rule: N } & StepFields[N];
}[Name];

/** A step of any system. `Rule.fields` says which of the fields it has. */
export interface AnyStep {
  readonly rule: string;
  readonly literal?: Literal;
  readonly clause?: Clause;
  readonly level?: number;
  readonly premises?: readonly Clause[];
  readonly conflict?: Clause;
  readonly asked?: true;
  readonly evidence?: Evidence;
  readonly witness?: ModelEvidence;
}

/** In the order in which documents write them. */
export const FIELD_NAMES = ["literal", "premises", "clause", "level", "conflict", "asked"] as const;

export type FieldName = (typeof FIELD_NAMES)[number];

export type StepWith<Names extends FieldName> = AnyStep & Required<Pick<AnyStep, Names>>;
