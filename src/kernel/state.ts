import type { Atom, Clause } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import type { Term } from "../logic/term.ts";
import { ClauseSet, type Member } from "./clause-set.ts";
import type { Proof } from "./proof.ts";
import type { RuleSystem } from "./rule.ts";
import type { StepWith } from "./step.ts";
import { Trail } from "./trail.ts";

/** All that the calculus knows of a theory. theories/theory.ts describes each member. */
export interface CertificateChecker {
  readonly atoms: readonly Atom[];
  check(clause: Clause, certificate: unknown): boolean;
  checkDefinition?(clause: Clause, certificate: unknown): readonly Term[] | undefined;
  isSharedEquality?(atom: Atom): boolean;
}

/** Where the sources state a rule differently. */
export interface Variants {
  /** The clauses in which a pure literal's negation may not occur. */
  readonly pureIn: "all" | "not-yet-true";
  readonly backjumpWhen: "conflict" | "any-time";
  /** Where a strategy sets pure literals. Some values add PureLiteral to a system that learns. */
  readonly pure?: string;
  /** These two are for a state with a conflict clause. Absent means the first value. */
  readonly propagateWhen?: "any-time" | "no-conflict";
  readonly learnWhat?: "entailed" | "conflict";
}

export const VARIANT_NAMES = ["pureIn", "backjumpWhen", "pure", "propagateWhen", "learnWhat"] as const;

/** The part of the settings on which the legality of a step depends. */
export function variantsOf({ pureIn, backjumpWhen, pure, propagateWhen, learnWhat }: Variants): Variants {
  return { pureIn, backjumpWhen, pure, propagateWhen, learnWhat };
}

/** The registry of systems adds its names to this. */
// biome-ignore lint/suspicious/noEmptyInterface: the kernel names no system
export interface RegisteredSystems {}

/** What stays the same throughout a derivation. */
export interface Calculus extends Variants {
  /** The name under which `definition` is registered. */
  readonly system: keyof RegisteredSystems;
  readonly definition: RuleSystem;
  readonly theory: CertificateChecker | undefined;
  /** What the atoms mean, and how the clauses are labelled. Without it no constant can be known to be fresh. */
  readonly problem?: Pick<Problem, "atoms" | "labels" | "goal">;
  /** What a course calls the rules, by their names in documents. No rule looks at this. */
  readonly titles?: Readonly<Record<string, string>>;
}

/** Combined theories pass each other equalities between shared constants, in a system that admits new atoms. */
export const passesEqualities = ({ theory, definition: { rules, family } }: Calculus): boolean =>
  !!theory?.isSharedEquality && rules.some((rule) => family.table[rule].does.addsAtoms);

/** A system without a rule that leads to `fail` ends when it has derived ⊥. */
export const hasFail = ({ definition: { rules, family } }: Calculus): boolean =>
  rules.some((rule) => family.table[rule].does.fails);

/** M ‖ N, or `fail`. */
export interface State<Own = unknown> {
  readonly calculus: Calculus;
  readonly trail: Trail;
  readonly clauses: ClauseSet;
  /** Set in the state `fail`, which keeps its M and N so that the refutation can be shown. */
  readonly failedOn: Member | undefined;
  /** The last step added a theory lemma to N. No rule looks at this, but a strategy may owe a Restart. */
  readonly afterLemma: boolean;
  /** What the system keeps beside M and N, such as a conflict clause. Immutable. */
  readonly own: Own;
}

/** ∅ ‖ N */
export function initialState(clauses: readonly Clause[], calculus: Calculus): State {
  const state: State = {
    calculus,
    trail: Trail.empty,
    clauses: ClauseSet.of(clauses, calculus.problem?.labels),
    failedOn: undefined,
    afterLemma: false,
    own: undefined,
  };
  return calculus.definition.family.start?.(state) ?? state;
}

export function moveTo<Own>(
  state: State<Own>,
  trail: Trail,
  clauses = state.clauses,
  afterLemma = false,
): State<Own> {
  return { calculus: state.calculus, trail, clauses, failedOn: undefined, afterLemma, own: state.own };
}

/** Adds a literal to M. */
export function extend<Own>(state: State<Own>, step: StepWith<"literal">, reason?: Proof): State<Own> {
  return moveTo(state, state.trail.push(step.literal, step.rule, reason));
}

/** The same for equal states, and rarely for others. */
export const fingerprint = ({ trail, clauses, failedOn }: State): number =>
  ((trail.last?.hash ?? 0) ^ clauses.hash ^ (failedOn ? 1 : 0)) | 0;
