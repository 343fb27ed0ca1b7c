import { classifyClauses } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Clause } from "../../logic/clause.ts";
import type { StrategyName } from "../../search/strategies.ts";
import { arguer } from "./arguments.ts";
import { type Chance, firstKept } from "./chance.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "./draft.ts";
import { isInconsistent, theoryPropagation } from "./explanations.ts";
import { looseClauses, tightClauses } from "./formulas.ts";
import { classicalStart, nearlyUnit, pureLiterals, walk } from "./on-paper.ts";

/** A state on the way through the clauses that sets the trap. */
function stateThat(
  chance: Chance,
  strategy: StrategyName,
  drawClauses: () => readonly Clause[],
  setsTrap: (state: State) => boolean,
): Candidate {
  return firstKept(() => {
    const { clauses } = disguised(chance, { clauses: drawClauses() });
    const { steps, states } = walk(chance, classicalStart(clauses), 6);
    const position = states.findIndex((state) => state.trail.size >= 2 && setsTrap(state));
    const derivation =
      position < 0 ? undefined : realise({ clauses, steps: steps.slice(0, position) }, strategy);
    return derivation && { derivation };
  });
}

/** A true clause has one undefined literal. More often than not, no clause is unit. */
function trueClause(chance: Chance): Candidate {
  const [withUnit, withPure] = [chance.happens(0.35), chance.happens()];
  const draw = (): readonly Clause[] => looseClauses(chance, { atoms: 5, clauses: chance.between(4, 6) });
  return stateThat(chance, "dpll", draw, (state) => {
    const { conflicting, unit } = classifyClauses(state);
    const asPlanned = unit.length > 0 === withUnit && pureLiterals(state).length > 0 === withPure;
    return asPlanned && conflicting.length === 0 && nearlyUnit(state).length > 0;
  });
}

/** A clause is false. Now and then there is no decision, so that Fail cannot be ruled out unseen. */
function conflict(chance: Chance): Candidate {
  const withDecisions = chance.happens(0.75);
  const strategy = withDecisions && chance.happens() ? "backjump" : "dpll";
  const draw = (): readonly Clause[] =>
    tightClauses(chance, { atoms: 5, clauses: chance.between(6, 7) }, chance.happens());
  return stateThat(
    chance,
    strategy,
    draw,
    (state) => classifyClauses(state).conflicting.length > 0 && state.trail.level > 0 === withDecisions,
  );
}

/** A literal is pure, under a theory. T-Propagate applies, or is one literal short. */
function underTheory(chance: Chance): Candidate {
  const [argue, entailed] = [arguer(chance), chance.happens()];
  return firstKept(() => {
    const whole = theoryPropagation(chance, argue(2), false)?.derivation;
    if (!whole) return undefined;
    const position = whole.position - (entailed ? 1 : 2);
    const derivation = { ...whole, position, line: whole.line.fork(position) };
    const state = stateOf(derivation);
    const literals = state.trail.literals();
    const open = whole.problem.clauses.flat().filter((literal) => state.trail.isUndefined(literal));
    const follows = open.some((l) => [l, -l].some((each) => isInconsistent(derivation, [...literals, each])));
    return follows === entailed && pureLiterals(state).length > 0 ? { derivation } : undefined;
  });
}

export const chooseRules = (chance: Chance, level: Level): Candidate =>
  [trueClause, conflict, underTheory][level - 1](chance);
