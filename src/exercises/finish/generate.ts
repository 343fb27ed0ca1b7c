import { type Derivation, startDerivation } from "../../derivation/derivation.ts";
import { runOn } from "../../derivation/run-on.ts";
import type { StepHistory } from "../../derivation/step-history.ts";
import type { Clause } from "../../logic/clause.ts";
import { propositionalProblem } from "../../logic/problem.ts";
import { type Candidate, disguised, type Level, realise, stateOf } from "../generate/draft.ts";
import { hasModel, tightClauses, withMeanings } from "../generate/formulas.ts";
import { type Inference, inferenceSource } from "../generate/inferences.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";
import { type RuleRole, roleOf, withRole } from "../judging/roles.ts";

const LENGTHS = { 1: [5, 10], 2: [8, 16], 3: [6, 14] } as const;

const skipsLevel = (line: StepHistory): boolean =>
  line.steps.some((taken, index) => {
    const step = withRole(line, taken);
    return step.role === "jump" && step.level < line.levels[index] - 1;
  });

const rolesIn = (line: StepHistory): RuleRole[] => line.steps.map((step) => roleOf(line, step));

/** A clause that is learned without a jump before it is a theory lemma. */
const needsTheory = (line: StepHistory): boolean =>
  rolesIn(line).some(
    (role, index, roles) => role === "theory" || (role === "learn" && roles[index - 1] !== "jump"),
  );

const SHOWS_POINT: Readonly<Record<Level, (line: StepHistory) => boolean>> = {
  1: (line) => rolesIn(line).includes("flip"),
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

function withoutTheory(random: SeededRandom, level: 1 | 2, satisfiable: boolean): Derivation | undefined {
  const strategy = level === 1 ? "dpll" : "cdcl";
  const size =
    level === 1 ? { atoms: 4, clauses: random.between(5, 6) } : { atoms: 6, clauses: random.between(7, 8) };
  const draft = disguised(random, { clauses: tightClauses(random, size, satisfiable) });
  const start = startDerivation({ problem: propositionalProblem(draft.clauses), strategy });
  return runsWell(start, level, satisfiable) ? realise(draft, strategy) : undefined;
}

/** One clause is left for the theory to find, and without it the others have a model that they should not. */
function withTheory(random: SeededRandom, argument: Inference, satisfiable: boolean): Derivation | undefined {
  const all = random.shuffled(tightClauses(random, { atoms: 5, clauses: random.between(6, 7) }, satisfiable));
  const othersThan = (lemma: Clause): Clause[] => all.filter((clause) => clause !== lemma);
  const isMissed = (lemma: Clause): boolean =>
    lemma.length === argument.premises.length + 1 &&
    lemma.every((literal) => all.some((clause) => clause.includes(-literal))) &&
    hasModel([...othersThan(lemma), ...lemma.map((literal) => [-literal])]);
  const lemma = all.find(isMissed);
  const derivation = lemma && realise(withMeanings(random, othersThan(lemma), lemma, argument), "propagate");
  return derivation && runsWell(derivation, 3, satisfiable) ? derivation : undefined;
}

/** The strategy backtracks, jumps over a level, or needs the theory. Both verdicts are equally likely. */
export function drawFormula(random: SeededRandom, level: Level): Candidate {
  const [satisfiable, drawInference] = [random.happens(), inferenceSource(random)];
  const derivation = firstKept(() =>
    level === 3
      ? withTheory(random, drawInference(2), satisfiable)
      : withoutTheory(random, level, satisfiable),
  );
  return { derivation };
}
