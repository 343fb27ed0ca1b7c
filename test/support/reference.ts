import type { Variants } from "../../src/kernel/state.ts";
import type { RuleName, Step } from "../../src/kernel/step.ts";
import type { Clause, Literal } from "../../src/logic/clause.ts";
import type { SystemName } from "../../src/systems/systems.ts";
import type { TruthTable } from "./truth-table.ts";

const BASIC: RuleName[] = ["UnitPropagate", "Decide", "Fail", "Backjump"];
const LEARNING: RuleName[] = [...BASIC, "Learn", "Forget", "Restart"];

export const RULES_OF: Record<SystemName, RuleName[]> = {
  classical: ["UnitPropagate", "PureLiteral", "Decide", "Fail", "Backtrack"],
  basic: BASIC,
  learning: LEARNING,
  "very-lazy": [...LEARNING, "VeryLazyTheoryLearn"],
  lazy: [...LEARNING, "LazyTheoryLearn"],
  full: [...LEARNING, "TheoryPropagate"],
  extended: [...LEARNING, "TheoryPropagate", "ExtendedLearn"],
};

export interface Setting extends Variants {
  system: SystemName;
  table: TruthTable;
  withTheory: boolean;
  theoryAtoms: readonly number[];
}

export type PlainTrail = { literal: Literal; decision: boolean }[];

export interface PlainState {
  M: PlainTrail;
  N: Clause[];
  failed?: boolean;
}

export const literalsOf = (M: PlainTrail) => M.map((entry) => entry.literal);
export const decisionsOf = (M: PlainTrail) => literalsOf(M.filter((entry) => entry.decision));
export const isTrue = (M: PlainTrail, literal: Literal) => M.some((entry) => entry.literal === literal);
export const falsifies = (M: PlainTrail, clause: Clause) => clause.every((literal) => isTrue(M, -literal));

/** What comes before decision number `level + 1`, if there is one. */
export function before(M: PlainTrail, level: number) {
  const index = literalsOf(M).indexOf(decisionsOf(M)[level]);
  return index < 0 ? undefined : M.slice(0, index);
}

/** The table of rules, read word for word and sharing no code with the reducer. Undefined for an illegal step. */
export function successor(
  setting: Setting,
  { M, N, failed }: PlainState,
  step: Step,
): PlainState | undefined {
  if (failed || !RULES_OF[setting.system].includes(step.rule)) return undefined;
  const { table } = setting;
  const { literal: l, clause: C = [], level } = step as Step<"Backjump">;
  const place = N.findLastIndex((D) => D.length === C.length && D.every((literal) => C.includes(literal)));
  const inN = place >= 0;
  const isUndefined = (trail: PlainTrail) => !isTrue(trail, l) && !isTrue(trail, -l);
  const isUnit = (trail: PlainTrail) =>
    C.includes(l) &&
    isUndefined(trail) &&
    falsifies(
      trail,
      C.filter((literal) => literal !== l),
    );
  const occursInN = (literal: Literal) => N.some((D) => D.includes(literal) || D.includes(-literal));
  const occurs = (literal: Literal) => occursInN(literal) || isTrue(M, literal) || isTrue(M, -literal);
  const notYetTrue = N.filter((D) => !D.some((literal) => isTrue(M, literal)));
  const adding = (trail: PlainTrail, decision = false) => ({ M: [...trail, { literal: l, decision }], N });
  const when = (condition: unknown, next: () => PlainState) => (condition ? next() : undefined);

  switch (step.rule) {
    case "UnitPropagate":
      return when(inN && isUnit(M), () => adding(M));
    case "Decide":
      return when(occursInN(l) && isUndefined(M), () => adding(M, true));
    case "Fail":
      return when(inN && falsifies(M, C) && decisionsOf(M).length === 0, () => ({ M, N, failed: true }));
    case "PureLiteral": {
      const pure = N.flat().includes(l) && !(setting.pureIn === "all" ? N : notYetTrue).flat().includes(-l);
      return when(!setting.withTheory && pure && isUndefined(M), () => adding(M));
    }
    case "Backtrack":
      return when(inN && falsifies(M, C) && decisionsOf(M).at(-1) === -l, () =>
        adding(before(M, decisionsOf(M).length - 1) ?? []),
      );
    case "Backjump": {
      const kept = before(M, level);
      const due = setting.backjumpWhen === "any-time" || N.some((D) => falsifies(M, D));
      return kept && when(due && isUnit(kept) && occurs(l) && table.where(N).entails(C), () => adding(kept));
    }
    case "Learn":
      return when(C.every(occurs) && table.where(N).entails(C), () => ({ M, N: [...N, C] }));
    case "ExtendedLearn":
      return when(
        C.every((literal) => occurs(literal) || setting.theoryAtoms.includes(Math.abs(literal))) &&
          table.where(N).entails(C),
        () => ({ M, N: [...N, C] }),
      );
    case "Forget": {
      const rest = N.filter((_, index) => index !== place);
      return when(inN && table.where(rest).entails(C), () => ({ M, N: rest }));
    }
    case "Restart":
      return { M: [], N };
    case "TheoryPropagate":
      return when(isUnit(M) && occursInN(l) && table.entails(C), () => adding(M));
    case "LazyTheoryLearn":
      return when(table.entails(C) && falsifies(M, C) && !inN, () => ({ M, N: [...N, C] }));
    case "VeryLazyTheoryLearn":
      return when(notYetTrue.length === 0 && table.entails(C) && falsifies(M, C), () => ({
        M: [],
        N: [...N, C],
      }));
  }
}
