import type { Step } from "../../../calculus/step.ts";
import { type Derivation, startDerivation } from "../../../derivation/derivation.ts";
import { runOn } from "../../../derivation/run-on.ts";
import { propositionalProblem } from "../../../logic/problem.ts";
import { arguer } from "./arguments.ts";
import { type Chance, firstKept } from "./chance.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "./draft.ts";
import { tightClauses, withHiddenLemma } from "./formulas.ts";

const LENGTHS = { 1: [5, 10], 2: [8, 16], 3: [6, 14] } as const;

/** What the strategy does from ∅ ‖ N, if that has the right length and verdict. */
function runOf(start: Derivation, level: Level, satisfiable: boolean): Derivation | undefined {
  const [least, most] = LENGTHS[level];
  const run = runOn({ ...start, line: start.line.fork(0) }, most + 1);
  const fits = run.position >= least && run.position <= most && !stateOf(run).failedOn === satisfiable;
  return fits ? run : undefined;
}

function withoutTheory(chance: Chance, level: 1 | 2, satisfiable: boolean): Derivation | undefined {
  const strategy = level === 1 ? "dpll" : "cdcl";
  const size =
    level === 1 ? { atoms: 4, clauses: chance.between(5, 6) } : { atoms: 6, clauses: chance.between(7, 8) };
  const draft = disguised(chance, { clauses: tightClauses(chance, size, satisfiable) });
  const start = startDerivation({ problem: propositionalProblem(draft.clauses), strategy });
  const line = runOf(start, level, satisfiable)?.line;
  const showsPoint = (step: Step, index: number): boolean =>
    level === 1
      ? step.rule === "Backtrack"
      : step.rule === "Backjump" && step.level < (line?.levels[index] ?? 0) - 1;
  return line?.steps.some(showsPoint) ? realise(draft, strategy) : undefined;
}

/** The strategy meets a conflict: by backtracking, by a jump over a level, or with the theory's help. */
export function finish(chance: Chance, level: Level): Candidate {
  const satisfiable = chance.happens();
  if (level !== 3) return { derivation: firstKept(() => withoutTheory(chance, level, satisfiable)) };
  const argue = arguer(chance);
  return firstKept(() => {
    const clauses = tightClauses(chance, { atoms: 5, clauses: chance.between(6, 7) }, satisfiable);
    const draft = withHiddenLemma(chance, clauses, argue(2));
    const derivation = draft && realise(draft, "propagate");
    const steps = (derivation && runOf(derivation, level, satisfiable)?.line.steps) ?? [];
    const takes = (rule: Step["rule"]): boolean => steps.some((step) => step.rule === rule);
    return derivation && takes("TheoryPropagate") && takes("Backjump") ? { derivation } : undefined;
  });
}
