import { classifyClauses } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Clause } from "../../logic/clause.ts";
import type { StrategyName } from "../../search/strategies.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "../generate/draft.ts";
import { looseClauses, tightClauses } from "../generate/formulas.ts";
import { inferenceSource } from "../generate/inferences.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";
import { classicalStart, nearlyUnit, pureLiterals, walk } from "../generate/random-run.ts";
import { isInconsistent, theoryPropagation } from "../generate/theory-trails.ts";

/** A state on the way through the clauses that sets the trap. */
function stateThat(
  random: SeededRandom,
  strategy: StrategyName,
  drawClauses: () => readonly Clause[],
  setsTrap: (state: State) => boolean,
): Candidate {
  return firstKept(() => {
    const { clauses } = disguised(random, { clauses: drawClauses() });
    const { steps, states } = walk(random, classicalStart(clauses), 6);
    const position = states.findIndex((state) => state.trail.size >= 2 && setsTrap(state));
    const derivation =
      position < 0 ? undefined : realise({ clauses, steps: steps.slice(0, position) }, strategy);
    return derivation && { derivation };
  });
}

/** A true clause has one undefined literal. More often than not, no clause is unit. */
function trueClause(random: SeededRandom): Candidate {
  const [withUnit, withPure] = [random.happens(0.35), random.happens()];
  const draw = (): readonly Clause[] => looseClauses(random, { atoms: 5, clauses: random.between(4, 6) });
  return stateThat(random, "dpll", draw, (state) => {
    const { conflicting, unit } = classifyClauses(state);
    const asPlanned = unit.length > 0 === withUnit && pureLiterals(state).length > 0 === withPure;
    return asPlanned && conflicting.length === 0 && nearlyUnit(state).length > 0;
  });
}

/** A clause is false. Now and then there is no decision, so that Fail cannot be ruled out unseen. */
function conflict(random: SeededRandom): Candidate {
  const withDecisions = random.happens(0.75);
  const strategy = withDecisions && random.happens() ? "backjump" : "dpll";
  const draw = (): readonly Clause[] =>
    tightClauses(random, { atoms: 5, clauses: random.between(6, 7) }, random.happens());
  return stateThat(
    random,
    strategy,
    draw,
    (state) => classifyClauses(state).conflicting.length > 0 && state.trail.level > 0 === withDecisions,
  );
}

/** A literal is pure, under a theory. T-Propagate applies, or is one literal short. */
function underTheory(random: SeededRandom): Candidate {
  const [drawInference, entailed] = [inferenceSource(random), random.happens()];
  return firstKept(() => {
    const whole = theoryPropagation(random, drawInference(2), false)?.derivation;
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

export const chooseRules = (random: SeededRandom, level: Level): Candidate =>
  [trueClause, conflict, underTheory][level - 1](random);
