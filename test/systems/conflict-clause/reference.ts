// The table of rules over ⟨M, N, C⟩, read word for word and sharing no code with the reducer.
import {
  before,
  decisionsOf,
  falsifies,
  successor as inAbstractDpll,
  isTrue,
} from "../../support/reference.ts";

const same = (a, b) => a.length === b.length && a.every((literal) => b.includes(literal));
const levelOf = (M, literal) =>
  decisionsOf(M.slice(0, M.findIndex((entry) => entry.literal === -literal) + 1)).length;

/** Undefined for an illegal step. */
export function successor(setting, { M, N, C, failed }, step) {
  if (failed) return undefined;
  const { table, propagateWhen, learnWhat } = setting;
  const { rule, literal: l, clause: D = [], level: i } = step;
  const inN = N.some((member) => same(member, D));
  const when = (condition, change) => (condition ? { M, N, C, ...change } : undefined);
  const asIn = (system, condition) => {
    const next = inAbstractDpll({ ...setting, system }, { M, N }, step);
    return when(condition && next, next);
  };
  const rest = (clause, literal) => clause.filter((other) => other !== literal);
  const explained = (isKnown) => {
    if (!C?.includes(-l) || !D.includes(l)) return undefined;
    const older = M.slice(
      0,
      M.findIndex((entry) => entry.literal === l),
    );
    return when(isKnown && falsifies(older, rest(D, l)), {
      C: [...new Set([...rest(C, -l), ...rest(D, l)])],
    });
  };
  switch (rule) {
    case "UnitPropagate":
    case "Decide":
    case "TheoryPropagate":
      return asIn("full", !C || propagateWhen === "any-time");
    case "PureLiteral":
      return asIn("classical", true);
    case "Conflict":
      return when(!C && inN && falsifies(M, D), { C: D });
    case "TheoryConflict":
      return when(!C && table.entails(D) && falsifies(M, D), { C: D });
    case "Explain":
      return explained(inN);
    case "TheoryExplain":
      return explained(table.entails(D));
    case "Backjump":
      return when(
        C?.includes(l) && i >= 0 && rest(C, l).every((it) => levelOf(M, it) <= i) && levelOf(M, l) > i,
        {
          M: [...(before(M, i) ?? []), { literal: l, decision: false }],
          C: undefined,
        },
      );
    case "Fail":
      return when(C && decisionsOf(M).length === 0, { failed: true });
    case "Learn": {
      const occurs = (it) => [it, -it].some((each) => N.flat().includes(each) || isTrue(M, each));
      const isAllowed = learnWhat === "entailed" || (C && same(C, D));
      return when(isAllowed && !inN && D.every(occurs) && table.where(N).entails(D), { N: [...N, D] });
    }
    case "Forget":
      return asIn("full", !C);
    case "Restart":
      return when(true, { M: before(M, 0) ?? M, C: undefined });
    default:
      return undefined;
  }
}
