import { linesOf, type Proof } from "../kernel/proof.ts";
import { apply } from "../kernel/reducer.ts";
import { refutationOf } from "../kernel/resolution.ts";
import { initialState } from "../kernel/state.ts";
import type { Chain, Evidence, Premise, Step } from "../kernel/step.ts";
import { type Clause, isTautology, sortedByAtom } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { calculusOf } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import { Engine } from "./engine/engine.ts";
import { type Entailment, type ProofTask, type Question, runTask } from "./proof-task.ts";
import { TUNED_SETTINGS } from "./settings.ts";
import { startOf } from "./snapshot.ts";
import { runToVerdict, solve } from "./solve.ts";
import { STRATEGIES } from "./strategies.ts";

/**
 * Decides premises ⊨_T goal, by refuting the premises together with the goal's negation. The problem gains
 * the atoms on which the evidence splits. Over the integers the search need not end.
 */
export function prove(
  problem: Problem,
  { premises, goal, skipsEvidence }: Omit<Question, "problem">,
): Entailment {
  if (isTautology(goal)) return { evidence: [], lemma: goal };
  const assumptions = goal.map((literal) => [-literal]);
  const clauses = [...assumptions, ...premises];
  const answer = solve(problem, { clauses });
  if (answer.verdict === "sat") return { counterModel: answer.witness };
  if (skipsEvidence) return { evidence: [], lemma: goal };
  return withoutAssumptions(refute(problem, clauses), goal);
}

/** Carries out a task, with its questions answered in this thread. */
export const pursue = <Result>(task: ProofTask<Result>): Result =>
  runTask(task, (question) => prove(question.problem, question));

/** Precondition: the clauses are unsatisfiable. */
function refute(problem: Problem, clauses: readonly Clause[]): Proof {
  const theory = theoryOf(problem);
  let state = initialState(
    clauses,
    calculusOf("extended", { theory, problem, pureIn: "all", backjumpWhen: "conflict" }),
  );
  const emit = (step: Step): void => {
    const outcome = apply(state, step);
    if (outcome.refusal) throw new Error(`the engine proposed an illegal ${step.rule} step`);
    state = outcome.state;
  };
  const [strategy, settings, from] = [STRATEGIES.propagate, TUNED_SETTINGS, startOf(clauses, "extended")];
  runToVerdict(new Engine({ problem, theory, strategy, settings, from, recording: { emit } }), problem);
  return refutationOf(state);
}

/**
 * Leaves out each resolution with an assumption ¬l. Then l stays in the resolvent, and the refutation
 * ends in a part of the goal. Assumptions are propagated first, so none starts a chain.
 */
function withoutAssumptions(refutation: Proof, goal: Clause): Entailment {
  const chains: Chain[] = [];
  const premiseFor = new Map<Proof, Premise>();
  const used: number[] = [];
  for (const line of linesOf(refutation)) {
    if (line.kind === "input" && line.id <= goal.length) used.push(goal[line.id - 1]);
    else if (line.kind === "input") premiseFor.set(line, { clause: line.clause });
    else if (line.kind === "theory")
      premiseFor.set(line, { lemma: line.clause, certificate: line.certificate });
    else {
      premiseFor.set(line, { chain: chains.length });
      chains.push(line.premises.flatMap((premise) => premiseFor.get(premise) ?? []));
    }
  }
  const evidence: Evidence =
    refutation.kind === "resolution" ? chains : [[premiseFor.get(refutation) as Premise]];
  return { evidence, lemma: sortedByAtom(used) };
}
