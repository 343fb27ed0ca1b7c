import { range } from "d3";
import { analyse, backjumpWith, stageOf } from "../../analysis/analysis.ts";
import { classifyClauses } from "../../analysis/clause-status.ts";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Step } from "../../kernel/step.ts";
import { atomOf } from "../../logic/clause.ts";
import { arguer } from "./arguments.ts";
import { type Chance, firstKept } from "./chance.ts";
import { conflictThat } from "./conflicts.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "./draft.ts";
import { theoryPropagation } from "./explanations.ts";
import { tightClauses } from "./formulas.ts";
import { classicalStart, forced, walk } from "./on-paper.ts";
import { SLIPS } from "./slips.ts";

const [LEAST_CLAIMED, MOST_CLAIMED] = [4, 9];

/** One that is listed twice is made twice as often. */
const PLANNED: Readonly<Record<Level, readonly (keyof typeof SLIPS)[]>> = {
  1: ["true-clause", "true-clause", "true-clause", "fail-with-decisions", "asserted-as-decision"],
  2: ["long-jump", "long-jump", "asserted-as-decision", "true-clause", "true-clause"],
  3: ["too-new", "too-new", "pure-under-theory", "true-clause"],
};

function classicalRun(chance: Chance): Derivation | undefined {
  const size = { atoms: 5, clauses: 6 };
  const { clauses } = disguised(chance, { clauses: tightClauses(chance, size, true) });
  return realise({ clauses, steps: walk(chance, classicalStart(clauses), MOST_CLAIMED).steps }, "dpll");
}

/** Through a conflict and beyond. The jump may stop early, which looks wrong and is legal. */
function learningRun(chance: Chance): Derivation {
  const gaps = chance.oneOf([[1], [2], [0, 1], [0, 2]]);
  const derivation = conflictThat(chance, { level: 3, target: chance.between(1, 2), gaps }, () => true);
  const { line } = derivation;
  const state = stateOf(derivation);
  const conflict = classifyClauses(state).conflicting[0].clause;
  const analysis = analyse(state.trail, conflict);
  const { clause } = analysis.stages[stageOf(analysis, "first-uip")];
  const jump = backjumpWith(state.trail, conflict, clause) as Step<"Backjump">;
  line.append({ ...jump, level: chance.between(jump.level, 2) });
  line.append({ rule: "Learn", clause, evidence: [[jump.literal]] });
  for (const step of walk(chance, line.stateAt(line.length), 4).steps) line.append(step);
  return derivation;
}

/** As a document has it. */
function bare(step: Step): Step {
  const { evidence: _, conflict: __, ...fields } = step as Step<"Backjump">;
  return fields;
}

/** What someone would write next who has not noticed that the step at this position was illegal. */
function sequel(chance: Chance, { line }: Derivation, position: number, slip: Step): Step[] {
  const [state, ahead] = [line.stateAt(position), line.steps.slice(position)];
  if (!("literal" in slip)) return [];
  if (state.calculus.theory)
    return ahead.filter((step) => !("literal" in step) || atomOf(step.literal) !== atomOf(slip.literal));
  // A decision in place of the asserted literal is followed by the same steps.
  if (slip.rule === "Decide") return ahead.slice(1);
  const learning = slip.rule === "Backjump" ? ahead.slice(1, 2) : [];
  return [...learning, ...walk(chance, forced(state, slip), 4).steps];
}

/** Legal steps, then a usual mistake, then steps that would follow from it. */
export function spotMistake(chance: Chance, level: Level): Candidate {
  const slipsAt = SLIPS[chance.oneOf(PLANNED[level])];
  const argue = arguer(chance);
  const runs = {
    1: () => classicalRun(chance),
    2: () => learningRun(chance),
    3: () => theoryPropagation(chance, argue(chance.between(2, 3)), true)?.derivation,
  };
  return firstKept(() => {
    const run = runs[level]();
    if (!run) return undefined;
    const { line } = run;
    const chances = range(1, line.length + 1).flatMap((position) =>
      slipsAt(line.stateAt(position), line.steps.slice(position)).map((slip) => ({ position, slip })),
    );
    if (chances.length === 0) return undefined;

    const { position, slip } = chance.oneOf(chances);
    const from = level === 1 ? 0 : Math.max(0, position - chance.between(1, 6));
    const after = sequel(chance, run, position, slip);
    const claimed = [...line.steps.slice(from, position), slip, ...after].slice(0, MOST_CLAIMED).map(bare);
    const goesOn = slip.rule === "Fail" || claimed.length > position - from + 1;
    const fits = goesOn && claimed.length >= LEAST_CLAIMED && position - from < MOST_CLAIMED;
    return fits ? { derivation: { ...run, position: from }, task: { claimed } } : undefined;
  });
}
