import { range } from "d3";
import { analyse, backjumpWith, stageOf } from "../../analysis/analysis.ts";
import { classifyClauses } from "../../analysis/clause-status.ts";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Step } from "../../kernel/step.ts";
import { atomOf } from "../../logic/clause.ts";
import { conflictThat } from "../generate/conflicts.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "../generate/draft.ts";
import { tightClauses } from "../generate/formulas.ts";
import { inferenceSource } from "../generate/inferences.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";
import { classicalStart, forced, walk } from "../generate/random-run.ts";
import { theoryPropagation } from "../generate/theory-trails.ts";
import { roleOf } from "../judging/roles.ts";
import { ILLEGAL_STEPS } from "./illegal-steps.ts";

const [LEAST_CLAIMED, MOST_CLAIMED] = [4, 9];

/** One that is listed twice is made twice as often. */
const PLANNED: Readonly<Record<Level, readonly (keyof typeof ILLEGAL_STEPS)[]>> = {
  1: ["true-clause", "true-clause", "true-clause", "fail-with-decisions", "asserted-as-decision"],
  2: ["long-jump", "long-jump", "asserted-as-decision", "true-clause", "true-clause"],
  3: ["too-new", "too-new", "pure-under-theory", "true-clause"],
};

function classicalRun(random: SeededRandom): Derivation | undefined {
  const size = { atoms: 5, clauses: 6 };
  const { clauses } = disguised(random, { clauses: tightClauses(random, size, true) });
  return realise({ clauses, steps: walk(random, classicalStart(clauses), MOST_CLAIMED).steps }, "dpll");
}

/** Through a conflict and beyond. The jump may stop early, which looks wrong and is legal. */
function learningRun(random: SeededRandom): Derivation {
  const gaps = random.oneOf([[1], [2], [0, 1], [0, 2]]);
  const derivation = conflictThat(random, { level: 3, target: random.between(1, 2), gaps }, () => true);
  const { line } = derivation;
  const state = stateOf(derivation);
  const conflict = classifyClauses(state).conflicting[0].clause;
  const analysis = analyse(state.trail, conflict);
  const { clause } = analysis.stages[stageOf(analysis, "first-uip")];
  const jump = backjumpWith(state.trail, conflict, clause) as Step<"Backjump">;
  line.append({ ...jump, level: random.between(jump.level, 2) });
  line.append({ rule: "Learn", clause, evidence: [[jump.literal]] });
  for (const step of walk(random, line.stateAt(line.length), 4).steps) line.append(step);
  return derivation;
}

/** As a document has it. */
function bare(step: Step): Step {
  const { evidence: _, conflict: __, ...fields } = step as Step<"Backjump">;
  return fields;
}

/** What someone would write next who has not noticed that the step at this position was illegal. */
function sequel(random: SeededRandom, { line }: Derivation, position: number, illegal: Step): Step[] {
  const [state, ahead] = [line.stateAt(position), line.steps.slice(position)];
  if (!("literal" in illegal)) return [];
  if (state.calculus.theory)
    return ahead.filter((step) => !("literal" in step) || atomOf(step.literal) !== atomOf(illegal.literal));
  // A decision in place of the asserted literal is followed by the same steps.
  if (roleOf(state, illegal) === "decision") return ahead.slice(1);
  const learning = roleOf(state, illegal) === "jump" ? ahead.slice(1, 2) : [];
  return [...learning, ...walk(random, forced(state, illegal), 4).steps];
}

/** Legal steps, then a usual mistake, then steps that would follow from it. */
export function spotMistake(random: SeededRandom, level: Level): Candidate<{ claimed: Step[] }> {
  const illegalAt = ILLEGAL_STEPS[random.oneOf(PLANNED[level])];
  const drawInference = inferenceSource(random);
  const runs = {
    1: () => classicalRun(random),
    2: () => learningRun(random),
    3: () => theoryPropagation(random, drawInference(random.between(2, 3)), true)?.derivation,
  };
  return firstKept(() => {
    const run = runs[level]();
    if (!run) return undefined;
    const { line } = run;
    const places = range(1, line.length + 1).flatMap((position) =>
      illegalAt(line.stateAt(position), line.steps.slice(position)).map((illegal) => ({ position, illegal })),
    );
    if (places.length === 0) return undefined;

    const { position, illegal } = random.oneOf(places);
    const from = level === 1 ? 0 : Math.max(0, position - random.between(1, 6));
    const after = sequel(random, run, position, illegal);
    const claimed = [...line.steps.slice(from, position), illegal, ...after].slice(0, MOST_CLAIMED).map(bare);
    const goesOn = roleOf(line, illegal) === "fail" || claimed.length > position - from + 1;
    const fits = goesOn && claimed.length >= LEAST_CLAIMED && position - from < MOST_CLAIMED;
    return fits ? { derivation: { ...run, position: from }, task: { claimed } } : undefined;
  });
}
