import type { Sort } from "./term.ts";
import type { Value } from "./value.ts";

/**
 * The symbols that a theory adds to the language. theories/signatures.ts lists all signatures, and typing, printing,
 * evaluation and both readers follow that list. Spellings are separated by spaces, and the first is printed.
 */
export interface Signature<Name extends string = string> {
  /** The name of the theory's folder, which messages use too. */
  readonly id: string;
  readonly sort?: SortDefinition;
  /** By name in SMT-LIB, which is also the `op` of their terms. */
  readonly operators: Readonly<Record<Name, OperatorDefinition>>;
  /** Without it, an exported script has the logic ALL. */
  readonly logic?: LogicNaming;
  /** The signs that the editor offers, each with the names that complete to it after a backslash. */
  readonly palette?: readonly (readonly [sign: string, ...names: string[]])[];
}

export interface SortDefinition {
  /** In both notations. */
  readonly name: string;
  /** How many sorts it is built from. */
  readonly arity: number;
  /** For messages: "an array". */
  readonly noun: string;
  /** What a model means where it says nothing. All the sort's values have this form. */
  readonly defaultValue: Value;
  /** How many values it has, if it is indexed and they are finitely many. */
  readonly size?: number;
  /** Whether a value is one of the sort's, where its form does not tell. */
  fits?(value: Value): boolean;
  /** A value in textbook notation. */
  textValue?(value: Value): string;
  /** Without it, a value is abstract. `part` prints a value of a parameter, or else the parameter's default. */
  smtlibValue?(value: Value, sort: Sort, part: (parameter: number, value?: Value) => string): string;
}

/** The name of the signature's own sort, the index of one of that sort's parameters, or Bool, Int or Real. */
export type SortPattern = string | number;

export interface OperatorDefinition {
  readonly domain: readonly SortPattern[];
  readonly range: SortPattern;
  /** Input may then give it more than two arguments. */
  readonly isAssociative?: boolean;
  /** `defaultOf` gives the default value of a parameter of the signature's sort. */
  meaning(args: readonly Value[], defaultOf: (parameter: number) => Value): Value;
  /** Further names in SMT-LIB. */
  readonly aliases?: string;
  readonly textbook: OperatorNotation;
  /** Its names in z3py, SymPy and Wolfram, which textbook input may use as calls. */
  readonly toolNames?: string;
  /** Its sign has other uses in textbook notation too. At most one operator has each role. */
  readonly role?: OperatorRole;
}

/** What a[i], a[i := v], x ∈ S, S ⊆ T, S \ T and {} stand for. */
export type OperatorRole = "indexing" | "updating" | "membership" | "inclusion" | "difference" | "empty";

/** `words` are operators between two operands, and ordinary names anywhere else. */
export type OperatorNotation =
  | { readonly form: "call"; readonly signs: string }
  /** What ∅ and {} stand for where a formula cannot. */
  | { readonly form: "empty"; readonly signs: string; readonly noun: string }
  | {
      readonly form: "infix";
      readonly signs: string;
      readonly words?: string;
      readonly bindsLike: "plus" | "times";
    }
  | {
      readonly form: "relation";
      readonly signs: string;
      readonly words?: string;
      readonly negated: string;
      readonly negatedWords?: string;
      /** With the sides exchanged, as ⊇ is to ⊆. */
      readonly converse?: string;
      readonly negatedConverse?: string;
    };

/** What some atoms need beside the signatures. */
export interface LogicNeeds {
  /** Functions with arguments. */
  readonly functions: boolean;
  /** Declared sorts. */
  readonly sorts: boolean;
  readonly integers: boolean;
  readonly reals: boolean;
}

/** The theory's part in the name of an SMT-LIB logic. */
export interface LogicNaming {
  /** Its letters, before or after those of functions and arithmetic. */
  readonly prefix?: string;
  readonly suffix?: string;
  /** The whole name where no other signature is used, if solvers know only some of the composed names. */
  alone?(needs: LogicNeeds): string;
  /** The names that a script in such a logic cannot declare. */
  readonly reserved: RegExp;
}
