import { type Analysis, analyse } from "../../analysis/analysis.ts";
import { classifyClauses } from "../../analysis/clause-status.ts";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Step } from "../../kernel/step.ts";
import type { Trail } from "../../kernel/trail.ts";
import { type Clause, type Literal, negateAll } from "../../logic/clause.ts";
import { type Draft, disguised, isTidy, realise, stateOf } from "./draft.ts";
import { firstKept, type SeededRandom } from "./random.ts";

const MOST_LITERALS = 10;
const MOST_CLAUSES = 9;

/** The outline of an implication graph. */
export interface GraphOutline {
  /** The level of the conflict. */
  readonly level: number;
  /** The highest other level with an edge past the 1UIP. */
  readonly target: number;
  /** From the decision on: how many nodes lie between each UIP and the next, or ⊥. The last is not 0. */
  readonly gaps: readonly number[];
}

/** An implication graph under construction. Its nodes are 1, 2, … in the order of the trail. */
class Sketch {
  readonly steps: Step[] = [];
  readonly clauses: Clause[] = [];

  decide(): Literal {
    return this.steps.push({ rule: "Decide", literal: this.steps.length + 1 });
  }

  imply(causes: readonly Literal[]): Literal {
    const literal = this.steps.length + 1;
    const clause = [...negateAll(causes), literal];
    this.clauses.push(clause);
    return this.steps.push({ rule: "UnitPropagate", literal, clause });
  }
}

/** The nodes of the conflict level after its decision, ⊥ last: each with its causes on that level. */
function lastLevel(random: SeededRandom, decision: Literal, gaps: readonly number[]): Literal[][] {
  const causes: Literal[][] = [];
  const add = (...nodes: Literal[]): Literal => decision + causes.push(nodes);
  gaps.reduce((uip, gap) => {
    if (gap === 0) return add(uip);
    // Two paths leave the UIP and meet again, so no node on them is a UIP.
    const ends = [add(uip), uip];
    for (let node = 1; node < gap; node++) {
      const side = random.happens(ends[1] === uip ? 0.8 : 0.5) ? 1 : 0;
      const crosses = ends[1 - side] !== uip && random.happens(0.25);
      ends[side] = crosses ? add(...ends) : add(ends[side]);
    }
    return add(...ends);
  }, decision);
  return causes;
}

function drawConflict(random: SeededRandom, { level, target, gaps }: GraphOutline): Draft | undefined {
  const sketch = new Sketch();
  const levels: Literal[][] = [];
  for (let below = 1; below < level; below++) {
    const decision = sketch.decide();
    const older = levels.length > 0 && random.happens(0.3) ? [random.oneOf(levels.flat())] : [];
    levels.push(random.happens(0.6) ? [decision, sketch.imply([decision, ...older])] : [decision]);
  }

  const causes = lastLevel(random, sketch.decide(), gaps);
  const pastFirstUip = causes.length - gaps[gaps.length - 1] - 1;
  const [early, late] = [causes.slice(0, pastFirstUip), causes.slice(pastFirstUip)];
  const feed = (nodes: Literal[][], from: readonly Literal[]): void => {
    const node = random.oneOf(nodes.filter((each) => each.length < 3));
    const cause = from[from.length - 1];
    if (node && !node.includes(cause)) node.push(cause);
  };
  for (const [index, nodes] of levels.entries()) {
    if (index + 1 === target) feed(late, nodes);
    else if (index + 1 < target) feed(random.happens() ? late : causes, nodes);
    // A level that the jump skips tempts most if it is in the graph, on the far side of the 1UIP.
    else if (nodes.length === 1 || random.happens(0.7)) feed(early, nodes);
  }
  if (random.happens(0.4)) feed(causes, levels[target - 1].slice(0, 1));
  for (const node of causes.slice(0, -1)) sketch.imply(node);

  const { steps } = sketch;
  const clauses = [...sketch.clauses, negateAll(causes[causes.length - 1])];
  const occurs = (node: Literal): boolean => clauses.some((clause) => clause.includes(-node));
  const isSmall = steps.length <= MOST_LITERALS && clauses.length <= MOST_CLAUSES;
  const decidable = levels.every(([decision]) => occurs(decision));
  const isNarrow = clauses.filter((clause) => clause.length > 3).length <= 1;
  return isSmall && decidable && isNarrow && isTidy(clauses)
    ? disguised(random, { clauses, steps })
    : undefined;
}

/** A state with one false clause, whose analysis shows the point. */
export function conflictThat(
  random: SeededRandom,
  outline: GraphOutline,
  showsPoint: (analysis: Analysis, trail: Trail) => boolean,
): Derivation {
  return firstKept(() => {
    const draft = drawConflict(random, outline);
    const derivation = draft && realise(draft, "cdcl");
    if (!derivation) return undefined;
    const state = stateOf(derivation);
    const [conflict, another] = classifyClauses(state).conflicting;
    return !another && showsPoint(analyse(state.trail, conflict.clause), state.trail)
      ? derivation
      : undefined;
  });
}
