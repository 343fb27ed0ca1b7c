import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { runOn } from "../../derivation/run-on.ts";
import type { StepHistory } from "../../derivation/step-history.ts";
import type { Clause } from "../../logic/clause.ts";
import { propositionalProblem } from "../../logic/problem.ts";
import { arguer, type Inference } from "./arguments.ts";
import { type Chance, firstKept } from "./chance.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "./draft.ts";
import { hasModel, tightClauses, withMeanings } from "./formulas.ts";

const LENGTHS = { 1: [5, 10], 2: [8, 16], 3: [6, 14] } as const;

const skipsLevel = ({ steps, levels }: StepHistory): boolean =>
  steps.some((step, index) => step.rule === "Backjump" && step.level < levels[index] - 1);

/** A clause that is learned without a jump before it is a theory lemma. */
const needsTheory = ({ steps }: StepHistory): boolean =>
  steps.some(
    ({ rule }, index) =>
      rule === "TheoryPropagate" || (rule === "Learn" && steps[index - 1]?.rule !== "Backjump"),
  );

const SHOWS_POINT: Readonly<Record<Level, (line: StepHistory) => boolean>> = {
  1: ({ steps }) => steps.some(({ rule }) => rule === "Backtrack"),
  2: skipsLevel,
  3: needsTheory,
};

/** Whether the strategy, from ∅ ‖ N, shows the point and soon reaches this verdict. */
function runsWell(start: Derivation, level: Level, satisfiable: boolean): boolean {
  const [least, most] = LENGTHS[level];
  const run = runOn({ ...start, line: start.line.fork(0) }, most + 1);
  const isShort = run.position >= least && run.position <= most;
  return isShort && !stateOf(run).failedOn === satisfiable && SHOWS_POINT[level](run.line);
}

function withoutTheory(chance: Chance, level: 1 | 2, satisfiable: boolean): Derivation | undefined {
  const strategy = level === 1 ? "dpll" : "cdcl";
  const size =
    level === 1 ? { atoms: 4, clauses: chance.between(5, 6) } : { atoms: 6, clauses: chance.between(7, 8) };
  const draft = disguised(chance, { clauses: tightClauses(chance, size, satisfiable) });
  const start = startDerivation({ problem: propositionalProblem(draft.clauses), strategy });
  return runsWell(start, level, satisfiable) ? realise(draft, strategy) : undefined;
}

/** One clause is left for the theory to find, and without it the others have a model that they should not. */
function withTheory(chance: Chance, argument: Inference, satisfiable: boolean): Derivation | undefined {
  const all = chance.shuffled(tightClauses(chance, { atoms: 5, clauses: chance.between(6, 7) }, satisfiable));
  const othersThan = (lemma: Clause): Clause[] => all.filter((clause) => clause !== lemma);
  const isMissed = (lemma: Clause): boolean =>
    lemma.length === argument.premises.length + 1 &&
    lemma.every((literal) => all.some((clause) => clause.includes(-literal))) &&
    hasModel([...othersThan(lemma), ...lemma.map((literal) => [-literal])]);
  const lemma = all.find(isMissed);
  const derivation = lemma && realise(withMeanings(chance, othersThan(lemma), lemma, argument), "propagate");
  return derivation && runsWell(derivation, 3, satisfiable) ? derivation : undefined;
}

/** The strategy backtracks, jumps over a level, or needs the theory. Both verdicts are equally likely. */
export function finish(chance: Chance, level: Level): Candidate {
  const [satisfiable, argue] = [chance.happens(), arguer(chance)];
  const derivation = firstKept(() =>
    level === 3 ? withTheory(chance, argue(2), satisfiable) : withoutTheory(chance, level, satisfiable),
  );
  return { derivation };
}
